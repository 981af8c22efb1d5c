"""A workshop with delegates from every member, from its plan to its actual summary."""

import pytest
from playwright.sync_api import expect

from tests.browser.actions import fill, pages_of, press

pytestmark = pytest.mark.once


def plan(page):
    page.goto("/event/?country=VN")
    fill(page, {"Name of the event": "Workshop", "Participants": "120", "Length": "3"})
    press(page, "Continue")
    page.get_by_label("Yes, and I know").check()
    press(page, "Continue")
    fill(page, {"Town where": "Da Nang"})
    members = page.locator("details", has_text="each member country").locator("input").all()
    assert len(members) == 16
    for box in members:
        box.fill("6")
    page.get_by_label("Vietnam").fill("30")
    yield "journeys"
    press(page, "Continue")
    page.get_by_role("radio", name="Da Nang, Vietnam").check()
    yield "places"
    press(page, "Save the answers")
    page.get_by_role("link", name="Continue").click()
    fill(page, {"Vegetarian": "15"})
    press(page, "Continue")
    page.get_by_role("radio", name="A bit of everything").check()
    yield "food"
    for _ in range(3):
        press(page, "Continue")
    press(page, "Use 90 rooms for 3 nights")
    yield "lodging"
    for _ in range(2):
        press(page, "Continue")
    expect(page.locator(".recap").first).to_contain_text("30 people · In the same town")
    page.get_by_role("radio", name="Planned").check()
    yield "review"
    press(page, "See the trees")
    yield "planned"


def correct(page):
    page.goto("/")
    yield "home"
    page.get_by_role("link", name="Go on with “Workshop”").click()
    page.get_by_role("link", name="Change Event").click()
    page.get_by_label("Participants").fill("104")
    press(page, "Save and review")
    expect(page.locator(".recap").first).to_contain_text("everyone else (89 people)")
    expect(page.locator(".caution", has_text="120")).to_contain_text("104")
    page.get_by_role("radio", name="Actual").check()
    page.get_by_label("Let earlier links point").check()
    yield "second-review"
    press(page, "See the trees")
    yield "actual"


def printed(page):
    page.get_by_role("link", name="Print the summary").click()
    page.wait_for_load_state()
    return pages_of(page.pdf(format="A4"))


def test_it_is_planned_reopened_corrected_and_printed_beside_its_plan(any_page):
    page = any_page
    list(plan(page))
    old_link, old_total = page.url, page.locator(".headline strong").first.inner_text()
    front = printed(page)[0]
    for words in ("Planned footprint", "Da Nang", "120"):
        assert words in front
    list(correct(page))
    front, second, *_ = printed(page)
    for words in ("Actual", "Da Nang", "104"):
        assert words in front
    assert " ".join(old_total.split()) in second
    page.goto(old_link)
    expect(page.locator(".headline strong").first).to_have_text(old_total)
    expect(page.locator("main")).to_contain_text("later summary")
