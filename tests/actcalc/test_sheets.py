"""A file becomes sheets of text: its code page, and a workbook's merges, hidden rows and errors."""

import io
import random
import re
import unicodedata
import zipfile
from xml.etree import ElementTree

import pytest
import xlsxwriter
import xlwt
from django.conf import settings

from actcalc.method.problems import InputError
from actcalc.models import Country
from actcalc.tables.finding import read_table
from actcalc.tables.marks import xlsx
from actcalc.tables.sheets import open_sheets
from emissions.attendee_list import reading
from emissions.attendee_list.layout import LAYOUT
from emissions.method.journey import Cabin
from emissions.method.modes import Mode
from tests.files import as_ods, as_text, as_xlsx, sheets_of
from tests.letter_costs import place_names, saved_as
from trees.method.stands import ForestType
from trees.uploads import stand_table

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


def opened(text, code_page, forced=""):
    (sheet,) = open_sheets(saved_as(text, code_page), forced)
    return sheet.utf8.decode(), sheet.encoding, sheet.other_encodings


@pytest.mark.parametrize(
    ("code_page", "text"),
    [
        ("gbk", "City,Country\n北京,China\n成都,China\n哈尔滨,China\n"),
        ("gbk", "key,value,source\nfood.carnivorous,2600,北京调查\n"),
        ("cp1258", "Hà Nội,Việt Nam\nĐà Nẵng,Việt Nam\nHuế,Việt Nam\nCần Thơ,Việt Nam\n"),
        ("cp1258", "Hà Nội\nHải Phòng\nZürich\n"),
        ("mac_roman", "Hanoi\nMontréal\nZürich\nGöttingen\n"),
        ("cp1252", "Côte d’Ivoire\nLao People’s Democratic Republic\nSão Tomé\n"),
        ("cp1252", "Lao People’s Democratic Republic"),
        ("cp1252", "Volume (m³),Area – total"),
        *(("cp949", word) for word in ("서울", "대전", "김민수", "㈜한솔", "화천", "KTX열차")),
        ("cp949", "서울,金哲洙"),
    ],
)
def test_a_code_page_is_told_without_doubt(code_page, text):
    assert opened(text, code_page) == (text, code_page, ())


@pytest.fixture(scope="module")
def unseen_places():
    """None of them was counted for the letters' costs."""
    names = place_names(1)
    return names | {"mac_roman": [n for n in names["cp1252"] if not set(n) & set("ðþýšžÐÞÝŠŽ")]}


@pytest.mark.once
@pytest.mark.parametrize(
    "code_page", ["cp949", "gbk", "cp1251", "cp874", "cp1258", "cp1252", "mac_roman"]
)
def test_three_real_places_are_never_silently_misread(unseen_places, code_page):
    chance, right = random.Random(0), 0
    for _ in range(300):
        text = unicodedata.normalize("NFC", "\n".join(chance.sample(unseen_places[code_page], 3)))
        try:
            read, _encoding, others = opened(text, code_page)
        except InputError:
            continue
        assert read == text or code_page in others
        right += read == text
    assert right >= 280


def test_a_doubtful_file_offers_the_other_reading_both_ways():
    _text, guess, others = opened("Potosí", "mac_roman")
    assert {guess, *others} == {"mac_roman", "cp1252"}
    assert opened("Potosí", "mac_roman", "mac_roman") == ("Potosí", "mac_roman", ("cp1252",))
    assert opened("Potosí", "mac_roman", "cp1252") == ("Potos’", "cp1252", ("mac_roman",))


def test_a_forced_code_page_wins_and_the_likely_one_is_still_offered():
    assert opened("北京调查", "gbk", "cp949") == ("굇쑴딧꿴", "cp949", ("gbk",))


@pytest.mark.parametrize(
    ("code_page", "text"), [("koi8-r", "Москва,Бишкек"), ("big5", "台北,高雄")]
)
def test_another_code_page_is_refused_and_not_taken_for_chinese(code_page, text):
    with pytest.raises(InputError, match="cannot tell"):
        opened(text, code_page)


