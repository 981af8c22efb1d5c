"""What is declared about a way of travelling."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from enum import StrEnum

from actcalc.method.glossary import Entry
from actcalc.method.words import N_, Labelled
from emissions.method.choices import Period, TravelUnit

PER_VEHICLE_KM = N_("kg CO2e/vehicle-km")
PER_PASSENGER_KM = N_("kg CO2e/passenger-km")
OVERRIDES = "Optional. Where it is stored, it takes the place of the formula."


class TravelGroup(Labelled):
    """How the wizard sorts the ways of travelling. Each one's value is the name of its icon."""

    OWN_POWER = "bicycle", N_("Walking or cycling")
    MOTORBIKE = "motorbike", N_("Motorbike or scooter")
    CAR = "car", N_("Car")
    HIRED = "tuk_tuk", N_("Taxi or tuk-tuk")
    PUBLIC = "transport", N_("Bus, train or boat")
    AIR = "journeys", N_("Flying")


class Power(StrEnum):
    """Which formula gives a mode's factor. A fuel's value begins the keys of its own factors."""

    STORED = "stored"
    MUSCLE = "muscle"
    BATTERY = "battery"
    HYBRID_OR_BATTERY = "hybrid_or_battery"
    ELECTRIC_RAIL = "electric_rail"
    GASOLINE = "gasoline"
    DIESEL = "diesel"
    LPG = "lpg"
    JET_FUEL = "jet_fuel"


@dataclass(frozen=True)
class Vehicle:
    power: Power = Power.STORED
    factors: Mapping[str, str] = field(default_factory=dict)
    """Each factor's name, by its key's end: kg_per_km, efficiency, energy, capacity or speed."""
    is_per_vehicle: bool = False
    """Its factor is for the whole vehicle, and is shared among the occupants."""
    group: TravelGroup = TravelGroup.PUBLIC
    usually_asked: tuple[TravelUnit, Period] = (TravelUnit.KM, Period.MONTH)
    max_km_a_day: int = 4000
    detour: str = "detour.road"
    """The factor that lengthens a straight line; empty where it travels straight."""
    in_survey: bool = False
    words: str = ""
    """What an attendee list may call it, with commas between."""

    @property
    def factor_unit(self) -> str:
        return PER_VEHICLE_KM if self.is_per_vehicle else PER_PASSENGER_KM

    def glossary(self, mode: str) -> Iterator[tuple[str, Entry]]:
        return ((f"{mode}.{end}", self._entry(end, label)) for end, label in self.factors.items())

    def _entry(self, end: str, label: str) -> Entry:
        has_formula = self.power is not Power.STORED
        hint = OVERRIDES if has_formula else ""
        riders = "passengers/car" if self.power is Power.ELECTRIC_RAIL else "passengers"
        sharing = "The vehicle's emissions are shared among this many people."
        return {
            "kg_per_km": Entry(label, self.factor_unit, hint, True, optional=has_formula),
            "efficiency": Entry(label, "km/kWh" if self.power is Power.BATTERY else "km/L"),
            "energy": Entry(label, "kWh/car-km"),
            "capacity": Entry(label, riders, sharing, least=1),
            "speed": Entry(label, "km/h", "Turns a visitor's hours into kilometres."),
        }[end]
