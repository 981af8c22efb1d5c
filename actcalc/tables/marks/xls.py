"""An XLS file's marks."""

import io

import xlrd

from actcalc.tables.marks.found import Marks


def read_marks(data: bytes, names: list[str]) -> dict[str, Marks]:
    try:
        return _marks(data, names)
    except MemoryError:
        raise
    except Exception:
        # xlrd is stricter than calamine, and has no one kind of error. The cells are still good.
        return {}


def _marks(data: bytes, names: list[str]) -> dict[str, Marks]:
    book = xlrd.open_workbook(
        file_contents=data,
        logfile=io.StringIO(),  # Its warnings would go to the standard output, among the sheets.
        formatting_info=True,
        on_demand=True,
        ragged_rows=True,
        ignore_workbook_corruption=True,
    )
    sheets: dict[str, Marks] = {}
    for name in set(names) & set(book.sheet_names()):
        sheet = book.sheet_by_name(name)
        hidden = [range(y, y + 1) for y, row in sheet.rowinfo_map.items() if row.hidden]
        marks = sheets[name] = Marks(hidden)
        for y in range(sheet.nrows):
            for x, kind in enumerate(sheet.row_types(y)):
                if kind == xlrd.XL_CELL_ERROR:
                    text = xlrd.error_text_from_code.get(sheet.cell_value(y, x), "#VALUE!")
                    marks.add_error(y, x, text)
        book.unload_sheet(name)
    return sheets
