"""An edition's rows as staff see them: its own, and those that it inherits."""

from collections.abc import Iterator
from dataclasses import dataclass

from actcalc.moved import renamed_arguments
from actcalc.reference import worker_cache
from emissions import editions
from emissions.method.glossary import GLOSSARY
from emissions.models import Edition, Factor

Identity = tuple[str, str]
"""Key, and country ("" for all)."""

_ORDER = {key: position for position, key in enumerate(GLOSSARY)}


def rows_in_force(edition: Edition) -> dict[Identity, Factor]:
    """In the wizard's order. A general row hides its parents' rows for single countries."""
    rows: dict[Identity, Factor] = {}
    for layer in editions.lineage(edition):
        hidden = {key for key, country in rows if not country}
        for row in Factor.objects.filter(edition=layer).select_related("edition", "country"):
            if row.key not in hidden:
                rows.setdefault((row.key, row.country_id or ""), row)
    return dict(sorted(rows.items(), key=lambda pair: (_ORDER.get(pair[0][0], 999), pair[0])))


def rows_for(edition: Edition, country: str) -> dict[str, Factor]:
    """By key: the country's own row where it has one, else the general row."""
    rows = rows_in_force(edition).items()
    return {key: row for (key, code), row in rows if code in ("", country)}


def own_copy(row: Factor, edition: Edition, country: str) -> Factor:
    return row.copy_into(edition, country)


@renamed_arguments(draft="target")
def copy_rows(source: Edition, target: Edition) -> None:
    """A new edition is a copy, not a child, so that no general row of it hides a country's."""
    originals = list(source.factors.prefetch_related("samples").order_by("pk"))
    copies = Factor.objects.bulk_create(
        own_copy(row, target, row.country_id or "") for row in originals
    )
    for original, own in zip(originals, copies, strict=True):
        if samples := original.samples.all():
            own.samples.set(samples)
    worker_cache.announce_edit()


@dataclass(frozen=True)
class Difference:
    row: Factor
    country: str
    ours: Factor | None
    theirs: Factor | None

    @property
    def change_pct(self) -> float | None:
        if self.ours and self.theirs and self.theirs.value:
            return 100 * (self.ours.value / self.theirs.value - 1)
        return None


def differences(edition: Edition, other: Edition) -> Iterator[Difference]:
    sides = rows_in_force(edition), rows_in_force(other)
    for (key, country), row in (sides[0] | sides[1]).items():
        ours, theirs = (rows.get((key, country)) or rows.get((key, "")) for rows in sides)
        if _said(ours) != _said(theirs):
            yield Difference(row, country, ours, theirs)


def _said(row: Factor | None) -> object:
    return row and (row.value, row.basis, row.source, row.caution)
