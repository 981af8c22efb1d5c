"""What the imports of factors and of species share."""

import math
import re
import unicodedata
from collections.abc import Callable, Iterable
from contextlib import suppress
from datetime import date
from itertools import islice
from typing import Any

from actcalc.method.figures import Basis
from actcalc.method.problems import InputError, Problem, refuse_any
from actcalc.method.text import plain, vocabulary
from actcalc.models import ReferenceData, Sourced
from actcalc.output.exports import Cell
from actcalc.staff.reverting import validate
from actcalc.staff.safeguards import objection
from actcalc.tables.columns import Column
from actcalc.tables.flags import NO, YES
from actcalc.tables.limits import unreadable
from actcalc.tables.row import Row
from actcalc.tables.table import MAX_PROBLEMS, Table, read_rows

MAX_IMPORT_ROWS = 5000
PROVENANCE = ["basis", "source", "url", "note", "review_by"]
PROSE = ("source", "note", "caution", "derivation")
PROVENANCE_COLUMNS = [
    Column("basis", "Basis", ""),
    Column("source", "Source", "reference"),
    Column("url", "Link", "link"),
    Column("note", "Note", "notes"),
    Column("review_by", "Review by", "review date"),
    Column("keep_source", "The old source still holds (yes)", "keep provenance"),
]

Cells = dict[str, Any]
"""A row's cells by column, and its number under "row". It is JSON, so that it can be confirmed."""


def read_cells(table: Table) -> list[Cells]:
    numeric = {column.name for column in table.layout.columns if column.numeric}

    def cells(row: Row) -> Cells:
        read = {n: row.value(n) if n in numeric else _tidy(row, n) for n in table.positions}
        return read | {"row": row.number}

    _refuse_other_units(table)
    only_exported = vocabulary("name, held_by")
    table.note_unread_columns(*(h.strip() for h in table.headers if plain(h) in only_exported))
    rows = list(islice(read_rows(table, cells), MAX_IMPORT_ROWS + 1))
    if len(rows) > MAX_IMPORT_ROWS:
        raise unreadable(f"An import can hold {MAX_IMPORT_ROWS:,} rows.")
    return rows


def apply_all(rows: Iterable[Cells], apply: Callable[[Cells], None]) -> None:
    """The caller's transaction makes it all or none."""
    problems: list[Problem] = []
    for cells in rows:
        try:
            apply(cells)
        except InputError as error:
            problems += error.problems
    refuse_any(sorted(problems, key=lambda problem: problem.path[1:2])[:MAX_PROBLEMS])


def fault(cells: Cells, column: str, text: str) -> InputError:
    return InputError(objection(text, ("file", cells["row"], column)))


def refuse_repeat(seen: dict[Any, int], identity: Any, cells: Cells) -> None:
    if seen.setdefault(identity, cells["row"]) != cells["row"]:
        raise fault(cells, "", f"Row {seen[identity]} names the same thing. Keep one of them.")


def fill(row: Sourced, cells: Cells, names: Iterable[str]) -> bool:
    """Write the cells that differ into `row`, and say whether any did."""
    typed = {name: _meant(row, cells, name) for name in (*names, *PROVENANCE) if name in cells}
    changed = {name for name, value in typed.items() if not _same(getattr(row, name), value)}
    for name in changed:
        setattr(row, name, typed[name])
    if changed & set(row.value_fields):
        row.disown_provenance(changed, keep_source=_is_yes(cells, "keep_source"))
    row.credit_source(changed if cells.get("basis") else changed - {"basis"})
    return bool(changed)


def store(row: ReferenceData, cells: Cells) -> None:
    validate(row, ("file", cells["row"]))
    row.save()


def provenance_cells(row: Sourced) -> list[Cell]:
    return [
        row.basis,
        row.source,
        row.url,
        row.note,
        str(row.review_by or ""),
        "",
    ]


def _tidy(row: Row, name: str) -> str:
    """A note may have line breaks. In a name, one only wraps the cell."""
    text = re.sub(r"[\x00-\x08\x0e-\x1f\x7f\ufeff\u200b]", "", row.raw(name))
    text = unicodedata.normalize("NFC", text)  # A Mac may write an accent apart from its letter.
    return re.sub(r"[^\S\n]+" if name in PROSE else r"\s+", " ", text).strip()


def _meant(row: Sourced, cells: Cells, name: str) -> Any:
    if name == "basis" and not cells[name]:
        return Basis.EDITED.value
    if choices := getattr(row._meta.get_field(name), "choices", None):
        return _choice(cells, name, dict(choices))
    if name == "review_by":
        return _day(cells, name, row.review_by) if cells[name] else None
    return _is_yes(cells, name) if name.startswith("is_") else cells[name]


def _choice(cells: Cells, name: str, labels: dict[str, str]) -> str:
    """As the export writes it, or as the row's page shows it."""
    for value, label in labels.items():
        if plain(cells[name]) in (plain(value), plain(str(label))):
            return value
    raise fault(cells, name, f"“{cells[name][:40]}” is not one of: {', '.join(labels)}.")


def _day(cells: Cells, name: str, stored: date | None) -> date:
    """A spreadsheet saves an export's dates in its own order, also in rows that nobody touched."""
    days = set()
    if found := re.match(r"(\d{1,4})[-./] ?(\d\d?)[-./] ?(\d{1,4})(?!\d)", cells[name]):
        a, b, c = map(int, found.groups())
        for year, month, day in ((a, b, c), (c, b, a), (c, a, b)):
            with suppress(ValueError):
                days |= {date(year, month, day)} if 2000 <= year < 2200 else set()
    if stored and stored in days:
        return stored
    if len(days) != 1:
        raise fault(cells, name, f"Write “{cells[name][:40]}” as year-month-day: 2027-03-31.")
    return days.pop()


def _is_yes(cells: Cells, name: str) -> bool:
    word = plain(cells.get(name, ""))
    if word and word not in YES | NO:
        raise fault(
            cells, name, f"We cannot tell what “{cells[name][:40]}” means. Write yes or no."
        )
    return word in YES


def _refuse_other_units(table: Table) -> None:
    for column in table.layout.columns:
        named = re.search(r"[^\W_]+ ?(/| per ) ?[^\W_]+", table.header(column.name))
        if (
            column.units
            and named
            and plain(named[0].replace(" per ", "")) not in vocabulary(column.units)
        ):
            wanted = column.units.partition(",")[0]
            text = f"The header says {named[0]}. Give this column in {wanted}."
            raise InputError(objection(text, ("file", table.header_row, table.header(column.name))))


def _same(stored: Any, typed: Any) -> bool:
    if isinstance(stored, float) and isinstance(typed, float):
        # A spreadsheet keeps 15 digits, and saves as CSV only the ten that it shows.
        shown = round(stored, max(0, 10 - len(str(int(abs(stored))))))
        return typed == shown or math.isclose(stored, typed, rel_tol=1e-14)
    if isinstance(stored, str) and isinstance(typed, str):
        return unicodedata.normalize("NFC", stored).split() == typed.split()
    return bool(stored == typed)
