import pytest
from pytest import approx

from trees.method.greening import removal_rate_from_counts

# Tables 7 and 17 of the paper: survivors only, and all trees.
PAPER = {
    ("evergreen", "tall"): (2.031006398, 8.505044143),
    ("deciduous", "tall"): (1.730164473, 9.548861033),
    ("conifer", "tall"): (2.616814029, 9.199477044),
    ("evergreen", "medium"): (0.082888505, 0.797997441),
    ("deciduous", "medium"): (0.056216986, 0.680879362),
    ("conifer", "medium"): (0.039549949, 0.476253455),
    # Printed as 0.046840168: one term of Table 14 is ten times too large.
    ("evergreen", "shrub"): (0.003434324, 0.046840168 - 0.0051921 * 0.9),
    ("deciduous", "shrub"): (0.002098837, 0.025809972),
    ("conifer", "shrub"): (0.002116508, 0.026099973),
}


@pytest.mark.parametrize(("kind", "size"), PAPER)
def test_the_papers_tables_to_five_digits(api, kind, size):
    answer = api("greening", {"kind": kind, "size": size})
    assert (answer["survivors_t"], answer["all_trees_t"]) == approx(PAPER[kind, size], rel=5e-6)


@pytest.mark.parametrize(("kind", "tonnes"), [("deciduous", 0.604762), ("conifer", 0.432820)])
def test_medium_trees_can_be_capped(api, kind, tonnes):
    answer = api("greening", {"kind": kind, "size": "medium", "cap_medium": True, "count": 10})
    assert answer["all_trees_t"] == approx(10 * tonnes, rel=5e-6)


@pytest.mark.parametrize(("rate", "years"), [(0, 100), (1, 1), (1, 300), (0.5, 2)])
def test_the_ends_of_the_ranges_give_numbers(api, rate, years):
    answer = api(
        "greening", {"kind": "conifer", "size": "tall", "removal_rate": rate, "years": years}
    )
    assert 0 <= answer["survivors_t"] <= answer["all_trees_t"] < 100


def test_the_papers_rates_follow_from_its_counts():
    assert removal_rate_from_counts(6_670_000, 380_000, 15, 35) == approx(0.027309, abs=5e-7)
    assert removal_rate_from_counts(139_790_000, 4_650_000, 15, 35) == approx(0.0256977, abs=5e-8)


def test_a_project_shares_its_net_credits(visitor):
    visitor.open("/trees/greening/?evergreen_tall=100&emissions_t=3.1").press("Add a stakeholder")
    visitor.press("Work it out", {"stakeholders-0-name": "<Nursery>", "stakeholders-0-years": "3"})
    assert "Net credits 100 200 847.4 <Nursery> 3 6 25.422 Not assigned 97 194" in visitor.text
    assert "not certified credits" in visitor.text
    assert len(visitor.page.select("svg.chart")) == 3
    assert "Nursery" not in visitor.press("Remove").page.select_one("#link")["value"]


def test_counts_take_the_place_of_the_rate(visitor):
    visitor.open(
        "/trees/greening/?conifer_tall=1&removal_tall=0.5&stock_tall=6,670,000&extra_tall=380000"
    )
    assert "Conifer, tall 1 0.027309" in visitor.text


@pytest.mark.parametrize(
    ("typed", "message"),
    [
        ({"removal_tall": "2.7"}, "removed each year: This must be 1 or less"),
        ({"stakeholders-0-years": "101"}, "add up to 101"),
        ({"extra_tall": "5"}, "More trees cannot be lost"),
        (
            dict.fromkeys(
                ["evergreen_tall", "deciduous_tall", "deciduous_medium", "evergreen_shrub"], ""
            ),
            "at least one",
        ),
    ],
)
def test_a_bad_project_gets_a_message(visitor, typed, message):
    assert message in visitor.open("/trees/greening/").press("Work it out", typed).errors


@pytest.mark.parametrize(
    ("query", "has_step", "declines"),
    [
        ("deciduous_medium=50&years=100", True, True),
        ("conifer_medium=50&years=17", True, False),
        ("deciduous_medium=50&years=16", False, False),
        ("deciduous_medium=50&years=100&cap_medium=on", False, True),
        ("evergreen_medium=50&years=100", False, True),
        ("deciduous_tall=50&years=20", False, False),
    ],
)
def test_a_fall_of_the_curve_is_explained_beside_it(visitor, query, has_step, declines):
    beside = visitor.open(f"/trees/greening/?{query}").within(".curves")
    assert ("The step at year 17" in beside, "removals outpace" in beside) == (has_step, declines)
