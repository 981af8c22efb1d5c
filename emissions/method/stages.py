"""An event as it was planned, and as it turned out. `Planned` is part of a stored report."""

from dataclasses import dataclass
from datetime import datetime

from actcalc.method.words import N_, Labelled
from emissions.method.categories import Category
from emissions.method.edition_names import edition_name


class Stage(Labelled):
    PLANNED = "planned", N_("Planned")
    ACTUAL = "actual", N_("Actual")


@dataclass(frozen=True)
class Planned:
    """An actual summary's own copy of the plan's figures, which outlasts the plan."""

    issued: datetime
    edition: str
    edition_name: str
    participants: int
    total_kg: float
    kg_by_category: dict[Category, float]
    factor_values: dict[str, float]
    trees: int
    species: tuple[str, ...]
    within_years: int

    @property
    def public_name(self) -> str:
        return edition_name(self.edition, self.edition_name)
