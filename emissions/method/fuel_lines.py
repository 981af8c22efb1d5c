"""A person's share of the fuels that their home burns."""

from collections.abc import Iterator, Sequence

from actcalc.method.figures import Figures
from actcalc.method.words import N_
from actcalc.method.working import Amount, amount
from emissions.method.categories import Category
from emissions.method.choices import IN_A_YEAR, PERIODS
from emissions.method.home_fuels import CONVERSIONS, FuelUse
from emissions.method.lines import Line, line

NOTHING = N_("No fuel burnt at home")


def fuel_lines(uses: Sequence[FuelUse], people: int, factors: Figures) -> Iterator[Line]:
    cooked_on = sum(use.amount is None for use in uses)
    for use in uses:
        if use.amount is None:
            share = amount(factors[use.fuel.typical_key])
            share = share.over(cooked_on, N_("cooking fuels")) if cooked_on > 1 else share
        else:
            share = _in_a_year(use).over(people, N_("people"))
        quantity, factor = share.gives(use.fuel.unit.label), amount(factors[use.fuel.factor_key])
        yield line(Category.FUEL, use.fuel, use.fuel.label, quantity, factor)


def no_fuel_line() -> Line:
    return line(Category.FUEL, "none", NOTHING, amount(0, "kg"), amount(0, N_("kg CO2e/kg")))


def _in_a_year(use: FuelUse) -> Amount:
    unit = use.unit or use.fuel.unit
    burnt = amount(use.amount or 0, unit.label)
    if use.size_kg:
        burnt = burnt.times(use.size_kg, "kg")
    if unit in CONVERSIONS:
        burnt = burnt.times(*CONVERSIONS[unit])
    if use.per in PERIODS:
        times = IN_A_YEAR[use.per] if use.months is None else use.months
        burnt = burnt.times(times, PERIODS[use.per])
    return burnt
