"""Markup and formula text, typed into every text field, stays text on every page and export."""

import csv
import io
import zipfile

import pytest

from emissions.models import Edition, FuelStudy
from tests.examples import begin_event, go_to
from tests.files import as_text, upload
from tests.staff import edit, factor, page_of
from trees.models import Species

TEXT = "=1+1\"'><x-evil>{{7}}%s"
pytestmark = pytest.mark.usefixtures("place_index")


def assert_inert(visitor, *urls):
    for url in urls or [visitor.url]:
        if url != visitor.url:
            visitor.open(url)
        assert not visitor.page.select("x-evil"), url
        assert "x-evil" in visitor.response.text, url


def assert_no_formula(visitor, *urls):
    for url in urls:
        text = visitor.open(url % "csv").response.content.decode("utf-8-sig")
        cells = [cell for row in csv.reader(io.StringIO(text)) for cell in row if "x-evil" in cell]
        assert cells, url
        assert not any(cell.startswith("=") for cell in cells)
        workbook = zipfile.ZipFile(io.BytesIO(visitor.open(url % "xlsx").response.content))
        sheets = [workbook.read(name) for name in workbook.namelist() if "worksheets/" in name]
        assert not any(b"<f>" in sheet or b"<x-evil" in sheet for sheet in sheets)


def test_in_an_event(visitor, publisher):
    begin_event(visitor, "journeys", name=TEXT, organiser=TEXT)
    assert_inert(visitor.press("Save", host=TEXT, candidate_hosts=TEXT))
    visitor.press("Type a journey", host="Seoul", candidate_hosts="")
    assert_inert(visitor.press("Save", {"journeys-0-origin": TEXT}))
    assert_inert(
        go_to(visitor, "upload").press("Read", file=upload(as_text([[TEXT, "B"], [TEXT, TEXT]])))
    )
    rows = [[f"City {TEXT}", "Mode", "Cabin"], [TEXT, TEXT, TEXT]]
    assert_inert(go_to(visitor, "upload").press("Read", file=upload(as_text(rows), "<x-evil>.csv")))
    assert_inert(visitor.press("Read"))
    survey = (
        go_to(visitor, "survey").press("Continue").press("Open").page.select_one("#link")["value"]
    )
    assert_inert(visitor, "../poster/", "../about/", "../review/")
    result = visitor.press("See the trees").url
    assert_inert(
        visitor, result, f"{result}summary/", f"{result}recalculate/", "/event/start-again/", survey
    )
    assert_inert(visitor.press("Send", origin=TEXT, nights=TEXT))
    assert_inert(publisher, "/admin/emissions/result/")
    assert_no_formula(visitor, f"{result}working.%s")


def test_in_the_tree_tools(visitor):
    assert_inert(visitor.open("/trees/greening/").press("Work", {"stakeholders-0-name": TEXT}))
    assert_no_formula(visitor, visitor.url.replace("%", "%%") + "&export=%s")
    assert_inert(visitor.open("/trees/forest-inventory/").press("Work", {"stands-0-species": TEXT}))
    assert_no_formula(visitor, f"{visitor.url}?export=%s")
    sheet = as_text(
        [["Species", f"DBH {TEXT}", "H"], [TEXT, 20, 15], [TEXT, 20, 15], ["Oak", TEXT, 1]]
    )
    assert_inert(visitor.open("/trees/measured-trees/").press("Work", file=upload(sheet)))
    assert_inert(visitor.press("Work"))
    assert_no_formula(visitor, f"{visitor.url}?export=%s")


def test_in_what_staff_type(publisher, visitor):
    edition = Edition.objects.get(is_default=True)
    edit(publisher, factor("lodging.kg_per_night"), source=TEXT, note=TEXT, caution=TEXT, why=TEXT)
    edit(publisher, edition, name=TEXT, description=TEXT)
    edit(
        publisher,
        Species.objects.get(slug="pinus-densiflora"),
        common_name=TEXT,
        scientific_name=TEXT,
    )
    edit(publisher, FuelStudy.objects.first(), name=TEXT)
    publisher.open("/admin/actcalc/branding/").press("Save", name=TEXT, tagline=TEXT)
    result = (
        go_to(begin_event(visitor, "lodging").press("Continue", lodging_nights="1"), "review")
        .press("See")
        .url
    )
    assert_inert(visitor, "/", "/individual/", "/methodology/", result, f"{result}summary/")
    assert_inert(visitor, "/trees/species/", "/trees/species/pinus-sylvestris/", "/trees/planner/")
    assert_inert(
        publisher, "/admin/actcalc/edit/", "/admin/emissions/factor/", "/admin/trees/species/"
    )
    assert_no_formula(visitor, f"{result}working.%s", "/trees/species/?export=%s")
    assert_no_formula(
        publisher, page_of(edition, "export").rstrip("/") + ".%s", "/admin/trees/species/export.%s"
    )
