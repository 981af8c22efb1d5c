import subprocess

import pytest

from actcalc.output.pdf import is_available as can_make_pdfs
from tests.browser.actions import need, pages_of, press, scanned
from tests.examples import EVENT

pytestmark = pytest.mark.once

CROWDED = EVENT | {
    "name": "아시아산림협력기구 국제 산림 주간 " * 6,
    "organiser": "The Secretariat of a Rather Long-Named Organisation " * 2,
    "start_date": "2026-12-30",
    "end_date": "2027-01-01",
    "mix": {"pinus-densiflora": 50, "pinus-koraiensis": 25, "quercus": 25},
    "diets": {"vegetarian": 20},
    "host": "Seoul, KR",
    "journeys": [{"origin": place} for place in ("Hanoi", "Xyzzy", "Xyzzy, Thailand")],
}


def printed(page, event, paper="A4"):
    url = page.request.post("/api/v1/event", data=event | {"save": True}).json()["url"]
    page.goto(f"{url}summary/")
    return url, page.pdf(format=paper)


@pytest.mark.parametrize("paper", ["A4", "Letter"])
def test_the_usual_summary_is_two_pages(page, paper):
    front, back = pages_of(printed(page, EVENT, paper)[1])
    assert all(words in front for words in ("Forest Week", "17 trees", "act-2023", "Planting plan"))
    assert back.startswith("The working")


@pytest.mark.parametrize("edition", ["act-2023", "national-2026"])
@pytest.mark.parametrize("paper", ["A4", "Letter"])
def test_a_crowded_front_still_fits_one_page(page, paper, edition):
    front, back, *_ = pages_of(printed(page, CROWDED | {"edition": edition}, paper)[1])
    assert "Scan to check" in front
    assert back.startswith("The working")


@pytest.mark.parametrize("paper", ["A4", "Letter"])
def test_an_actual_summary_has_its_plan_overleaf(page, paper):
    saved = page.request.post("/api/v1/event", data=CROWDED | {"save": True}).json()
    page.goto(saved["private_url"])
    page.get_by_text("Revise or delete it").click()
    press(page, "Revise the answers")
    page.get_by_label("Actual: what took place").check()
    press(page, "See the trees")
    page.goto(f"{page.url}summary/")
    front, back, *_ = pages_of(page.pdf(format=paper))
    assert all(words in front for words in ("Actual footprint", "planned)", "Scan to check"))
    assert back.startswith("Planned and actual")


def test_the_printed_qr_code_opens_the_result(page, site, tmp_path):
    url, pdf = printed(page, EVENT)
    assert scanned(pdf, tmp_path) == site.url + url


@pytest.mark.parametrize(
    ("name", "font"), [("산림 주간", b"CJK"), ("สัปดาห์ป่าไม้", b"Thai"), ("សប្តាហ៍ព្រៃឈើ", b"Khmer")]
)
def test_names_print_in_a_font_for_their_script(page, name, font):
    fonts = subprocess.run([need("fc-list")], capture_output=True).stdout
    if not any(b"Noto" in line and font in line for line in fonts.splitlines()):
        pytest.skip(f"no Noto font for {font.decode()}")
    assert font in printed(page, EVENT | {"name": name})[1]


@pytest.mark.parametrize(
    ("edition", "changes"),
    [
        ("act-2023", {}),
        ("national-2026", {}),
        ("national-2026", {"mix": None, "organiser": "The Secretariat"}),  # The grove stays tall.
    ],
)
@pytest.mark.parametrize(("locale", "last_words"), [("en", "Scan to check"), ("ko", "스캔하면")])
def test_a_crowded_front_holds_the_map_and_the_host_on_one_page(
    new_page, locale, last_words, edition, changes
):
    page = new_page(locale=locale)
    host = "San Fernando del Valle de Catamarca"
    where = {"name": f"{host}, Argentina", "lat": -28.5, "lon": -65.8, "country": "AR"}
    url, a4 = printed(page, CROWDED | {"edition": edition, "host_place": where} | changes)
    pdfs = [a4, page.pdf(format="Letter")]
    if can_make_pdfs():
        pdfs.append(page.request.get(f"{url}summary.pdf?lang={locale}").body())
    for front, *_ in map(pages_of, pdfs):
        assert last_words in front
        assert host in front
        assert ("Hanoi" if locale == "en" else "하노이") in front
    page.emulate_media(media="print")
    page.set_viewport_size({"width": 680, "height": 900})  # A4 within its margins.
    table, figure, note = (
        page.locator(f".beside-map > {part}").bounding_box() for part in ("table", "figure", "p")
    )
    assert table["x"] + table["width"] < figure["x"]
    assert figure["y"] + figure["height"] <= note["y"]
