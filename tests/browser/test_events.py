import pytest
from playwright.sync_api import expect

from tests.browser.actions import fill, pages_of, press

pytestmark = pytest.mark.once

LIST = """참가자 명단,,,
,,,
성명,도시,국가,인원
갑,하노이,베트남,4
을,Cambridge,,2
병,Xyzzy,,1
합계,,,7
"""


def to_optional_part(page, part):
    page.goto("/event/")
    fill(page, {"Participants": "7", "Length": "2"})
    press(page, "Continue")
    page.goto(page.url.replace("/travellers/", "/review/"))
    page.get_by_role("link", name=f"Add {part}").click()
    fill(page, {"Town where": "Tokyo"})


def test_a_korean_excel_list_goes_from_upload_to_paper(any_page):
    page = any_page
    to_optional_part(page, "Journeys")
    press(page, "Upload a list")
    file = {"name": "명단.csv", "mimeType": "text/csv", "buffer": LIST.encode("cp949")}
    page.get_by_label("Choose a file").set_input_files(file)
    press(page, "Read the list")
    press(page, "Read the list this way")
    page.get_by_label("Cambridge, United Kingdom").check()
    press(page, "Save the answers")
    page.get_by_role("link", name="Go to the review").click()
    press(page, "See the trees")
    page.get_by_role("link", name="Print the summary").click()
    page.wait_for_load_state()
    front, working, cuts = pages_of(page.pdf(format="A4"))
    assert "could not place one person" in front
    assert "Flights, economy" in working
    assert "Tokyo (your host)" in cuts


def test_the_organiser_sees_an_answer_come_in(page, new_page):
    to_optional_part(page, "Survey")
    press(page, "Continue")
    press(page, "Open the survey")
    phone = new_page()
    phone.goto(page.get_by_label("Link for attendees").input_value())
    fill(phone, {"Where did": "Ulaanb", "nights": "2"})
    expect(phone.locator("#places option").first).to_have_attribute(
        "value", "Ulaanbaatar, Mongolia"
    )
    fill(phone, {"Where did": "Ulaanbaatar, Mongolia"})
    phone.get_by_label("Airplane, economy").check()
    press(phone, "Send")
    expect(page.locator("#replies")).to_contain_text("1 of 7 has answered", timeout=15_000)
    expect(page.locator("#running")).to_contain_text("Journeys")
    page.get_by_role("link", name="Poster").click()
    page.wait_for_load_state()
    assert len(pages_of(page.pdf(format="Letter"))) == 1
