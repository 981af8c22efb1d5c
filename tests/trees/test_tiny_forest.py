import pytest
from pytest import approx

from tests.files import sheets_of
from tests.staff import edit
from trees.models import Coefficient

TREE = {"diameter_cm": 40, "height_m": 15, "age_years": 10}


def test_the_published_examples(api):
    answer = api("tiny-forest", TREE | {"forests": 10, "employees": 100})
    assert answer["kg_per_tree_per_year"] == approx(132.448, abs=5e-4)
    assert (answer["kg_per_year"], answer["employee_kg_per_year"]) == approx(
        (794_690, 470_000), abs=1
    )
    assert answer["forests_needed"] == 6
    young = api("tiny-forest", {"diameter_cm": 10, "height_m": 6, "age_years": 5})
    assert young["kg_per_tree_per_year"] == approx(11.037, abs=5e-4)


def test_the_estimate_drops_at_exactly_eleven_inches(api):
    below, at = (
        api("tiny-forest", TREE | {"diameter_cm": cm})["kg_per_year"] for cm in (27.9399, 27.94)
    )
    assert at / below == approx(0.6, abs=1e-4)


def test_the_page_opens_on_the_example_with_all_nine_steps(visitor):
    visitor.open("/trees/").follow("Tiny forests")
    assert "Share covered 169%" in visitor.within(".facts")
    assert {cell.text[0] for cell in visitor.page.select(".data tbody th")} >= set("123456789")
    assert "27.94 cm, where the estimate drops by 40" in visitor.text


def test_imperial_gives_the_same_and_the_link_and_export_follow(visitor):
    visitor.open("/trees/tiny-forest/").press(
        "Work it out", units="imperial", diameter="15,748031", height="49.212598"
    )
    visitor.open(visitor.page.select_one("#link")["value"])
    assert visitor.values()["units"] == "imperial"
    steps = sheets_of(visitor.follow("Excel").response.content)["The nine steps"]
    assert steps[8][2] == approx(132.448, abs=5e-4)


@pytest.mark.parametrize(
    ("typed", "message"),
    [
        ({"age_years": "0"}, "Its age: This must be 0.1 or more"),
        ({"height": "400"}, "Its height: This must be 130 or less"),
        ({"height": "500", "units": "imperial"}, "426 or less"),
    ],
)
def test_an_impossible_tree_gets_a_message(visitor, typed, message):
    assert message in visitor.open("/trees/tiny-forest/").press("Work it out", typed).errors


def test_staff_edit_a_coefficient_with_history(editor, api):
    edit(editor, Coefficient.objects.get(key="tiny_forest.trees"), value="300")
    assert api("tiny-forest", TREE)["kg_per_year"] == approx(300 * 132.448, rel=1e-5)
    assert "600 → 300" in editor.open("/admin/actcalc/edit/").text


def test_no_share_is_given_of_a_vanishing_footprint(api):
    assert api("tiny-forest", TREE | {"footprint_t": 5e-324})["share_covered"] is None


def test_a_visitor_sets_the_trees_in_a_forest(visitor, api):
    answer = api("tiny-forest", TREE | {"trees_per_forest": 250})
    assert answer["kg_per_year"] == approx(250 * 132.448, rel=1e-5)
    assert visitor.open("/trees/tiny-forest/").values()["trees_per_forest"] == "600"
    visitor.press("Work it out", trees_per_forest="300")
    assert "Share covered 85%" in visitor.within(".facts")
    assert "600" not in visitor.within("#findings")
    assert "Share covered 169%" in visitor.press("Work it out", trees_per_forest="").text
