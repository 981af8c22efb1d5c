import pytest
from playwright.sync_api import expect

from tests.browser.actions import press

pytestmark = pytest.mark.once

FOCUSED = """() => {
  const at = document.activeElement;
  return at === document.body ? "" : (at.labels?.[0] ?? at).textContent.trim();
}"""


def tab_to(page, words):
    for _ in range(60):
        if page.evaluate(FOCUSED).startswith(words):
            return
        page.keyboard.press("Tab")
    raise AssertionError(f"Tab never reaches “{words}”")


def enter(page, words):
    tab_to(page, words)
    with page.expect_navigation():
        page.keyboard.press("Enter")


def open_up(page, words):
    tab_to(page, words)
    page.keyboard.press("Enter")


def type_in(page, words, text):
    tab_to(page, words)
    page.keyboard.type(text)


def test_a_year_by_keyboard_alone(page):
    page.goto("/")
    enter(page, "My year")
    enter(page, "Continue")
    tab_to(page, "A bit of everything")
    page.keyboard.press("ArrowDown")
    for _ in range(2):
        enter(page, "Continue")
    open_up(page, "Motorbike or scooter")
    enter(page, "Motorcycle")
    type_in(page, "How much", "1000")
    for _ in range(4):
        enter(page, "Continue")
    enter(page, "See the trees")
    # The average 23,999 kg, less 517 for the diet, and 12,000 km at 0.113; then less 3,612.
    expect(page.locator("#after-cuts")).to_contain_text("24.8")
    tab_to(page, "Burn 18% less fuel")
    page.keyboard.press("Space")
    expect(page.locator("#after-cuts")).to_contain_text("21.2")


def test_an_event_by_keyboard_alone(page):
    page.goto("/event/")
    type_in(page, "Length", "3")
    type_in(page, "Participants", "100")
    for _ in range(4):
        enter(page, "Continue")
    open_up(page, "Bus, train or boat")
    page.keyboard.press("Tab")
    enter(page, "Bus")
    type_in(page, "People who travel", "60")
    type_in(page, "Each person’s distance", "20")
    for _ in range(3):
        enter(page, "Continue")
    enter(page, "See the trees")
    open_up(page, "The working")
    expect(page.locator(".working")).to_contain_text("3,600 passenger-km", use_inner_text=True)
    page.reload()
    enter(page, "Print the summary")
    expect(page.locator(".front")).to_contain_text("100 participants")


def test_the_language_switch_keeps_what_is_typed_and_not_yet_sent(page):
    page.goto("/event/")
    type_in(page, "Participants", "250")
    open_up(page, "English")
    enter(page, "한국어")
    expect(page.get_by_label("참가자", exact=True)).to_have_value("250")
    page.get_by_label("행사 기간").fill("2")
    press(page, "계속")
    expect(page.locator("h1")).to_have_text("다른 도시에서 오는 사람이 있나요?")
    page.goto("/trees/tiny-forest/")
    page.get_by_label("작은 숲의 수").fill("17")
    open_up(page, "한국어")
    enter(page, "English")
    expect(page.get_by_label("Number of tiny forests")).to_have_value("17")
