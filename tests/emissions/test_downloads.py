import csv
import io
import subprocess

import pytest
from pypdf import PdfReader
from pytest import approx

from actcalc.output import pdf
from actcalc.reference import worker_cache
from tests.examples import EVENT
from tests.files import sheets_of

NAME = '=HYPERLINK("x")\u202e/산림'


@pytest.fixture
def result(api, visitor):
    return visitor.open(api("event", EVENT | {"name": NAME, "save": True})["url"])


def test_the_result_marks_what_was_not_measured(result):
    assert "Freight Not measured" in result.within(".nine")
    assert len(result.page.select(".nine tr")) == 9


def test_the_workbook_holds_the_working(result):
    sheets = sheets_of(result.follow("Excel").response.content)
    lines = sheets["The working"][1:]
    assert sum(row[2] * row[4] for row in lines) == approx(2250.27, abs=0.005)
    assert ["Name of the event", NAME] in sheets["Summary"]
    assert "/" not in result.response["Content-Disposition"]


def test_a_name_is_no_formula_in_the_csv(result):
    rows = csv.reader(io.StringIO(result.follow("CSV").response.content.decode("utf-8-sig")))
    assert ["Name of the event", f"'{NAME}"] in rows


@pytest.mark.skipif(not pdf.is_available(), reason="no Pango")
def test_the_pdf_is_the_summary_in_every_members_script(api, visitor):
    if b"Noto Sans Khmer" not in subprocess.run(["fc-list"], capture_output=True).stdout:
        pytest.skip("no Noto fonts")
    scripts = {"CJK": "산림", "Thai": "ป่าไม้", "Khmer": "ព្រៃឈើ"}
    scripts |= {"Myanmar": "သစ်တော", "Tibetan": "ནགས་ཚལ"}
    event = EVENT | {
        "name": " ".join(scripts.values()),
        "organiser": "Rừng Өвөр Қазақ ປ່າ",
        "save": True,
    }
    content = visitor.open(api("event", event)["url"]).follow("PDF").response.content
    front, back = PdfReader(io.BytesIO(content)).pages
    fonts = " ".join(
        font.get_object()["/BaseFont"] for font in front["/Resources"]["/Font"].values()
    )
    assert all(script in fonts for script in scripts), fonts
    assert all(word in front.extract_text() for word in ("Rừng Өвөр Қазақ", "ປ"))
    assert "2,250.27" in back.extract_text()


def test_without_pango_the_browser_prints(result, monkeypatch):
    monkeypatch.setattr(pdf, "is_available", lambda: False)
    worker_cache.announce_edit()  # Drops the pages that were cached while it was there.
    assert "PDF" not in result.open(result.url).within(".panel")
    assert "choose “Save as PDF”" in result.open("summary.pdf").text
