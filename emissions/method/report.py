"""A finished calculation, whole: what a saved result stores, and what its pages show.

This is a stored format. Give a new field a default, and never rename or remove one.
"""

from dataclasses import dataclass, field
from datetime import date
from functools import cached_property
from typing import Any

from pydantic import TypeAdapter

from actcalc.method.figures import Basis, Figure
from emissions.method.attendance import Coverage
from emissions.method.categories import Category
from emissions.method.cuts import Cut, HostCity, sound_first
from emissions.method.edition_names import edition_name
from emissions.method.footprint import Kind
from emissions.method.lines import Line, Subtotal, kg_by_category, subtotals, total_kg
from emissions.method.nine_categories import Heading, nine_categories
from emissions.method.origins import Origins
from emissions.method.places import Place
from emissions.method.stages import Planned, Stage
from emissions.method.uncertainty import LikelyRange
from trees.method.alternatives import Yields
from trees.method.nursery import Nursery
from trees.method.planting import Plan

FORMAT = 1
BEST_HOSTS = 5


@dataclass(frozen=True)
class Named:
    code: str
    name: str
    card_title: str = ""

    @property
    def public_name(self) -> str:
        return edition_name(self.code, self.card_title or self.name)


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
    stage: Stage | None = None
    planned: Planned | None = None
    """What an actual summary is set beside."""
    likely: LikelyRange | None = None
    country_average_kg: float | None = None
    """The default year, with no travel, where the edition has the country's own figures."""
    not_national: tuple[Category, ...] = ()
    """Where other countries have a figure of their own, and this one has none."""
    origins: Origins | None = None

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
        concerned: dict[str, list[tuple[Line, float | None]]] = {}
        for pair in self.compared_lines:
            for text in pair[0].cautions:
                concerned.setdefault(text, []).append(pair)
        for text, pairs in concerned.items():
            labels = tuple(dict.fromkeys(line.label for line, _ in pairs))
            other_kg = sum(kg or 0 for _, kg in pairs) if self.comparison else None
            found.append(Caution(text, labels, total_kg(line for line, _ in pairs), other_kg))
        return sorted(found, key=lambda c: -max(c.kg, c.other_kg or 0))

    @property
    def misleading_categories(self) -> list[Category]:
        doubtful = {line.category for line in self.lines if line.cautions}
        return [part.category for part in self.subtotals if part.category in doubtful]

    @property
    def advice(self) -> tuple[Cut, ...]:
        """In the order to show them. `cuts` is by size alone, as the API gives it."""
        return sound_first(self.cuts)

    @property
    def host(self) -> Place | None:
        given = self.answers.get("host_place")
        return Place.model_validate(given) if given else None

    @property
    def best_hosts(self) -> list[HostCity]:
        """With the actual host, wherever it ranks."""
        return [x for rank, x in enumerate(self.hosts) if rank < BEST_HOSTS or x.is_current]

    @property
    def other_hosts(self) -> list[HostCity]:
        return [city for city in self.hosts[BEST_HOSTS:] if not city.is_current]

    @property
    def is_on_koreas_grid(self) -> bool:
        """AFoCO's methodology has one grid factor, Korea's."""
        grid = next((f for f in self.figures if f.key == "electricity.co2_per_kwh"), None)
        return bool(grid and not grid.country and grid.basis is Basis.RECONSTRUCTED)

    @property
    def left_at_default(self) -> list[Category]:
        """A person's diet and sliders that were not changed. Defaults are not stored."""
        guessed = (line.category for line in self.lines if line.item == "level")
        sliders = [each for each in guessed if f"{each}_level" not in self.answers]
        is_usual_diet = self.kind is Kind.INDIVIDUAL and "diet" not in self.answers
        return [Category.FOOD] * is_usual_diet + sliders

    @property
    def travel_kg(self) -> float | None:
        """None where no travel was given."""
        return kg_by_category(self.lines).get(Category.TRANSPORT)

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
