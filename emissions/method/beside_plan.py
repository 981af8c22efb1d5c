"""Sets an event's actual figures beside its plan, category by category."""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import datetime
from math import fsum

from emissions.method.categories import Category
from emissions.method.lines import kg_by_category
from emissions.method.nine_categories import NINE
from emissions.method.report import Report
from emissions.method.stages import Planned


@dataclass(frozen=True)
class Pair:
    planned: float | None
    actual: float | None
    """None where it was not measured, which is not the same as zero."""

    @property
    def change(self) -> float | None:
        return None if self.planned is None or self.actual is None else self.actual - self.planned


@dataclass(frozen=True)
class BesidePlan:
    categories: list[tuple[str, Pair]]
    """Kilograms under each heading that either has measured, the largest first."""
    total_kg: Pair
    participants: Pair
    kg_per_participant: Pair
    trees: Pair
    has_other_factors: bool
    has_other_trees: bool

    @property
    def has_gaps(self) -> bool:
        return any(pair.change is None for _label, pair in self.categories)


def as_planned(report: Report, issued: datetime) -> Planned:
    assert report.occasion
    return Planned(
        issued=issued,
        edition=report.edition.code,
        edition_name=report.edition.public_name,
        participants=report.occasion.participants,
        total_kg=report.total_kg,
        kg_by_category=kg_by_category(report.lines),
        factor_values={figure.key: figure.value for figure in report.figures},
        trees=report.plan.count,
        species=_species(report),
        within_years=report.plan.within_years,
    )


def beside_plan(report: Report) -> BesidePlan | None:
    plan = report.planned
    if not plan or not report.occasion:
        return None
    actual_kg = kg_by_category(report.lines)
    pairs = [
        (heading.label, Pair(_kg(plan.kg_by_category, parts), _kg(actual_kg, parts)))
        for heading, parts in NINE.items()
    ]
    measured = [(label, pair) for label, pair in pairs if pair != Pair(None, None)]
    return BesidePlan(
        categories=sorted(measured, key=lambda row: -max(row[1].planned or 0, row[1].actual or 0)),
        total_kg=Pair(plan.total_kg, report.total_kg),
        participants=Pair(plan.participants, report.occasion.participants),
        kg_per_participant=Pair(plan.total_kg / plan.participants, report.kg_per_participant),
        trees=Pair(plan.trees, report.plan.count),
        has_other_factors=plan.edition != report.edition.code
        or any(plan.factor_values.get(f.key, f.value) != f.value for f in report.figures),
        has_other_trees=(plan.species, plan.within_years)
        != (_species(report), report.plan.within_years),
    )


def _species(report: Report) -> tuple[str, ...]:
    return tuple(sorted(stand.tree.slug for stand in report.plan.stands))


def _kg(kg: Mapping[Category, float], parts: list[Category]) -> float | None:
    measured = [kg[part] for part in parts if part in kg]
    return fsum(measured) if measured else None
