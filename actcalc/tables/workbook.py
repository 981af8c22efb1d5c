"""Turns a workbook into one CSV text a sheet. It runs as an isolated process."""

import csv
import io
import marshal
import re
import sys
from collections.abc import Iterator
from typing import Any

from actcalc.system import isolation
from actcalc.tables import limits


def cell_text(cell: object) -> str:
    if not isinstance(cell, float):
        return str(cell).replace("\x00", "")
    # Fifteen digits, as a spreadsheet shows them. A fourth decimal keeps 1.234 from being
    # taken for a thousand.
    text = f"{cell:.15g}"
    return text + "0" if re.fullmatch(r"-?[1-9]\d{0,2}\.\d{3}", text) else text


def unmerged_rows(sheet: Any) -> Iterator[list[object]]:
    """A name merged down holds for every row. A number counts once, in the first."""
    starts: dict[int, list[tuple[int, int]]] = {}
    for (top, left), (bottom, _right) in sheet.merged_cell_ranges or ():
        if 0 <= left - sheet.start[1] < sheet.width:
            starts.setdefault(top, []).append((left - sheet.start[1], bottom))
    running: dict[int, tuple[object, int]] = {}
    for number, row in enumerate(sheet.iter_rows()):
        running = {column: span for column, span in running.items() if span[1] >= number}
        if any(cell != "" for cell in row):
            for column, (value, _bottom) in running.items():
                row[column] = value if isinstance(value, str) else 0
        running |= {column: (row[column], bottom) for column, bottom in starts.get(number, ())}
        yield row


def convert(data: bytes) -> list[tuple[str, bytes]]:
    from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

    workbook = CalamineWorkbook.from_filelike(io.BytesIO(data))
    sheets, size = [], 0
    for sheet in workbook.sheets_metadata[:50]:
        if sheet.visible != SheetVisibleEnum.Visible or sheet.typ != SheetTypeEnum.WorkSheet:
            continue
        cells = workbook.get_sheet_by_name(sheet.name)
        text = io.StringIO()
        writer = csv.writer(text)
        for row in unmerged_rows(cells) if cells.height else ():
            size += writer.writerow(map(cell_text, row))
            if size > 3 * limits.MAX_FILE_BYTES:  # A few shared strings can stand for gigabytes.
                raise MemoryError
        sheets.append((sheet.name, text.getvalue().encode()))
    return sheets


if __name__ == "__main__":
    isolation.limit_self()
    sys.stdout.buffer.write(marshal.dumps(convert(sys.stdin.buffer.read())))
