"""Kilograms of CO2e a kilometre, by mode (AFoCO's methodology, section 3.3)."""

from functools import lru_cache

from actcalc.method.figures import CO2_PER_CARBON, Figures
from actcalc.method.words import N_
from actcalc.method.working import Amount, amount
from emissions.method.choices import Mode

PER_VEHICLE_KM = N_("kg CO2e/vehicle-km")
PER_PASSENGER_KM = N_("kg CO2e/passenger-km")
FUEL_OF = {
    Mode.CAR_GASOLINE: "gasoline",
    Mode.CAR_DIESEL: "diesel",
    Mode.CAR_LPG: "lpg",
    Mode.BUS: "diesel",
    Mode.TRAIN: "diesel",
    Mode.AIRPLANE: "jet_fuel",
}


@lru_cache(maxsize=1024)
def kg_per_km(mode: Mode, factors: Figures) -> Amount:
    """For a vehicle or for a passenger, as `mode.is_per_vehicle` says. A stored value wins."""
    stored = f"{mode}.kg_per_km"
    if stored in factors:
        return amount(factors[stored])
    unit = PER_VEHICLE_KM if mode.is_per_vehicle else PER_PASSENGER_KM
    match mode:
        case Mode.WALK_BIKE:
            return amount(0, unit)
        case Mode.CAR_ELECTRIC:
            rate = amount(factors["electricity.co2_per_kwh"]).over(factors[f"{mode}.efficiency"])
        case Mode.CAR_HYBRID_ELECTRIC:
            rate = kg_per_km(Mode.CAR_ELECTRIC, factors).plus(factors["car_hybrid.kg_per_km"])
            rate = rate.over(2)
        case Mode.SUBWAY:
            rate = amount(factors["subway.energy"]).times(factors["electricity.co2_per_kwh"])
        case _ if mode in FUEL_OF:
            rate = kg_per_litre(FUEL_OF[mode], factors).over(factors[f"{mode}.efficiency"])
        case _:
            return amount(factors[stored])
    return (rate if mode.is_per_vehicle else rate.over(factors[f"{mode}.capacity"])).gives(unit)


def kg_per_litre(fuel: str, factors: Figures) -> Amount:
    if fuel == "jet_fuel":
        energy = amount(factors["jet_fuel.net_energy"]).times(factors["jet_fuel.density"])
    else:
        energy = amount(factors[f"{fuel}.calorific_value"])
    carbon = energy.times(factors[f"{fuel}.carbon_factor"]).over(1000)
    return carbon.times(CO2_PER_CARBON, N_("kg CO2/kg C")).gives(N_("kg CO2/L"))


def shared(distance: Amount, mode: Mode, occupants: float) -> Amount:
    """A distance in the unit that the mode's factor is for."""
    if not mode.is_per_vehicle:
        return distance.gives(N_("passenger-km"))
    if occupants != 1:
        distance = distance.over(occupants, N_("sharing"))
    return distance.gives(N_("vehicle-km"))
