import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from actcalc.models import Country
from actcalc.reference import worker_cache
from emissions.method.choices import Diet
from emissions.method.lines import kg_by_category
from emissions.method.modes import Mode
from emissions.method.person import Person
from emissions.results.reports import make_report
from tests.examples import begin_year
from tests.visitor import Visitor

FRUGAL = {"diet": "vegetarian"} | {
    f"{t}_level": 1 for t in ("trash", "electricity", "fuel", "water")
}


def savings(**answers):
    return {cut.key: cut.kg for cut in make_report(Person(**answers)).advice}


def row(mode, km_a_year, occupants=1):
    return {"mode": mode, "amount": km_a_year, "unit": "km", "per": "year", "occupants": occupants}


@pytest.fixture
def result(visitor):
    return begin_year(visitor).press("See the trees")


def test_the_average_person_is_offered_the_three_largest_with_a_sound_one_first(db):
    # A level down is a third of the way to the lowest, at 0.4781 kg a kWh.
    assert list(savings().items()) == [
        ("food", approx(1995 - 1478)),
        ("fuel", approx((41147.9 - 18485.7) / 3 * 0.4781)),
        ("electricity", approx((3806.32 - 1235.02) / 3 * 0.4781)),
    ]


def test_nothing_is_suggested_that_they_already_do(db):
    assert savings(**FRUGAL, travel=[row("bus", 9000), row("walk_bike", 900)]) == {}
    assert savings(**FRUGAL | {"fuel_level": 7}, lpg_kg_per_month=0) == {}


def test_nobody_is_asked_to_use_nothing_or_to_save_crumbs(db):
    [cut] = make_report(Person(**FRUGAL | {"fuel_level": 2}, edition="regional-2026")).cuts
    assert cut.details == {"share": 20}
    assert savings(**FRUGAL, electricity_kwh_per_month=1, household_people=6) == {}


def test_a_saving_that_rests_on_a_misleading_figure_says_so(result):
    flagged = ["misleads" in advice.text for advice in result.page.select(".advice")]
    assert flagged == [False, True, True]  # Food, fuel, electricity.


def test_a_smaller_sound_saving_leads_three_that_mislead(db):
    assert list(savings(diet="vegetarian", water_level=7, trash_level=2)) == [
        "trash",
        "fuel",
        "electricity",
    ]


def test_advice_that_all_misleads_is_folded_away(api, visitor):
    visitor.open(api("individual", FRUGAL | {"fuel_level": 4, "save": True})["url"])
    assert "Burn 18% less fuel" in visitor.within("#advice details:not([open])")


def test_an_event_s_advice_does_not_lead_with_flights_that_are_counted_as_full(api, visitor):
    event = {"participants": 10, "days": 1, "journeys": [{"km": 9000, "people": 10}], "save": True}
    shown = visitor.open(api("event", event)["url"]).within("#advice")
    assert shown.index("vegetarian meals") < shown.index("join online") < shown.index("misleads")


def test_the_api_lists_savings_by_size_and_marks_those_that_mislead(api):
    def marked(route, body):
        return [(cut["key"], cut["has_caution"]) for cut in api(route, body)["cuts"]]

    event = {"participants": 10, "days": 1, "journeys": [{"km": 9000, "people": 10}]}
    assert marked("event", event) == [("online", True), ("meals", False)]
    person = [("fuel", True), ("food", False), ("electricity", True)]
    assert marked("individual", {"advice": True}) == person


def test_a_bill_is_cut_by_a_share(db):
    found = savings(**FRUGAL, electricity_kwh_per_month=300, household_people=3)
    assert found == {"electricity": approx(0.2 * 300 * 12 / 3 * 0.4781)}


@pytest.mark.parametrize(
    ("travel", "kg"),
    [
        ([row("airplane", 6000), row("airplane", 4000)], 10_000 * 0.10916 / 2),
        ([row("car_hybrid", 10_000)], 10_000 * 0.106 / 2),
        ([row("car_hybrid", 10_000), row("car_hybrid", 100, occupants=3)], 10_000 * 0.106 / 2),
        ([row("motorcycle", 10_000)], 10_000 * (0.113 - 0.10385) / 2),
        ([row("car_hybrid", 10_000, occupants=4)], 0),  # Already shared, and better than the bus.
    ],
)
def test_each_way_of_travelling_has_its_best_change(db, travel, kg):
    assert sum(savings(**FRUGAL, edition="regional-2026", travel=travel).values()) == approx(kg)


@given(
    edition=st.sampled_from(["act-2023", "regional-2026"]),
    diet=st.sampled_from(Diet),
    level=st.integers(1, 7),
    travel=st.lists(st.tuples(st.sampled_from(Mode), st.integers(0, 20_000)), max_size=5),
)
def test_savings_stay_within_their_category(db, edition, diet, level, travel):
    rows = [row(mode, km) for mode, km in travel]
    report = make_report(Person(edition=edition, diet=diet, fuel_level=level, travel=rows))
    assert len(report.cuts) == 3
    for category, kg in kg_by_category(report.lines).items():
        assert sum(cut.kg for cut in report.cuts if cut.category is category) <= kg


def test_ticking_updates_the_total_and_not_the_saved_result(result):
    assert "24.0 t" in result.within("#after-cuts")
    reader = Visitor().open(result.url)
    reader.open("?cut=fuel&cut=food&cut=food&cut=unknown")
    assert "With these changes 19.9 t" in reader.within("#after-cuts")  # 24.0 − 3.61 − 0.52
    assert len(reader.page.select("#advice [checked]")) == 2
    assert "24.0 t" in reader.within(".headline")
    assert "As it is now 24.0 t" in Visitor().open(result.url).within("#after-cuts")


def test_the_result_stands_beside_its_country_and_the_world(visitor):
    Country.objects.filter(code="KR").update(co2_t_per_person=11.4, co2_year=2023)
    worker_cache.announce_edit()
    text = begin_year(visitor).press("See the trees").text
    assert "South Korea (2023) 11.4 t The world (2024) 4.7 t The scopes differ." in text


def test_a_country_without_a_figure_is_shown_as_lacking(visitor):
    Country.objects.filter(code="KR").update(co2_t_per_person=None)
    worker_cache.announce_edit()
    assert "We have no figure for South Korea." in begin_year(visitor).press("See the trees").text


def test_a_shared_link_previews_with_its_title_and_figure(result):
    tags = {tag["property"]: tag["content"] for tag in result.page.select("meta[property]")}
    assert tags["og:title"] == "A year in trees: 24.0\N{NO-BREAK SPACE}t CO₂e"
    assert "trees to plant" in tags["og:description"]
    assert tags["og:image"] == "http://testserver/static/img/preview.png"


def test_the_api_gives_advice_when_asked(api):
    assert api("individual", {})["cuts"] == []
    answer = api("individual", {"advice": True, "save": True})
    assert answer["cuts"][1] == {
        "key": "food",
        "category": "food",
        "advice": "Eat vegetarian",
        "kg": 1995 - 1478,
        "trees": 172 - 169,  # 23,999 kg and 23,482 kg at 0.00716 trees a kilogram, rounded up.
        "has_caution": False,
    }
    assert "With today’s factors" in Visitor().open(answer["url"] + "recalculate/").text
