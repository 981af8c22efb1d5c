"""Kilograms of CO2e a kilometre, by mode (AFoCO's methodology, section 3.3)."""

from functools import lru_cache

from actcalc.method.figures import CO2_PER_CARBON, Figures
from actcalc.method.words import N_
from actcalc.method.working import Amount, amount
from emissions.method.modes import Mode
from emissions.method.vehicles import Power


@lru_cache(maxsize=1024)
def kg_per_km(mode: Mode, factors: Figures) -> Amount:
    """For a vehicle or for a passenger, as `mode.is_per_vehicle` says. A stored value wins."""
    stored, power = f"{mode}.kg_per_km", mode.vehicle.power
    if stored in factors or power is Power.STORED:
        return amount(factors[stored])
    match power:
        case Power.MUSCLE:
            return amount(0, mode.vehicle.factor_unit)
        case Power.BATTERY:
            rate = amount(factors["electricity.co2_per_kwh"]).over(factors[f"{mode}.efficiency"])
        case Power.HYBRID_OR_BATTERY:
            rate = kg_per_km(Mode.CAR_ELECTRIC, factors).plus(factors["car_hybrid.kg_per_km"])
            rate = rate.over(2)
        case Power.ELECTRIC_RAIL:
            rate = amount(factors[f"{mode}.energy"]).times(factors["electricity.co2_per_kwh"])
        case _:
            rate = kg_per_litre(power, factors).over(factors[f"{mode}.efficiency"])
    if not mode.is_per_vehicle:
        rate = rate.over(factors[f"{mode}.capacity"])
    return rate.gives(mode.vehicle.factor_unit)


def kg_per_litre(fuel: str, factors: Figures) -> Amount:
    if fuel == Power.JET_FUEL:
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
