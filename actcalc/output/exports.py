"""Tables to download, in which text can never become a formula."""

import csv
import io
import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date
from itertools import chain
from typing import Any

from django.http import Http404, HttpResponse
from django.utils.http import content_disposition_header
from django.utils.translation import gettext as _

from actcalc.i18n.formatting import words
from actcalc.method.figures import Figure
from actcalc.method.formula_guard import guarded

Cell = str | float | date | None
TYPES = {
    "csv": "text/csv; charset=utf-8",
    "xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
    "pdf": "application/pdf",
    "geojson": "application/geo+json",
    "ics": "text/calendar; charset=utf-8",
}


@dataclass(frozen=True)
class Export:
    title: str
    headers: Sequence[str]
    rows: Iterable[Sequence[Cell]]
    choices: Mapping[str, Sequence[str]] = field(default_factory=dict)
    """By header: what that column's cells offer in a workbook. Anything else only warns."""


def as_csv(*tables: Export) -> str:
    """Several tables follow one another, an empty row apart."""
    text = io.StringIO()
    writer = csv.writer(text)
    for index, table in enumerate(tables):
        if index:
            writer.writerow([])
        for row in chain([table.headers], table.rows):
            writer.writerow(_csv_cell(cell) for cell in row)
    return text.getvalue()


def as_xlsx(*tables: Export) -> bytes:
    import xlsxwriter  # Here, so that a worker starts without it.

    file = io.BytesIO()
    with xlsxwriter.Workbook(file, {"constant_memory": True}) as workbook:
        heading = workbook.add_format({"bold": True, "bg_color": "#e6eedb", "text_wrap": True})
        day = workbook.add_format({"num_format": "yyyy-mm-dd"})
        for table in tables:
            sheet = workbook.add_worksheet(table.title[:31])
            sheet.freeze_panes(1, 0)
            widths = [12] * len(table.headers)
            for y, row in enumerate(chain([table.headers], table.rows)):
                for x, cell in enumerate(row):
                    if isinstance(cell, str) and cell:
                        sheet.write_string(y, x, _inert(cell), None if y else heading)
                        widths[x] = max(widths[x], min(len(cell) + 2, 60))
                    elif isinstance(cell, int | float):
                        sheet.write_number(y, x, cell)
                    elif isinstance(cell, date):
                        sheet.write_datetime(y, x, cell, day)
            for x, width in enumerate(widths):
                sheet.set_column(x, x, width)
        _add_drop_downs(workbook, tables)
    return file.getvalue()


def _add_drop_downs(workbook: Any, tables: Sequence[Export]) -> None:
    """The lists stand on a hidden sheet, since one written into a rule ends at 255 letters."""
    from xlsxwriter.utility import xl_range_abs

    columns = [
        (sheet, table.headers.index(header), choices)
        for sheet, table in zip(workbook.worksheets(), tables, strict=True)
        for header, choices in table.choices.items()
    ]
    if not columns:
        return
    lists = workbook.add_worksheet("choices")
    lists.hide()
    top = 0
    for sheet, x, choices in columns:
        for y, choice in enumerate(choices, top):
            lists.write_string(y, 0, _inert(choice))
        rule = {
            "validate": "list",
            "source": f"=choices!{xl_range_abs(top, 0, top + len(choices) - 1, 0)}",
            "error_type": "warning",
            "error_message": _(
                "This is not on the list. You can keep it, and we will try to read it."
            ),
        }
        sheet.data_validation(1, x, sheet.xls_rowmax - 1, x, rule)
        top += len(choices)


def table_download(name: str, extension: str, *tables: Export) -> HttpResponse:
    if extension == "xlsx":
        return download(name, extension, as_xlsx(*tables))
    if extension == "csv":
        # Without the mark, Excel reads the file in the computer's own code page.
        return download(name, extension, as_csv(*tables).encode("utf-8-sig"))
    raise Http404


def download(name: str, extension: str, content: bytes) -> HttpResponse:
    stem = re.sub(r"""[\s\x00-\x1f"'*./:;<>?\\|%]+""", "-", name).strip("-")[:80] or "table"
    disposition = content_disposition_header(True, f"{stem}.{extension}")
    headers = {"Content-Disposition": disposition, "Cache-Control": "no-store"}
    return HttpResponse(content, TYPES[extension], headers=headers)


def _csv_cell(cell: Cell) -> Cell:
    if isinstance(cell, str):
        return guarded(cell)
    return int(cell) if isinstance(cell, float) and cell.is_integer() else cell


def _inert(text: str) -> str:
    # XlsxWriter copies a string of this shape into the file as markup.
    return f" {text}" if text.startswith("<r>") else text


def figures_table(figures: Iterable[Figure]) -> Export:
    headers = [_("Factor"), "key", _("Value"), _("Unit"), _("Basis"), _("Source"), "URL"]
    rows: list[list[Cell]] = [
        [words(f.label), f.key, f.value, words(f.unit), words(f.basis), words(f.source), f.url]
        for f in figures
    ]
    return Export(_("Factors"), headers, rows)
