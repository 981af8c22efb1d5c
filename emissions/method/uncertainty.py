"""A rough range around a total. It is no confidence interval."""

from collections.abc import Sequence
from dataclasses import dataclass
from math import fsum, hypot

from actcalc.method.figures import Figure, Figures
from emissions.method.categories import Category
from emissions.method.category_facts import ErrorGroup
from emissions.method.home_fuels import HomeFuel
from emissions.method.lines import Line, total_kg
from emissions.method.modes import Mode

NOT_FOSSIL = {"level", *(fuel for fuel in HomeFuel if not fuel.facts.is_fossil)}
TYPICAL_KEYS = {fuel.typical_key for fuel in HomeFuel}


@dataclass(frozen=True)
class Spread:
    """What one group of lines adds to a range."""

    figure: Figure
    kg: float
    half_width_kg: float


@dataclass(frozen=True)
class LikelyRange:
    low_kg: float
    high_kg: float
    spreads: tuple[Spread, ...]
    guessed: Figure | None
    """The percentage for guessed amounts, if any line has one."""

    @property
    def half_width_kg(self) -> float:
        return hypot(*(spread.half_width_kg for spread in self.spreads))

    @property
    def figures(self) -> list[Figure]:
        return [*(spread.figure for spread in self.spreads), *filter(None, [self.guessed])]


def likely_range(lines: Sequence[Line], factors: Figures) -> LikelyRange | None:
    """None unless the factors say how uncertain every line is."""
    groups: dict[ErrorGroup, list[Line]] = {}
    for each in lines:
        groups.setdefault(error_group(each), []).append(each)
    if any(group.key not in factors for group in (*groups, ErrorGroup.SLIDER)):
        return None
    guessed = factors[ErrorGroup.SLIDER.key]
    spreads = [_spread(factors[group.key], own, guessed) for group, own in groups.items()]
    total, half_width = total_kg(lines), hypot(*(spread.half_width_kg for spread in spreads))
    used = guessed if any(map(_is_guessed, lines)) else None
    return LikelyRange(max(0, total - half_width), total + half_width, tuple(spreads), used)


def error_group(line: Line) -> ErrorGroup:
    if line.item == Mode.AIRPLANE:
        return ErrorGroup.FLYING
    if line.category is Category.FUEL and line.item in NOT_FOSSIL:
        return ErrorGroup.OTHER_FUEL
    if line.item == "venue_kwh":
        return ErrorGroup.ELECTRICITY
    return line.category.facts.error_group


def _spread(own: Figure, lines: Sequence[Line], guessed: Figure) -> Spread:
    widths = (each.kg * hypot(own.value, guessed.value * _is_guessed(each)) / 100 for each in lines)
    return Spread(own, total_kg(lines), fsum(widths))


def _is_guessed(line: Line) -> bool:
    return line.item == "level" or any(f.key in TYPICAL_KEYS for f in line.quantity.figures)
