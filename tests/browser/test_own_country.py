"""A year by the country's own figures, on a phone, for people who know no kWh."""

import pytest
from playwright.sync_api import expect

from tests.browser.actions import fill, press

pytestmark = [pytest.mark.once, pytest.mark.parametrize("has_script", [True, False])]


def begin(new_page, has_script, language, country):
    page = new_page(locale=language, java_script_enabled=has_script)
    page.goto("/?lang=en")
    page.get_by_role("link", name="My year").click()
    expect(page.locator("[name=country] option:checked")).to_have_text(country)
    page.get_by_label("My country’s own figures").check()
    go_on(page, 3)
    return page


def go_on(page, steps):
    for _ in range(steps):
        press(page, "Continue")


def shows(page, selector, *texts):
    for text in texts:
        expect(page.locator(selector)).to_contain_text(text, use_inner_text=True)


def test_a_student_in_laos_cooks_on_charcoal_and_rides_a_tuk_tuk(new_page, has_script):
    page = begin(new_page, has_script, "lo", "Laos")
    press(page, "Tuk-tuk")
    fill(page, {"How much": "100"})
    go_on(page, 1)
    shows(page, "[data-meaning]", "About average for Laos")
    go_on(page, 1)
    press(page, "Charcoal")
    go_on(page, 2)
    press(page, "See the trees")
    # 2,111.79 − 306.07 for the average fuel + 180 × 1.726 + 1,200 × 0.1135 = 2,252.60
    shows(page, ".headline", "2.3 t", "likely 1.7 to 2.8 t")
    shows(page, "#average", "The average in Laos", "2.1 t")
    shows(page, "#advice", "Charcoal: cook on bottled gas instead")
    assert "kWh" not in page.locator("main").inner_text()


def test_a_family_in_mongolia_heats_with_sacks_of_coal(new_page, has_script):
    page = begin(new_page, has_script, "mn", "Mongolia")
    go_on(page, 2)
    press(page, "Coal")
    expect(page.get_by_label("Each one holds")).to_be_hidden()
    page.get_by_label("Counted in").select_option(label="sacks")
    page.get_by_label("How often").select_option(label="a month")
    fill(page, {"How much": "20", "Each one holds": "25", "Months": "8", "People in your": "5"})
    go_on(page, 2)
    press(page, "See the trees")
    # 6,468.65 − 1,105.21 for the average fuel + 2,323.96 = 7,687.40
    shows(page, ".headline", "7.7 t")
    shows(page, "#advice", "Coal: waste less heat, and use 20% less", "Saves 460 kg")
    assert "kWh" not in page.locator("main").inner_text()

    page.get_by_role("link", name="Switch to “AFoCO’s published method”").click()
    shows(page, "#cautions", "Korea’s grid", "the same answers give 7.7 t")
    press(page, "Save it as a new result")
    # The published 23,998.74 − 41,147.9 × 0.4781 for its fuel + the same coal = 6,649.89
    shows(page, ".headline", "6.6 t")
