"""Pledged, planted and alive, summed over many records."""

from dataclasses import dataclass

from django.db.models import Q, QuerySet, Sum

from trees.models import PlantingEntry, Pledge


@dataclass(frozen=True)
class Totals:
    country: str
    pledged: int
    planted: int
    alive: int | None
    uncounted: int


def by_country(pledges: QuerySet[Pledge], plantings: QuerySet[PlantingEntry]) -> list[Totals]:
    """The most planted first."""
    sums = (
        plantings.filter(is_replacement=False)
        .values_list("pledge__country")
        .annotate(Sum("trees"), Sum("alive"), uncounted=Sum("trees", filter=Q(alive=None)))
        .order_by()
    )
    found = {country: numbers for country, *numbers in sums}
    rows = [
        Totals(country, int(pledged), int(planted), alive and int(alive), int(uncounted or 0))
        for country, pledged in pledges.values_list("country").annotate(Sum("trees")).order_by()
        for planted, alive, uncounted in [found.get(country, (0, None, 0))]
    ]
    return sorted(rows, key=lambda row: (-row.planted, row.country))


def in_all(rows: list[Totals]) -> Totals:
    counted = [row.alive for row in rows if row.alive is not None]
    return Totals(
        "",
        sum(row.pledged for row in rows),
        sum(row.planted for row in rows),
        sum(counted) if counted else None,
        sum(row.uncounted for row in rows),
    )
