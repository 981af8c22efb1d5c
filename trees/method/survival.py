"""How many of a planting's trees are alive, from a count of all or some of their positions."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from actcalc.method.problems import Problem, refuse_any
from actcalc.method.questions import Answers, Count, ask
from actcalc.method.words import N_

MAX_TREES = 1_000_000_000
PLOTS_FOR_A_RANGE = 3

MORE_ALIVE_THAN_CHECKED = N_("No more can be alive than the %(checked)s that were checked.")
MORE_CHECKED_THAN_PLANTED = N_(
    "The plots add up to %(checked)s checked, but the number planted is %(planted)s."
)


class Plot(Answers):
    checked: Count = ask(N_("Checked, alive or dead"), ge=1, le=MAX_TREES)
    alive: Count = ask(N_("Alive"), ge=0, le=MAX_TREES)


@dataclass(frozen=True, slots=True)
class Survival:
    share: float
    alive: float
    low: float | None
    high: float | None
    is_exact: bool
    """Every position was checked."""


def survival(planted: int, plots: Sequence[Plot]) -> Survival:
    """The plots are pooled. The range is two standard errors of a ratio estimator either way."""
    refuse_any(count_problems(planted, plots))
    checked, seen_alive = sum(p.checked for p in plots), sum(p.alive for p in plots)
    share, alive, k = seen_alive / checked, seen_alive * planted / checked, len(plots)
    if checked == planted or k < PLOTS_FOR_A_RANGE:
        return Survival(share, alive, None, None, checked == planted)
    squares = sum((plot.alive - share * plot.checked) ** 2 for plot in plots)
    margin = 2 * planted * math.sqrt(squares / (k * (k - 1))) / (checked / k)
    not_seen_dead = planted - (checked - seen_alive)
    low, high = max(alive - margin, seen_alive), min(alive + margin, not_seen_dead)
    return Survival(share, alive, low, high, is_exact=False)


def count_problems(planted: int, plots: Sequence[Plot]) -> Iterator[Problem]:
    for index, plot in enumerate(plots):
        if plot.alive > plot.checked:
            path = ("plots", index, "alive")
            yield Problem(path, MORE_ALIVE_THAN_CHECKED, {"checked": plot.checked})
    if (checked := sum(plot.checked for plot in plots)) > planted:
        details = {"checked": checked, "planted": planted}
        yield Problem(("plots",), MORE_CHECKED_THAN_PLANTED, details)
