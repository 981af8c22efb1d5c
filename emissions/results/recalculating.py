"""Whether today's factors would change a saved report, and how."""

from dataclasses import dataclass, replace
from math import isclose

from pydantic import ValidationError

from actcalc.method.figures import MissingFigureError
from actcalc.method.problems import InputError
from actcalc.method.words import N_
from emissions import editions
from emissions.method.footprint import QUESTIONS
from emissions.method.lines import kg_beside
from emissions.method.report import Report
from emissions.models import Edition
from emissions.results import reports
from trees import catalogue
from trees.method.species import Tree


def edition_today(report: Report) -> Edition:
    """Its own, unless that has been retired, or has handed over as the default."""
    own = editions.by_slug().get(report.edition.code)
    if not own or own.status == Edition.Status.RETIRED or report.edition_was_default:
        return editions.default()
    return own


def recalculated(report: Report, edition: Edition | None = None) -> Report | None:
    """None where the answers no longer make a report, as when their country has been removed."""
    edition = edition or edition_today(report)
    try:
        answers = QUESTIONS[report.kind].model_validate(report.answers | {"edition": edition.slug})
        chosen = [stand.tree.slug for stand in report.plan.stands]
        if not answers.mix and not answers.species:
            answers = answers.model_copy(update={"species": chosen[0]})
        fresh = reports.make_report(reports.without_lapsed_species(answers))
    except (ValidationError, InputError, MissingFigureError):
        return None
    # Whoever shared a result that showed no towns did not agree to show them.
    origins = fresh.origins if report.origins else None
    return replace(fresh, stage=report.stage, planned=report.planned, origins=origins)


def has_newer_factors(report: Report) -> bool:
    """Nearly always nothing has been edited, and that is known without any arithmetic."""
    same_factors = report.factors_digest == editions.digest(
        edition_today(report), report.country.code
    )
    nursery, years = catalogue.nursery(report.country.code), report.plan.within_years
    same_trees = all(
        (today := nursery.find(stand.tree.slug) or catalogue.offered().get(stand.tree.slug))
        and _value(today, years) == _value(stand.tree, years)
        for stand in report.plan.stands
    )
    if same_factors and same_trees:
        return False
    fresh = recalculated(report)
    if not fresh:
        return False
    same_lines = len(fresh.lines) == len(report.lines) and all(
        isclose(now.kg, then.kg) for now, then in zip(fresh.lines, report.lines, strict=True)
    )
    return not (same_trees and same_lines and fresh.plan.within_years == years)


def _value(tree: Tree, within_years: int) -> float | None:
    """What a plan over that time takes from the species."""
    if not within_years:
        return tree.trees_per_kg
    return tree.growth.kg_per_seedling(within_years) if tree.growth else None


@dataclass(frozen=True)
class Shift:
    label: str
    then: float | None
    now: float | None
    unit: str = ""


def line_shifts(old: Report, new: Report) -> list[Shift]:
    pairs = zip(old.lines, kg_beside(old.lines, new.lines), strict=True)
    known = {(line.category, line.label) for line in old.lines}
    added = [
        Shift(line.label, 0, line.kg)
        for line in new.lines
        if (line.category, line.label) not in known
    ]
    moved = (Shift(line.label, line.kg, kg) for line, kg in pairs if not isclose(kg, line.kg))
    return [*moved, *added]


def factor_shifts(old: Report, new: Report) -> list[Shift]:
    then, now = ({figure.key: figure for figure in report.figures} for report in (old, new))
    shifts = [
        Shift(
            f.label,
            then[key].value if key in then else None,
            now[key].value if key in now else None,
            f.unit,
        )
        for key, f in (then | now).items()
    ]
    for stand in old.plan.stands:
        today = new.nursery.find(stand.tree.slug)
        years = old.plan.within_years
        values = (_value(stand.tree, years), _value(today, years) if today else None)
        shifts.append(
            Shift(stand.tree.name, *values, N_("kg CO2/seedling") if years else "trees/kg")
        )
    return [shift for shift in shifts if shift.then != shift.now]
