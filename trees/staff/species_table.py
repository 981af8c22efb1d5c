"""The species as a table, out and in again."""

from django.utils.text import slugify

from actcalc.models.local_texts import other_languages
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
        *(
            Column(
                f"name_{code}",
                f"Name in {language}",
                f"{language}, {language} name, name in {language}",
            )
            for code, language in other_languages().items()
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
            *(row.local_names.get(code, "") for code in other_languages()),
        ]
        for row in Species.objects.prefetch_related("plantings")
    )
    headers = ["slug", *FIELDS, "countries", *importing.PROVENANCE, "keep_source"]
    return Export("Species", [*headers, *(f"name_{code}" for code in other_languages())], rows)


def import_species(rows: list[Cells]) -> None:
    known = set(countries.by_code())
    seen: dict[str, int] = {}

    def apply(cells: Cells) -> None:
        row = _named(cells)
        importing.refuse_repeat(seen, row.slug, cells)
        # An empty cell leaves alone what cannot be empty.
        may_be_empty = ("common_name", "trees_per_kg", "is_retired")
        names = [name for name in FIELDS if cells.get(name) or name in may_be_empty]
        with_names = cells | {"local_names": _local_names(row, cells)}
        if importing.fill(row, with_names, [*names, "local_names"]) or not row.pk:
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


def _local_names(row: Species, cells: Cells) -> dict[str, str]:
    given = {code: cells[f"name_{code}"] for code in other_languages() if f"name_{code}" in cells}
    return {
        code: " ".join(name.split()) for code, name in (row.local_names | given).items() if name
    }


def _plant(row: Species, cells: Cells, known: set[str]) -> None:
    wanted = set(cells["countries"].upper().replace(",", " ").replace(";", " ").split())
    if unknown := sorted(wanted - known):
        raise fault(cells, "countries", f"“{unknown[0]}” is not a country’s two-letter code.")
    row.plantings.exclude(country__in=wanted).delete()
    for code in sorted(wanted):
        Planting.objects.get_or_create(species=row, country_id=code)
