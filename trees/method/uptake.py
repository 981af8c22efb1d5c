"""How a species' value builds up over the years."""

from collections.abc import Sequence
from itertools import pairwise

Series = Sequence[tuple[int, float]]
"""(age in years, yearly uptake), by rising age."""

STEP_YEARS = 5


def cumulative_shares(
    series: Sequence[Series], period_years: int, step_years: int = STEP_YEARS
) -> tuple[tuple[int, float], ...]:
    """The share of the period's uptake reached at every step, for the mean of `series`."""
    rates = [sum(_rate_at(one, age) for one in series) for age in range(period_years + 1)]
    running = [0.0]
    for before, after in pairwise(rates):
        running.append(running[-1] + (before + after) / 2)
    if not running[-1]:
        return ()
    ages = [*range(0, period_years, step_years), period_years]
    return tuple((age, round(running[age] / running[-1], 6)) for age in ages)


def _rate_at(series: Series, age: int) -> float:
    """Straight lines between the measured ages, and level beyond them."""
    if age <= series[0][0]:
        return series[0][1]
    for (young, young_rate), (old, old_rate) in pairwise(series):
        if age <= old:
            return young_rate + (old_rate - young_rate) * (age - young) / (old - young)
    return series[-1][1]
