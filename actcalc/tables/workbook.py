"""Turns a workbook into one CSV text a sheet. It runs as an isolated process."""

import csv
import io
import marshal
import re
import sys
from collections.abc import Iterator
from typing import Any
from zipfile import ZipFile

from actcalc.system import isolation
from actcalc.tables import limits
from actcalc.tables.marks import ods, xlsx
from actcalc.tables.marks.found import Marks

MAX_REPEATED_NUMBERS = 5 * limits.MAX_TABLE_ROWS
"""In a sheet. The worker holds the place of each."""

Converted = tuple[str, bytes, list[int], list[tuple[int, int]]]
"""A sheet's name, text, hidden rows and repeated numbers, in types that `marshal` can send."""


def cell_text(cell: object) -> str:
    if not isinstance(cell, float):
        return str(cell).replace("\x00", "")
    # Fifteen digits, as a spreadsheet shows them. A fourth decimal keeps 1.234 from being
    # taken for a thousand.
    text = f"{cell:.15g}"
    return text + "0" if re.fullmatch(r"-?[1-9]\d{0,2}\.\d{3}", text) else text


def unmerged_rows(
    sheet: Any, marks: Marks | None = None, repeated: list[tuple[int, int]] | None = None
) -> Iterator[list[object]]:
    """A cell merged down holds for each row that has anything else in it.

    `repeated` is given the (row number, position) of each number that is filled in so.
    """
    marks, first_column = marks or Marks(), sheet.start[1]
    starts: dict[int, list[tuple[int, int]]] = {}
    for (top, left), (bottom, _right) in sheet.merged_cell_ranges or marks.merges:
        if 0 <= left - first_column < sheet.width:
            starts.setdefault(top, []).append((left - first_column, bottom))
    running: dict[int, tuple[object, int]] = {}
    for y, row in enumerate(sheet.iter_rows()):
        if y in marks.errors:
            row = [marks.errors[y].get(x, cell) for x, cell in enumerate(row, first_column)]
        if running:
            running = {at: span for at, span in running.items() if span[1] >= y}
            if any(cell != "" for at, cell in enumerate(row) if at not in running):
                for at, (value, _bottom) in running.items():
                    row[at] = value
                    if repeated is not None and _is_number(value):
                        repeated.append((y + 1, at))
        if y in starts:
            running |= {at: (row[at], bottom) for at, bottom in starts[y]}
        yield row


def _is_number(cell: object) -> bool:
    """A count may have been typed as text, or with its word: “4 people”."""
    return cell.lstrip(" '")[:1].isdigit() if isinstance(cell, str) else type(cell) in (int, float)


def read_sheets(data: bytes) -> list[Converted]:
    from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

    workbook = CalamineWorkbook.from_filelike(io.BytesIO(data))
    names = [
        sheet.name
        for sheet in workbook.sheets_metadata[:50]
        if sheet.visible == SheetVisibleEnum.Visible and sheet.typ == SheetTypeEnum.WorkSheet
    ]
    all_marks = _marks_by_sheet(data, names)
    sheets, size = [], 0
    for name in names:
        cells, marks = workbook.get_sheet_by_name(name), all_marks.get(name, Marks())
        text = io.StringIO()
        writer = csv.writer(text)
        height = cells.total_height + 1
        hidden = {y for rows in marks.hidden for y in range(rows.start, min(rows.stop, height))}
        hidden_rows: list[int] = []
        repeated: list[tuple[int, int]] = []
        for y, row in enumerate(unmerged_rows(cells, marks, repeated) if cells.height else ()):
            size += writer.writerow(map(cell_text, row))
            if size > 3 * limits.MAX_FILE_BYTES:  # A few shared strings can stand for gigabytes.
                raise MemoryError
            if y in hidden and "".join(map(cell_text, row)).strip():
                hidden_rows.append(y + 1)
        if len(repeated) > MAX_REPEATED_NUMBERS:
            raise MemoryError
        sheets.append((name, text.getvalue().encode(), hidden_rows, repeated))
    return sheets


def _marks_by_sheet(data: bytes, names: list[str]) -> dict[str, Marks]:
    if not data.startswith(b"PK"):
        from actcalc.tables.marks import xls  # Here, so that other formats do not wait for xlrd.

        return xls.read_marks(data, names)
    archive = ZipFile(io.BytesIO(data))
    if "content.xml" in archive.namelist():
        return ods.read_marks(archive)
    return xlsx.read_marks(archive, names)


def convert(data: bytes) -> list[tuple[str, bytes]]:
    """Each sheet's name and text alone."""
    return [sheet[:2] for sheet in read_sheets(data)]


if __name__ == "__main__":
    isolation.limit_self()
    sys.stdout.buffer.write(marshal.dumps(read_sheets(sys.stdin.buffer.read())))
