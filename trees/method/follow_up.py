"""A pledge's three numbers, when to count again, and the CO2 that its trees hold."""

import calendar
from collections.abc import Iterable
from dataclasses import dataclass
from datetime import date, timedelta

from trees.method.growth import Growth
from trees.method.survival import Survival

COUNT_AFTER_MONTHS = (6, 12, 36, 60)
EARLY_ENOUGH = timedelta(60)
"""A count made so long before a suggested date serves for it."""
DAYS_A_YEAR = 365.25


@dataclass(frozen=True, slots=True)
class Progress:
    pledged: int
    planted: int
    alive: int | None
    """Of the plantings that were counted. None before any count."""
    uncounted: int
    is_estimate: bool

    @classmethod
    def of(cls, pledged: int, plantings: Iterable[tuple[int, Survival | None]]) -> "Progress":
        """From each planting's trees and latest count. Replacements are not plantings."""
        plantings = list(plantings)
        counts = [count for _, count in plantings if count]
        return cls(
            pledged,
            sum(trees for trees, _ in plantings),
            sum(round(count.alive) for count in counts) if counts else None,
            sum(trees for trees, count in plantings if not count),
            not all(count.is_exact for count in counts),
        )

    @property
    def lost(self) -> int:
        return self.planted - self.uncounted - (self.alive or 0)

    @property
    def unplanted(self) -> int:
        return max(0, self.pledged - self.planted)

    @property
    def needed(self) -> int:
        """To keep the pledge."""
        return max(0, self.pledged - self.uncounted - (self.alive or 0))


def counts_to_come(planted_on: date, counted_on: date | None) -> list[date]:
    """The suggested dates that no count has served yet."""
    suggested = (_months_after(planted_on, months) for months in COUNT_AFTER_MONTHS)
    return [day for day in suggested if not counted_on or counted_on < day - EARLY_ENOUGH]


def expected_kg(growth: Growth, planted: int, planted_on: date, today: date) -> float:
    """The curves hold ordinary deaths already, so this goes by the trees planted."""
    age_years = max(0, (today - planted_on).days / DAYS_A_YEAR)
    if growth.own_t_co2_per_ha:
        whole_years = int(age_years)
        before, after = (growth.t_co2_per_ha(whole_years + step) for step in (0, 1))
        t_per_ha = before + (after - before) * (age_years - whole_years)
    else:
        t_per_ha = growth.curve.t_co2_per_ha(age_years)
    return planted * 1000 * t_per_ha / growth.seedlings_per_ha


def _months_after(day: date, months: int) -> date:
    year, month = divmod(12 * day.year + day.month - 1 + months, 12)
    return date(year, month + 1, min(day.day, calendar.monthrange(year, month + 1)[1]))
