"""A person's year (AFoCO's methodology, sections 3 and 4)."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache

from actcalc.method.figures import Figures
from actcalc.method.problems import refuse_any
from actcalc.method.words import N_
from actcalc.method.working import Amount, amount
from emissions.method.categories import Category
from emissions.method.choices import DAYS_IN_A_YEAR, IN_A_YEAR, PERIODS, Period, TravelUnit
from emissions.method.flights import flight_lines
from emissions.method.fuel_lines import fuel_lines, no_fuel_line
from emissions.method.levels import use_at_level
from emissions.method.lines import Line, line
from emissions.method.person import Person, Travel, person_problems
from emissions.method.transport import kg_per_km, shared

TRAVEL_UNITS = {
    (TravelUnit.KM, Period.DAY): N_("km a day"),
    (TravelUnit.KM, Period.WEEK): N_("km a week"),
    (TravelUnit.KM, Period.MONTH): N_("km a month"),
    (TravelUnit.KM, Period.YEAR): N_("km a year"),
    (TravelUnit.HOURS, Period.DAY): N_("hours a day"),
    (TravelUnit.HOURS, Period.WEEK): N_("hours a week"),
    (TravelUnit.HOURS, Period.MONTH): N_("hours a month"),
    (TravelUnit.HOURS, Period.YEAR): N_("hours a year"),
}


@dataclass(frozen=True)
class Bill:
    question: str
    label: str
    unit: str
    factor: str


BILLS = {
    Category.ELECTRICITY: [
        Bill("electricity_kwh_per_month", N_("Electricity bill"), "kWh", "electricity.co2_per_kwh")
    ],
    Category.FUEL: [
        Bill("lpg_kg_per_month", N_("Bottled gas (LPG)"), "kg", "lpg.co2_per_kg"),
        Bill("gas_m3_per_month", N_("Piped gas"), "m³", "natural_gas.co2_per_m3"),
        Bill("kerosene_litres_per_month", N_("Kerosene"), "L", "kerosene.co2_per_litre"),
        Bill("coal_kg_per_month", N_("Coal"), "kg", "coal.co2_per_kg"),
    ],
    Category.WATER: [Bill("water_m3_per_month", N_("Water bill"), "m³", "water.co2_per_m3")],
}


def person_lines(person: Person, factors: Figures) -> tuple[Line, ...]:
    refuse_any(person_problems(person, factors))
    food = factors[f"food.{person.diet}"]
    return (
        line(Category.FOOD, person.diet, food.label, amount(1, N_("years")), amount(food)),
        level_line(Category.TRASH, person.trash_level, factors),
        *(travel_line(travel, factors) for travel in person.travel),
        *(each for flight in person.flights for each in flight_lines(flight, factors)),
        *_home_lines(Category.ELECTRICITY, person.electricity_level, person, factors),
        *_home_lines(Category.FUEL, person.fuel_level, person, factors),
        *_home_lines(Category.WATER, person.water_level, person, factors),
    )


def travel_line(travel: Travel, factors: Figures) -> Line:
    unit, period = travel.measure
    distance = amount(travel.amount, TRAVEL_UNITS[unit, period])
    if unit is TravelUnit.HOURS:
        distance = distance.times(factors[f"{travel.mode}.speed"])
    if period is not Period.YEAR:
        distance = distance.times(IN_A_YEAR[period], PERIODS[period])
    quantity = shared(distance, travel.mode, travel.occupants)
    factor = kg_per_km(travel.mode, factors)
    return line(Category.TRANSPORT, travel.mode, travel.mode.label, quantity, factor)


@lru_cache(maxsize=2048)
def level_line(category: Category, level: int, factors: Figures) -> Line:
    use = use_at_level(category, level, factors)
    match category:
        case Category.TRASH:
            use, key = use.times(DAYS_IN_A_YEAR, N_("days")).gives("kg"), "trash.co2_per_kg"
        case Category.WATER:
            use, key = use.over(1000, "L/m³").gives("m³"), "water.co2_per_m3"
        case Category.FUEL if "fuel.co2_per_kwh" in factors:
            use, key = use.gives("kWh"), "fuel.co2_per_kwh"
        case _:
            use, key = use.gives("kWh"), "electricity.co2_per_kwh"
    return line(category, "level", category.label, use, amount(factors[key]))


@lru_cache(maxsize=2048)
def everyday_use(category: Category, level: int, factors: Figures) -> Amount:
    """A level in the unit that a person can picture."""
    use = use_at_level(category, level, factors)
    if category is Category.TRASH:
        return use.gives(N_("kg a day"))
    if category is Category.WATER:
        return use.over(DAYS_IN_A_YEAR).gives(N_("litres a day"))
    return use.over(IN_A_YEAR[Period.MONTH]).gives(N_("kWh a month"))


def _home_lines(category: Category, level: int, person: Person, factors: Figures) -> Iterator[Line]:
    given = [bill for bill in BILLS[category] if getattr(person, bill.question) is not None]
    fuels = person.fuels if category is Category.FUEL else None
    if fuels:
        yield from fuel_lines(fuels, person.household_people, factors)
    elif not given:
        yield level_line(category, level, factors) if fuels is None else no_fuel_line()
    for bill in given:
        use = amount(getattr(person, bill.question), bill.unit).times(12, N_("months"))
        use = use.over(person.household_people, N_("people"))
        yield line(category, bill.question, bill.label, use, amount(factors[bill.factor]))
