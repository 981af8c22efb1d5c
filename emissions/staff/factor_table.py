"""An edition as a table, out and in again."""

from difflib import get_close_matches

from actcalc.method.text import plain
from actcalc.output.exports import Export
from actcalc.reference import countries
from actcalc.staff import importing
from actcalc.staff.importing import Cells, fault
from actcalc.tables.columns import Column, Layout
from emissions.method.glossary import GLOSSARY
from emissions.models import Edition, Factor
from emissions.staff.factor_rows import Identity, own_copy, rows_in_force

LAYOUT = Layout(
    [
        Column("key", "Key", "factor, factor key, 키"),
        Column("country", "Country", "country code, country name, nation, iso, 국가"),
        Column("value", "Value", "new value, 값", numeric=True),
        Column("unit", "Unit", "units, 단위"),
        Column("caution", "Caution", ""),
        *importing.PROVENANCE_COLUMNS,
    ],
    needs=[("key",), ("value",)],
)


def factor_table(edition: Edition) -> Export:
    headers = ["key", "country", "value", "unit", "name", *importing.PROVENANCE, "keep_source"]
    rows = (
        [
            key,
            country,
            row.value,
            row.unit,
            row.label,
            *importing.provenance_cells(row),
            row.caution,
            row.edition.slug,
        ]
        for (key, country), row in rows_in_force(edition).items()
    )
    return Export("Factors", [*headers, "caution", "held_by"], rows)


def import_factors(edition: Edition, rows: list[Cells]) -> None:
    """A row that says what is in force already changes nothing, even if it is inherited."""
    codes = countries.codes_by_any_name()
    in_force = rows_in_force(edition)
    seen: dict[Identity, int] = {}

    def apply(cells: Cells) -> None:
        key, country = identity = _identity(cells, codes)
        importing.refuse_repeat(seen, identity, cells)
        if cells["value"] is None:
            raise fault(
                cells, "value", "There is no value. To leave a factor alone, leave its row out."
            )
        model = (
            in_force.get(identity)
            or in_force.get((key, ""))
            or Factor(key=key, unit=GLOSSARY[key].unit)
        )
        is_own = identity in in_force and model.edition_id == edition.pk
        row = model if is_own else own_copy(model, edition, country)
        changed = importing.fill(
            row, cells | {"unit": cells.get("unit") or row.unit}, ["value", "unit", "caution"]
        )
        # A new general row hides the parents' rows for countries, so those named are copied.
        is_hidden = country and not is_own and (key, "") in added
        if changed or is_hidden:
            importing.store(row, cells)
            in_force[identity] = row
            added.update([] if is_own else [identity])

    added: set[Identity] = set()
    importing.apply_all(sorted(rows, key=lambda cells: bool(cells.get("country"))), apply)


def _identity(cells: Cells, codes: dict[str, str]) -> Identity:
    key, country = cells["key"].lower(), plain(cells.get("country", ""))
    if key not in GLOSSARY:
        near = "".join(
            f" Did you mean {each}?" for each in get_close_matches(key[:80], GLOSSARY, 1)
        )
        raise fault(cells, "key", f"No formula uses a factor called “{cells['key'][:80]}”.{near}")
    if country and country not in codes:
        advice = "is not a country on our list. Use its two-letter code, such as KR."
        raise fault(cells, "country", f"“{cells['country'][:80]}” {advice}")
    return key, codes.get(country, "")
