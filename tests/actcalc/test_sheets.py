"""A file becomes sheets of text: its code page, and a workbook's merges, hidden rows and errors."""

import io
import re
import zipfile

import pytest
import xlsxwriter
import xlwt

from actcalc.tables.marks import xlsx
from actcalc.tables.sheets import open_sheets
from tests.files import as_ods, as_xlsx

# Each format holds this table at B2, after a first sheet with no marks. Rows 4 and 7 are hidden.
MARKED = {
    2: ["Town", "People", "km"],
    3: ["Hanoi", "4", "2739"],
    4: ["Hanoi", "4", "#DIV/0!"],
    5: ["Dili", "4", "#N/A"],
    6: ["#REF!", "", ""],
}


def marked_xlsx():
    file = io.BytesIO()
    with xlsxwriter.Workbook(file) as workbook:
        workbook.add_worksheet().write("A1", "Read me")
        sheet = workbook.add_worksheet("R&D 명단")
        sheet.write_row("B2", MARKED[2])
        sheet.merge_range("B3:B4", "Hanoi")
        sheet.merge_range("C3:C5", "")
        sheet.write_row("C3", [4, 2739])
        sheet.write("B5", "Dili")
        for cell, error in [("D4", "#DIV/0!"), ("D5", "#N/A"), ("B6", "#REF!")]:
            sheet.write_formula(cell, "=1/0", None, error)
        for y in (3, 6):
            sheet.set_row(y, options={"hidden": True})
    return file.getvalue()


def marked_xls():
    file, workbook = io.BytesIO(), xlwt.Workbook()
    workbook.add_sheet("First").write(0, 0, "Read me")
    sheet = workbook.add_sheet("R&D 명단")
    for x, header in enumerate(MARKED[2], 1):
        sheet.write(1, x, header)
    sheet.write_merge(2, 3, 1, 1, "Hanoi")
    sheet.write_merge(2, 4, 2, 2, 4)
    sheet.write(2, 3, 2739)
    sheet.write(4, 1, "Dili")
    for y, x, code in [(3, 3, 0x07), (4, 3, 0x2A), (5, 1, 0x17)]:
        sheet.row(y).set_cell_error(x, code)
    sheet.row(3).hidden = sheet.row(6).hidden = True
    workbook.save(file)
    return file.getvalue()


def marked_ods():
    def cell(value, more=""):
        kind = '"string"' if isinstance(value, str) else f'"float" office:value="{value}"'
        return element(f"office:value-type={kind} {more}", value)

    def element(attributes, text):
        return f"<table:table-cell {attributes}><text:p>{text}</text:p></table:table-cell>"

    def row(*cells, more=""):
        return f"<table:table-row {more}><table:table-cell/>{''.join(cells)}</table:table-row>"

    failed = 'table:formula="of:=1/0" office:value-type='
    error = (
        f'{failed}"string" office:string-value="" xmlns:calcext="urn:x" calcext:value-type="error"'
    )
    covered = '<table:covered-table-cell table:number-columns-repeated="{}"/>'.format
    down = 'table:number-rows-spanned="{}"'.format
    rows = [
        row(),
        row(*map(cell, MARKED[2])),
        row(cell("Hanoi", down(2)), cell(4, down(3)), cell(2739)),
        row(covered(2), element(error, "#DIV/0!"), more='table:visibility="filter"'),
        row(cell("Dili"), covered(1), element(f'{failed}"float" office:value="0"', "#N/A")),
        row(element(error, "#REF!")),
        row(more='table:visibility="collapse" table:number-rows-repeated="1048570"'),
    ]
    table = f'</table:table><table:table table:name="R&amp;D 명단">{"".join(rows)}</table:table>'
    return edited(as_ods([["Read me"]]), "content.xml", "</table:table>", table)


