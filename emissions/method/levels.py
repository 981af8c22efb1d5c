"""The sliders' seven levels."""

from collections.abc import Sequence
from statistics import fmean

from actcalc.method.figures import Figures
from actcalc.method.words import N_
from actcalc.method.working import Amount, Term

LOWEST, AVERAGE, HIGHEST = 1, 4, 7
LEVEL_WORDS = {
    1: N_("very low"),
    2: N_("low"),
    3: N_("a little below average"),
    4: N_("about average"),
    5: N_("above average"),
    6: N_("high"),
    7: N_("very high"),
}


def use_at_level(topic: str, level: int, factors: Figures) -> Amount:
    """Level 1 is `low`, 4 `average` and 7 `high`, with even steps in each half."""
    middle = factors[f"{topic}.average"]
    end = factors[f"{topic}.low" if level < AVERAGE else f"{topic}.high"]
    share = abs(level - AVERAGE) / (HIGHEST - AVERAGE)
    value = middle.value * (1 - share) + end.value * share
    used = tuple(figure for figure, weight in ((middle, 1 - share), (end, share)) if weight)
    return Amount(value, middle.unit, (Term("×", value, middle.unit, used),))


def levels_from(uses: Sequence[float]) -> tuple[float, float, float]:
    """Low, average and high, as the methodology finds them from a table of countries."""
    average = fmean(uses)
    below = [use for use in uses if use < average] or [average]
    above = [use for use in uses if use > average] or [average]
    return fmean(below), average, fmean(above)
