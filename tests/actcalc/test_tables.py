import contextlib
import io
import zipfile

import pytest
import xlsxwriter
from hypothesis import given
from hypothesis import strategies as st

from actcalc.method.problems import InputError
from actcalc.output import exports
from actcalc.tables.columns import Column, Layout
from actcalc.tables.finding import ColumnQuestionError, read_table
from actcalc.tables.limits import TooLargeError
from actcalc.tables.table import read_rows
from tests.files import as_ods, as_text, as_xls, as_xlsx, sheets_of

pytestmark = pytest.mark.once

LAYOUT = Layout(
    [
        Column("city", "City", "town, 도시", hints="city", unless="host"),
        Column("size", "Size", "", if_numeric="attendees", numeric=True),
    ],
    needs=[("city",)],
)
ROWS = [["City", "Size"], ["Seoul, KR", 1.234], ["Dili", 1500]]
READ = [("Seoul, KR", 1.234), ("Dili", 1500)]


def read(data):
    table = read_table(data.encode() if isinstance(data, str) else data, LAYOUT)
    return list(read_rows(table, lambda row: (row.text("city"), row.value("size"))))


@pytest.mark.parametrize(
    "data",
    [
        as_text(ROWS),
        as_text(ROWS, encoding="utf-8-sig"),
        as_text(ROWS, encoding="utf-16"),
        as_text(ROWS, encoding="utf-16-be"),
        as_text(ROWS).replace(b"\r\n", b"\r"),
        "sep=;\nCITY ;size (kg)\nSeoul, KR;1,2340\nDili;1.500\n",
        "Our city list\t\n\t\nTown\tSize\nSeoul, KR\t1.234\n\nDili\t1,500.0\nTotal\t1501.234\n",
        as_text([["Name", *ROWS[0]], ["Kim", *ROWS[1]], ["Name", *ROWS[0]], ["Total", *ROWS[2]]]),
        as_text([["Host city", "Home city", "Attendees"], *(["Oslo", *row] for row in ROWS[1:])]),
        as_text([ROWS[0], ["", "(kg)"], *ROWS[1:]]),
        as_xlsx(ROWS),
        as_xlsx([["Read me"], ["Write each city on the next sheet"]], [], [[], ["List"], *ROWS]),
        as_xls(ROWS),
        as_ods(ROWS),
    ],
    ids=lambda data: ascii(data[:24]),
)
def test_a_table_reads_the_same_however_it_was_saved(data):
    assert read(data) == READ


@pytest.mark.parametrize(
    ("encoding", "town"),
    [
        *(("cp949", town) for town in ("서울", "울란바토르", "부산광역시")),
        *(("cp1251", town) for town in ("Ош", "Бишкек", "АЛМАТЫ", "астана")),
        *(("cp1252", town) for town in ("Zürich", "São Paulo", "Århus", "GÖTEBORG", "Düsseldorf")),
        *(("cp874", town) for town in ("กรุงเทพ", "เชียงใหม่", "ภูเก็ต", "น่าน")),
    ],
)
def test_one_word_is_enough_to_tell_a_code_page(encoding, town):
    assert read(f"city\nDili\n{town}\n".encode(encoding))[1][0] == town


def test_a_lone_column_is_not_split_at_its_commas():
    assert read("City\nSeoul, KR\nDili, TL\n") == [("Seoul, KR", None), ("Dili, TL", None)]


def test_a_column_of_names_is_not_taken_for_a_count():
    assert read("Attendees,City\nKim,Seoul\n") == [("Seoul", None)]


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (b"", "empty"),
        (b"City,Size\n", "no rows"),
        (b"%PDF-1.7 ...", "not a table"),
        (b"\x89PNG\r\n\x1a\n\x00\x00\x00\rIHDR\xff", "not a table"),
        (as_xlsx(ROWS)[:900], "cannot be opened"),
        (b"\xd0\xcf\x11\xe0" + bytes(600), "cannot be opened"),
        (b'City,Size\n"Seoul,1\nDili,2\n', "Row 2 has a quotation mark"),
        (b"City,Size\nSeoul,1,5\n", "more cells than the header"),
        (b"City;Size\nSeoul;1,500\n", "1500 or 1.5"),
        (b"City,Size\nSeoul,many\n", "not a number"),
        ("City\n東京都\n大阪府\n".encode("shift-jis"), "encoded"),
    ],
    ids=lambda value: ascii(value[:16]),
)
def test_what_cannot_be_read_is_refused_with_its_cause(data, message):
    with pytest.raises(InputError, match=message):
        read(data)


@pytest.mark.parametrize("data", ["A,B\nSeoul,1\n", "Home city,Work city\nSeoul,Dili\n"])
def test_a_column_that_cannot_be_told_is_a_question(data):
    with pytest.raises(ColumnQuestionError):
        read(data)


def test_a_second_sheet_of_the_same_kind_is_mentioned():
    assert "Sheet2" in read_table(as_xlsx(ROWS, ROWS[:2]), LAYOUT).notes[0].details.values()


def zip_bomb():
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        archive.writestr("xl/sharedStrings.xml", bytes(201 * 1024**2))
    return file.getvalue()


def far_corner():
    file = io.BytesIO()
    with xlsxwriter.Workbook(file) as workbook:
        sheet = workbook.add_worksheet()
        sheet.write("A1", "City")
        sheet.write("XFD1048576", "x")
    return file.getvalue()


@pytest.mark.parametrize(
    ("make", "message"),
    [
        (lambda: bytes(20 * 1024**2 + 1), "20 MB"),
        (lambda: b"City\n" + b"Dili\n" * 200_001, "200,000 rows"),
        (lambda: b"City" + b",x" * 1001, "1,000 columns"),
        (zip_bomb, "unpacks"),
        (far_corner, "too large to open"),
    ],
)
def test_too_much_is_refused_before_it_is_read(make, message):
    with pytest.raises(TooLargeError, match=message):
        read_table(make(), LAYOUT)


@given(st.binary() | st.text('City,Size;\t"\n\r 1.5é').map(lambda t: f"City,Size\n{t}".encode()))
def test_any_bytes_give_rows_or_a_message(data):
    with contextlib.suppress(InputError):
        assert read(data)


FORMULAS = ["=1+1", "+SUM(A1)", "-2+3", "@cmd", "'=kept"]


def test_exported_text_is_never_a_formula_and_reads_back_whole():
    table = exports.Export("List", ["City", "Size"], [[text, -1.5] for text in FORMULAS])
    assert all(line.startswith("'") for line in exports.as_csv(table).splitlines()[1:])
    assert read(exports.as_csv(table)) == [(text, -1.5) for text in FORMULAS]
    workbook = exports.as_xlsx(table)
    assert b"<f>" not in zipfile.ZipFile(io.BytesIO(workbook)).read("xl/worksheets/sheet1.xml")
    assert sheets_of(workbook)["List"][1:] == [[text, -1.5] for text in FORMULAS]
