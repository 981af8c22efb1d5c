"""Turns a workbook into one CSV text a sheet. It runs as an isolated process."""

import csv
import io
import marshal
import re
import sys

from actcalc import isolation
from actcalc.tables import limits


def cell_text(cell: object) -> str:
    if not isinstance(cell, float):
        return str(cell)
    # Fifteen digits, as a spreadsheet shows them. A fourth decimal keeps 1.234 from being
    # taken for a thousand.
    text = f"{cell:.15g}"
    return text + "0" if re.fullmatch(r"-?[1-9]\d{0,2}\.\d{3}", text) else text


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
        for row in cells.iter_rows() if cells.height else ():
            size += writer.writerow(map(cell_text, row))
            if size > 3 * limits.MOST_BYTES:  # A few shared strings can stand for gigabytes.
                raise MemoryError
        sheets.append((sheet.name, text.getvalue().encode()))
    return sheets


if __name__ == "__main__":
    isolation.limit_self()
    sys.stdout.buffer.write(marshal.dumps(convert(sys.stdin.buffer.read())))