@pytest.mark.parametrize(("forced", "message"), [("cp949", "was chosen"), ("rot13", "mac_roman")])
def test_a_code_page_that_cannot_be_used_is_refused(forced, message):
    with pytest.raises(InputError, match=message):
        opened("Bogotá,Colombia", "cp1252", forced)


@pytest.mark.parametrize("text", ["Dili", "Hà Nội", "Đà", "Å", "서울", "Ош", "m²"])
def test_unicode_has_no_code_page(text):
    assert opened(text, "utf-8") == opened(text, "utf-16", "gbk") == (text, "", ())


@pytest.mark.parametrize(
    ("locale", "printed"),
    [
        ({"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}, "-> 조사 2026"),
        ({"PYTHONIOENCODING": "iso2022_jp"}, r"-> \uc870\uc0ac 2026"),
    ],
)
@pytest.mark.once
def test_a_command_prints_any_letter_under_any_locale(new_site, locale, printed):
    site = new_site()
    (site.folder / "f.csv").write_text("key,value,source\nfood.omnivorous,2000,조사 2026", "utf-8")
    assert printed in site.run("import_factors", "act-2023", "f.csv", "--dry-run", **locale).stdout


def drop_downs(workbook):
    """By column letter, the values that a spreadsheet would offer."""
    sheet = ElementTree.fromstring(
        zipfile.ZipFile(io.BytesIO(workbook)).read("xl/worksheets/sheet1.xml")
    )
    offered, sheets = {}, sheets_of(workbook)
    for rule in sheet.iterfind(".//{*}dataValidation"):
        assert (rule.get("type"), rule.get("errorStyle")) == ("list", "warning")
        column = re.fullmatch(r"(\w)2:\w1048576", rule.get("sqref"))[1]
        name, top, end = re.fullmatch(r"(\w+)!\$A\$(\d+):\$A\$(\d+)", rule[0].text).groups()
        offered[column] = [row[0] for row in sheets[name][int(top) - 1 : int(end)]]
    return offered


@pytest.mark.once
@pytest.mark.parametrize("language", dict(settings.LANGUAGES))
def test_all_that_the_attendee_template_offers_reads_back(db, client, place_index, language):
    workbook = client.get("/event/attendees.xlsx", headers={"accept-language": language}).content
    (sheet,) = open_sheets(workbook)
    headers, offered = next(sheet.rows(","))[1], drop_downs(workbook)

    def journeys(column):
        header = headers["ABCDEFG".index(column)]
        for value in offered[column]:
            table = read_table(as_text([[headers[0], header], ["Hanoi", value]]), LAYOUT)
            yield from (journey for journey, _ in reading.journeys_in(reading.read_groups(table)))

    assert ("Train" in offered["E"]) == (language == "en")
    *travelling, online = journeys("E")
    assert [journey.mode for journey in travelling] == [m for m in Mode if m is not Mode.BUS]
    assert online.reading.is_online
    assert [(j.cabin, j.reading.unread_cabin) for j in journeys("F")] == [(c, "") for c in Cabin]
    assert [journey.one_way for journey in journeys("G")] == [False, True]
    table = read_table(as_text([[headers[2]], *([name] for name in offered["C"])]), LAYOUT)
    found = reading.journeys_in(reading.read_groups(table))
    placed = {name: journey.place for name, (journey, _) in zip(offered["C"], found, strict=True)}
    assert [name for name, place in placed.items() if not place] == []
    assert {p.country for p in placed.values()} == {c.code for c in Country.objects.all()}


def test_all_that_the_stand_template_offers_reads_back(db, client):
    (offered,) = drop_downs(client.get("/trees/forest-inventory/stands.xlsx").content).values()
    rows = [stand_table.TEMPLATE.headers, *([kind, "", 90, 95, 1, 1] for kind in offered)]
    stands = stand_table.read_stands(read_table(as_text(rows), stand_table.LAYOUT))
    assert [stand.forest_type for stand in stands.values()] == list(ForestType)
