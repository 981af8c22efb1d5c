"""A pledge's record, read once for a page, a printout or an export."""

from dataclasses import dataclass
from datetime import date
from functools import cached_property

from django.db.models import Prefetch

from trees import catalogue
from trees.method.follow_up import Progress, counts_to_come, expected_kg
from trees.method.growth import Growth
from trees.method.species import Tree
from trees.models import Photo, PlantingEntry, Pledge, SurvivalCount
from trees.record.whereabouts import today_in


@dataclass(frozen=True)
class Held:
    """The CO2 in one planting: measured with a `sheet_count`, else expected by `growth`."""

    planting: PlantingEntry
    kg: float | None
    sheet_count: SurvivalCount | None = None
    growth: Growth | None = None

    @property
    def kg_each(self) -> float:
        return (self.kg or 0) / self.planting.trees

    @property
    def is_overstated(self) -> bool:
        count = self.planting.latest_count
        return bool(self.growth and count and count.survival.share < 0.5)


class Record:
    def __init__(self, pledge: Pledge, *, with_photos: bool = False) -> None:
        self.pledge = pledge
        entries = pledge.plantings.prefetch_related("counts")
        if with_photos:
            entries = entries.prefetch_related(Prefetch("photos", Photo.objects.defer("jpeg")))
        self.entries = list(entries)
        self.plantings = [entry for entry in self.entries if not entry.is_replacement]
        self.counts = [count for each in self.plantings if (count := each.latest_count)]
        """Those that stand."""

    @cached_property
    def today(self) -> date:
        return today_in(self.pledge.country)

    @cached_property
    def progress(self) -> Progress:
        survivals = {count.planting_id: count.survival for count in self.counts}
        return Progress.of(
            self.pledge.trees, ((each.trees, survivals.get(each.pk)) for each in self.plantings)
        )

    @property
    def replacements(self) -> int:
        return sum(entry.trees for entry in self.entries if entry.is_replacement)

    @property
    def replacements_since_count(self) -> int:
        latest = max((count.date for count in self.counts), default=date.max)
        return sum(e.trees for e in self.entries if e.is_replacement and e.date >= latest)

    @property
    def is_checked(self) -> bool:
        """Staff have seen all that the three numbers rest on, the counts too."""
        return bool(self.plantings) and all(each.is_checked_with_counts for each in self.plantings)

    @property
    def counts_to_come(self) -> list[tuple[date, PlantingEntry]]:
        counted_on = {count.planting_id: count.date for count in self.counts}
        days = (
            (day, each)
            for each in self.plantings
            for day in counts_to_come(each.date, counted_on.get(each.pk))
        )
        return sorted(days, key=lambda pair: pair[0])

    @property
    def timeline(self) -> list[PlantingEntry | SurvivalCount]:
        """The newest first."""
        counts = [count for each in self.plantings for count in each.counts.all()]
        events: list[PlantingEntry | SurvivalCount] = [*self.entries, *counts]
        return sorted(events, key=lambda event: event.date)[::-1]

    @cached_property
    def held(self) -> list[Held]:
        return [self._held_by(planting) for planting in self.plantings]

    @property
    def measured_kg(self) -> float:
        return sum(each.kg or 0 for each in self.held if each.sheet_count)

    @property
    def expected_kg(self) -> float:
        return sum(each.kg or 0 for each in self.held if each.growth)

    @property
    def is_overstated(self) -> bool:
        return any(each.is_overstated for each in self.held)

    @property
    def lacks_a_curve(self) -> bool:
        return any(each.kg is None for each in self.held)

    def _tree(self, slug: str) -> Tree | None:
        return catalogue.nursery(self.pledge.country).find(slug) or catalogue.offered().get(slug)

    def _held_by(self, planting: PlantingEntry) -> Held:
        sheets = [count for count in planting.counts.all() if count.kg_per_measured_tree]
        if sheets and (count := planting.latest_count):
            kg = (sheets[-1].kg_per_measured_tree or 0) * count.survival.alive
            return Held(planting, kg, sheet_count=sheets[-1])
        tree = self._tree(planting.species)
        if not (tree and tree.growth):
            return Held(planting, None)
        kg = expected_kg(tree.growth, planting.trees, planting.date, self.today)
        return Held(planting, kg, growth=tree.growth)