def edited(workbook, part, pattern, replacement):
    file, source = io.BytesIO(), zipfile.ZipFile(io.BytesIO(workbook))
    with zipfile.ZipFile(file, "w") as archive:
        for name in source.namelist():
            content = source.read(name)
            if name.endswith(part):
                content, count = re.subn(pattern, replacement, content.decode())
                assert count
            archive.writestr(name, content)
    return file.getvalue()


def respelt(pattern, replacement):
    return lambda: edited(marked_xlsx(), "sheet2.xml", pattern, replacement)


WORKBOOKS = {
    "xlsx": marked_xlsx,
    "xls": marked_xls,
    "ods": marked_ods,
    "hidden is true": respelt('hidden="1"', 'hidden="true"'),
    "hidden is false": respelt('<row r="5"', '<row hidden="false" r="5"'),
    "no height": respelt('hidden="1"', 'ht="0"'),
    "single quotes": respelt(r' (r|t|hidden)="(\w+)"', r" \1='\2'"),
    "prefixed": respelt(r"<(row|c|v)\b|</(row|c|v)>", lambda m: re.sub("</?", r"\g<0>x:", m[0])),
    "few addresses": respelt(' r="([3-7]|[CD][23])"', ""),
    "absolute paths": lambda: edited(marked_xlsx(), "xml.rels", '"worksheets', '"/xl/worksheets'),
}


@pytest.mark.parametrize("kind", WORKBOOKS)
def test_merges_hidden_rows_and_errors_come_through(kind):
    first, sheet = open_sheets(WORKBOOKS[kind]())
    assert dict(sheet.rows(",")) == MARKED
    assert sheet.hidden_rows == {4}
    assert sheet.merged_cells == {(4, 1), (5, 1)}
    assert not first.hidden_rows | first.merged_cells


@pytest.mark.parametrize("size", [1, 7, 100])
def test_a_mark_is_found_wherever_a_chunk_ends(monkeypatch, size):
    monkeypatch.setattr(xlsx, "CHUNK_BYTES", size)
    (marks,) = xlsx.read_marks(zipfile.ZipFile(io.BytesIO(marked_xlsx())), ["R&D 명단"]).values()
    assert marks.hidden == [range(3, 4), range(6, 7)]
    assert marks.errors == {3: {3: "#DIV/0!"}, 4: {3: "#N/A"}, 5: {1: "#REF!"}}


@pytest.mark.parametrize("error", ["#NAME?", "#NULL!", "#NUM!", "#VALUE!", "#SPILL!", "#CALC!"])
def test_an_error_far_to_the_right_keeps_its_text_and_place(error):
    cell = f'<c r="AB1" t="e"><v>{error}</v></c></row>'
    (sheet,) = open_sheets(edited(as_xlsx([["Hanoi"]]), "sheet1.xml", "</row>", cell))
    assert dict(sheet.rows(",")) == {1: ["Hanoi", *[""] * 26, error]}


def test_an_error_with_no_address_follows_the_cell_before():
    cell = '<c t="e"><v>#REF!</v></c></row>'
    (sheet,) = open_sheets(edited(as_xlsx([["Hanoi"]]), "sheet1.xml", "</row>", cell))
    assert dict(sheet.rows(",")) == {1: ["Hanoi", "#REF!"]}


def merged(rows, *ranges):
    cells = "".join(f'<mergeCell ref="{each}"/>' for each in ranges)
    merges = f"</sheetData><mergeCells>{cells}</mergeCells>"
    return open_sheets(edited(as_xlsx(rows), "sheet1.xml", "</sheetData>", merges))[0]


def test_a_row_merged_only_to_be_taller_stays_one_row():
    sheet = merged([["Hanoi", 4], [], ["Dili", 1]], "A1:A2", "B1:B2")
    assert dict(sheet.rows(",")) == {1: ["Hanoi", "4"], 3: ["Dili", "1"]}
    assert not sheet.merged_cells


def test_a_merged_count_typed_as_text_is_a_repeated_number():
    assert merged([["Kim", "2명", "Seoul"], ["Lee"]], "B1:B2", "C1:C2").merged_cells == {(2, 1)}
