"""The species as a table, out and in again."""

from django.utils.text import slugify

from actcalc.output.exports import Export
from actcalc.reference import countries
from actcalc.staff import importing
from actcalc.staff.importing import Cells, fault
from actcalc.tables.columns import Column, Layout
from trees.models import Planting, Species

NAMING = ["scientific_name", "common_name", "genus", "family", "order"]
FIELDS = [*NAMING, "trees_per_kg", "derivation", "kinship", "may_borrow_from", "is_retired"]
_SYNONYMS = {
    "scientific_name": "species, latin name, 학명",
    "trees_per_kg": "value",
    "is_retired": "retired",
}
LAYOUT = Layout(
    [
        *(
            Column(
                name,
                name.replace("_", " ").capitalize(),
                _SYNONYMS.get(name, ""),
                numeric=name == "trees_per_kg",
            )
            for name in ("slug", *FIELDS, "countries")
        ),
        *importing.PROVENANCE_COLUMNS,
    ],
    needs=[("slug", "scientific_name")],
)


def species_table() -> Export:
    rows = (
        [
            row.slug,
            *(getattr(row, name) for name in FIELDS[:-1]),
            "yes" if row.is_retired else "no",
            " ".join(planting.country_id for planting in row.plantings.all()),
            *importing.provenance_cells(row),
        ]
        for row in Species.objects.prefetch_related("plantings")
    )
    return Export(
        "Species", ["slug", *FIELDS, "countries", *importing.PROVENANCE, "keep_source"], rows
    )


def import_species(rows: list[Cells]) -> None:
    known = set(countries.by_code())
    seen: dict[str, int] = {}

    def apply(cells: Cells) -> None:
        row = _named(cells)
        importing.refuse_repeat(seen, row.slug, cells)
        # An empty cell leaves alone what cannot be empty.
        may_be_empty = ("common_name", "trees_per_kg", "is_retired")
        if (
            importing.fill(row, cells, (n for n in FIELDS if cells.get(n) or n in may_be_empty))
            or not row.pk
        ):
            row.genus = row.genus or row.scientific_name.partition(" ")[0]
            importing.store(row, cells)
        if "countries" in cells:
            _plant(row, cells, known)

    importing.apply_all(rows, apply)


def _named(cells: Cells) -> Species:
    name, slug = cells.get("scientific_name", ""), cells.get("slug", "")
    found = Species.objects.filter(
        **{"slug": slug} if slug else {"scientific_name__iexact": name}
    ).first()
    return found or Species(slug=slug or slugify(name.removesuffix(" spp.")))


def _plant(row: Species, cells: Cells, known: set[str]) -> None:
    wanted = set(cells["countries"].upper().replace(",", " ").replace(";", " ").split())
    if unknown := sorted(wanted - known):
        raise fault(cells, "countries", f"“{unknown[0]}” is not a country’s two-letter code.")
    row.plantings.exclude(country__in=wanted).delete()
    for code in sorted(wanted):
        Planting.objects.get_or_create(species=row, country_id=code)
