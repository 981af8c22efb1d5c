"""An actual summary beside its plan, in words, for the page, the printout and the spreadsheet."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass

from django.utils.translation import gettext as _

from actcalc.i18n.formatting import day, mass, number, words
from actcalc.output.exports import Cell, Export
from emissions.method.beside_plan import BesidePlan, Pair, beside_plan
from emissions.method.report import Report
from emissions.method.stages import Stage

NOISE = 0.005
"""A smaller difference, in kilograms, is none."""


@dataclass(frozen=True)
class Row:
    label: str
    pair: Pair
    is_mass: bool = True
    is_total: bool = False

    @property
    def cells(self) -> list[str]:
        """Planned, actual and their difference."""
        show: Callable[[float], str] = mass if self.is_mass else number
        values = (self.pair.planned, self.pair.actual)
        cells = [_("Not measured") if value is None else show(value) for value in values]
        if (change := self.pair.change) is None:
            return [*cells, "–"]
        sign = "+" if change > 0 else "−"
        return [*cells, sign + show(abs(change)) if abs(change) >= NOISE else "0"]


@dataclass(frozen=True)
class Told:
    verdict: str
    rows: list[Row]
    notes: list[str]

    @property
    def table(self) -> Export:
        headers = [_("Category"), words(Stage.PLANNED), words(Stage.ACTUAL), _("Difference")]
        rows: list[list[Cell]] = [
            [
                f"{row.label}, kg CO2e" if row.is_mass else row.label,
                *(
                    _("Not measured") if v is None else v
                    for v in (row.pair.planned, row.pair.actual)
                ),
                row.pair.change,
            ]
            for row in self.rows
        ]
        return Export(_("Planned and actual"), headers, [*rows, *([note] for note in self.notes)])


def told_beside_plan(report: Report) -> Told | None:
    if not (beside := beside_plan(report)):
        return None
    rows = [
        *(Row(words(label), pair) for label, pair in beside.categories),
        Row(_("Total"), beside.total_kg, is_total=True),
        Row(_("Participants"), beside.participants, is_mass=False),
        Row(_("Per participant"), beside.kg_per_participant),
        Row(_("Trees"), beside.trees, is_mass=False),
    ]
    return Told(_verdict(beside.total_kg.change or 0), rows, list(_notes(report, beside)))


def _verdict(change_kg: float) -> str:
    if abs(change_kg) < NOISE:
        return _("The footprint is as planned.")
    if change_kg < 0:
        return _("The footprint is %(mass)s less than planned.") % {"mass": mass(-change_kg)}
    return _("The footprint is %(mass)s more than planned.") % {"mass": mass(change_kg)}


def _notes(report: Report, beside: BesidePlan) -> Iterator[str]:
    assert report.planned
    details = {"date": day(report.planned.issued), "method": words(report.planned.public_name)}
    yield _("The plan was issued on %(date)s, and counted by “%(method)s”.") % details
    if beside.has_other_factors:
        yield _("Its factors were not the same, so part of the difference may come from them.")
    if beside.has_gaps:
        yield _("The two did not measure the same categories, so compare their totals with care.")
    if beside.has_other_trees:
        yield _("Its trees were of other species, or counted over another period.")
