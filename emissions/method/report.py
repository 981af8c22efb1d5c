"""A finished calculation, whole: what a saved result stores, and what its pages show.

This is a stored format. Give a new field a default, and never rename or remove one.
"""

from dataclasses import dataclass, field
from datetime import date
from functools import cached_property
from typing import Any

from pydantic import TypeAdapter

from actcalc.method.figures import Figure
from emissions.method.attendance import Coverage
from emissions.method.cuts import Cut, HostCity
from emissions.method.footprint import Kind
from emissions.method.lines import Line, Subtotal, kg_by_category, subtotals, total_kg
from emissions.method.nine_categories import Heading, nine_categories
from trees.method.alternatives import Yields
from trees.method.planting import Nursery, Plan

FORMAT = 1


@dataclass(frozen=True)
class Named:
    code: str
    name: str


@dataclass(frozen=True)
class Comparison:
    """The same answers under another edition."""

    edition: Named
    line_kg: tuple[float, ...]
    total_kg: float


@dataclass(frozen=True)
class Occasion:
    name: str
    organiser: str
    start_date: date | None
    end_date: date | None
    days: float
    participants: int


@dataclass(frozen=True)
class Caution:
    text: str
    labels: tuple[str, ...]
    kg: float
    other_kg: float | None


@dataclass(frozen=True)
class PerHead:
    """Territorial CO2 for each person, to set beside a footprint. None where we lack it."""

    country: Figure | None
    world: Figure


@dataclass(frozen=True)
class Report:
    kind: Kind
    answers: dict[str, Any]
    edition: Named
    country: Named
    lines: tuple[Line, ...]
    nursery: Nursery
    plan: Plan
    comparison: Comparison | None = None
    occasion: Occasion | None = None
    coverage: Coverage = field(default_factory=Coverage)
    cuts: tuple[Cut, ...] = ()
    hosts: tuple[HostCity, ...] = ()
    other_yields: Yields | None = None
    per_head: PerHead | None = None
    edition_was_default: bool = False
    factors_digest: str = ""
    format: int = FORMAT

    @cached_property
    def total_kg(self) -> float:
        return total_kg(self.lines)

    @property
    def kg_per_participant(self) -> float | None:
        return self.total_kg / self.occasion.participants if self.occasion else None

    @cached_property
    def subtotals(self) -> list[Subtotal]:
        return sorted(subtotals(kg_by_category(self.lines)), key=lambda part: -part.kg)

    @property
    def figures(self) -> list[Figure]:
        return list({f.key: f for line in self.lines for f in line.figures}.values())

    @property
    def compared_lines(self) -> list[tuple[Line, float | None]]:
        others = self.comparison.line_kg if self.comparison else [None] * len(self.lines)
        return list(zip(self.lines, others, strict=True))

    @cached_property
    def cautions(self) -> list[Caution]:
        """Each caution once, with the lines that it concerns, the largest first."""
        found = []
        for text in dict.fromkeys(text for line in self.lines for text in line.cautions):
            pairs = [pair for pair in self.compared_lines if text in pair[0].cautions]
            labels = tuple(dict.fromkeys(line.label for line, _ in pairs))
            other_kg = sum(kg or 0 for _, kg in pairs) if self.comparison else None
            found.append(Caution(text, labels, total_kg(line for line, _ in pairs), other_kg))
        return sorted(found, key=lambda c: -max(c.kg, c.other_kg or 0))

    @property
    def comparison_trees(self) -> int | None:
        return self.plan.count_for(self.comparison.total_kg) if self.comparison else None

    @property
    def nine_categories(self) -> list[Heading]:
        return nine_categories(self.lines)

    def trees_saved(self, kg: float) -> int:
        return self.plan.count - self.plan.count_for(max(0, self.total_kg - kg))

    def to_json(self) -> str:
        return _CODEC.dump_json(self).decode()

    @staticmethod
    def from_json(stored: str) -> "Report":
        return _CODEC.validate_json(stored)


_CODEC = TypeAdapter(Report)
