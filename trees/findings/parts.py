from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import islice

from django.utils.translation import gettext as _

from actcalc.method.figures import Figure
from actcalc.output.exports import Cell, Export, figures_table
from trees import catalogue

MAX_SHOWN = 60


@dataclass(frozen=True)
class Fact:
    label: str
    value: str
    note: str = ""


@dataclass(frozen=True)
class Bars:
    title: str
    values: Sequence[tuple[str, float, str]]
    """Label, size, and the size in words."""

    @property
    def rows(self) -> list[tuple[str, float, str]]:
        """Each length is a share of the chart's width, and is negative for a loss."""
        return [(label, size / self._span, text) for label, size, text in self.values]

    @property
    def zero(self) -> float:
        """Where the bars start, as a share of the width: losses run to the left of it."""
        return -min([0, *(size for _label, size, _text in self.values)]) / self._span

    @property
    def _span(self) -> float:
        sizes = [0, *(size for _label, size, _text in self.values)]
        return max(sizes) - min(sizes) or 1


@dataclass(frozen=True)
class Curve:
    title: str
    svg: str
    notes: Sequence[str] = ()


@dataclass(frozen=True)
class Grid:
    """A table whose rows are made only as far as they are read."""

    title: str
    headers: Sequence[str]
    rows: Iterable[Sequence[Cell]]
    is_folded: bool = False

    def first_rows(self) -> tuple[list[Sequence[Cell]], bool]:
        """And whether there are more."""
        rows = list(islice(self.rows, MAX_SHOWN + 1))
        return rows[:MAX_SHOWN], len(rows) > MAX_SHOWN


@dataclass
class Findings:
    facts: list[Fact]
    grids: list[Grid]
    limits: list[str]
    figures: list[Figure]
    bars: list[Bars] = field(default_factory=list)
    curves: list[Curve] = field(default_factory=list)
    notices: list[str] = field(default_factory=list)

    def exports(self) -> Iterator[Export]:
        yield from (Export(grid.title, grid.headers, grid.rows) for grid in self.grids)
        facts: list[list[Cell]] = [[fact.label, fact.value, fact.note] for fact in self.facts]
        notes: list[list[Cell]] = [[_("Note"), text] for text in (*self.notices, *self.limits)]
        yield Export(_("Summary"), [_("Summary"), "", ""], [*facts, *notes])
        yield figures_table(self.figures)


def coefficients_of(tool: str) -> list[Figure]:
    return [figure for figure in catalogue.coefficients() if figure.key.startswith(f"{tool}.")]
