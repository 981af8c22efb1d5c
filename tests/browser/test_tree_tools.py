import pytest
from playwright.sync_api import expect

from tests.browser.actions import pages_of, press

pytestmark = pytest.mark.once


@pytest.mark.parametrize(
    ("tool", "typed", "shown"),
    [
        ("Planting planner", {"CO₂ to take up": "100"}, "716 trees"),
        ("Tiny forests", {"Number of tiny forests": "1"}, "79.5"),
        ("Urban greening credits", {"Conifer, tall": "1000"}, "2,714"),
        ("Forest inventory", {"Second year": "2011"}, "206"),
        ("Measured trees", {"paste the cells": "DBH,H,WD\n20,15,0.6"}, "430"),
    ],
)
def test_a_tool_works_and_prints(page, tool, typed, shown):
    page.goto("/trees/")
    page.get_by_role("link", name=tool).click()
    for label, value in typed.items():
        page.get_by_label(label).first.fill(value)
    press(page, "Work it out")
    if "paste the cells" in typed:
        press(page, "Work it out")
    expect(page.locator(".facts")).to_contain_text(shown)
    printed = " ".join(pages_of(page.pdf()))
    assert "Method and limits" in printed
    assert "Work it out" not in printed


def test_the_units_beside_the_boxes_follow_the_choice_at_once(page):
    def units():
        return [page.locator(f"#id_{n}_unit").inner_text().strip() for n in ("diameter", "height")]

    page.goto("/trees/tiny-forest/")
    page.get_by_label("Units").select_option("imperial")
    assert units() == ["in", "ft"]
    press(page, "Work it out")
    assert units() == ["in", "ft"]
    page.get_by_label("Units").select_option("metric")
    assert units() == ["cm", "m"]
