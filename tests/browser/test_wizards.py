import re

import pytest
from playwright.sync_api import expect

from tests.browser.actions import fill, press, unfold


def to_trash(page):
    page.goto("/individual/")
    press(page, "Continue")
    press(page, "Continue")


def test_a_person_gets_the_worked_example(any_page):
    page = any_page
    to_trash(page)
    press(page, "Continue")
    for mode, amount in (("Petrol car", "500"), ("Subway", "1"), ("By hours or kilometres", "10")):
        press(page, mode)
        fill(page, {"How much": amount})
    for _ in range(4):
        press(page, "Continue")
    press(page, "See the trees")
    expect(page.locator(".headline")).to_contain_text(re.compile(r"26\.1\st.*188 trees", re.S))
    unfold(page)
    expect(page.locator(".working .total")).to_contain_text("26,131.57", use_inner_text=True)


def test_an_organiser_gets_the_worked_example_and_its_summary(any_page):
    page = any_page
    page.goto("/event/")
    fill(page, {"Name of the event": "Forest Week", "Participants": "100"})
    fill(page, {"First day": "2027-05-03", "Last day": "2027-05-05"})
    press(page, "Continue")
    page.get_by_label("Everyone lives in the town").check()
    press(page, "Continue")
    fill(page, {"A bit of everything": "80", "Vegetarian": "20"})
    press(page, "Continue")
    press(page, "Add a size of bag")
    fill(page, {"Size of one bag": "50", "Full bags": "10"})
    press(page, "Continue")
    press(page, "Bus")
    fill(page, {"People who travel": "60", "distance": "20"})
    press(page, "Petrol car")
    fill(page, {"People who travel": "40", "distance": "30", "in each vehicle": "2"})
    press(page, "Continue")
    fill(page, {"Nights in each room": "3"})
    page.get_by_label("Rooms", exact=True).fill("40")
    press(page, "Continue")
    fill(page, {"Shirts": "100", "Flyers": "500"})
    press(page, "Continue")
    press(page, "See the trees")
    page.get_by_role("link", name="Print the summary").click()
    expect(page.locator(".front")).to_contain_text("3–5 May 2027")
    expect(page.locator(".front")).to_contain_text("17 trees")
    expect(page.locator(".back .total")).to_contain_text("2,250.27")


@pytest.mark.once
def test_a_slider_speaks_and_moves_the_total_without_dragging(page):
    to_trash(page)
    slider = page.get_by_role("slider")
    expect(slider).to_have_attribute("aria-valuetext", "About average: 0.74 kg a day")
    for _ in range(3):
        page.get_by_role("button", name="More").click()
    expect(slider).to_have_attribute("aria-valuetext", "Very high: 4.54 kg a day")
    # 23,998.74 + (4.54 − 0.74) × 365 × 0.95 = 25,316.39
    expect(page.locator(".running-total")).to_contain_text("25.3")
    expect(page.locator("#announcer")).to_contain_text("25.3")
    assert page.get_by_role("button", name="Start again").bounding_box()["y"] < 740


@pytest.mark.once
def test_refresh_and_back_lose_nothing(page):
    to_trash(page)
    page.get_by_role("slider").fill("7")
    page.reload()
    expect(page.get_by_role("slider")).to_have_value("7")
    expect(page.locator(".running-total")).to_contain_text("25.3")
    press(page, "Continue")
    page.go_back()
    page.go_back()
    press(page, "Continue")
    expect(page.get_by_role("slider")).to_have_value("7")


@pytest.mark.once
def test_enter_continues_and_does_not_remove_a_row(page):
    to_trash(page)
    press(page, "Continue")
    press(page, "Taxi")
    fill(page, {"How much": "100"})
    with page.expect_navigation():
        page.keyboard.press("Enter")
    expect(page.locator("h1")).to_contain_text("electricity")
    expect(page.locator("#running")).to_contain_text("Transport")


@pytest.mark.once
def test_back_after_start_again_shows_nothing(page):
    to_trash(page)
    page.get_by_role("slider").fill("7")
    press(page, "Continue")
    press(page, "Start again")
    page.go_back()
    expect(page.locator("h1")).to_have_text("Where do you live?")
    expect(page.locator(".running-total")).to_contain_text("24.0")


@pytest.mark.once
def test_unsent_typing_outlives_back_but_not_start_again(page):
    page.goto("/")
    page.goto("/event/")
    fill(page, {"Name of the event": "Secret party"})
    page.go_back()
    page.go_forward()
    expect(page.get_by_label("Name of the event")).to_have_value("Secret party")
    press(page, "Start again")
    page.go_back()
    expect(page.get_by_label("Name of the event")).to_have_value("")


@pytest.mark.once
def test_the_api_docs_come_from_this_site(page):
    page.goto("/api/v1/docs")
    expect(page.get_by_text("/api/v1/individual").first).to_be_visible()
