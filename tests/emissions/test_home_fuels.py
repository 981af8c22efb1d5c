import pytest
from pytest import approx

from tests.examples import begin_year, by_category, go_to

COAL, LPG = 2.90495, 2.93936


def fuel_kg(api, *fuels, **more):
    return by_category(api("individual", {"fuels": list(fuels)} | more))["fuel"]


def result_of(visitor):
    return go_to(visitor, "review").press("See the trees")


@pytest.mark.parametrize(
    ("row", "home_kg"),
    [
        ({"fuel": "coal", "amount": 4000, "per": "year"}, 5 * 2323.96),
        ({"fuel": "coal", "amount": 4, "unit": "tonnes", "per": "year"}, 5 * 2323.96),
        ({"fuel": "coal", "amount": 500, "per": "month", "months": 8}, 5 * 2323.96),
        (
            {
                "fuel": "coal",
                "amount": 20,
                "unit": "sacks",
                "size_kg": 25,
                "per": "month",
                "months": 8,
            },
            5 * 2323.96,
        ),
        (
            {"fuel": "lpg", "amount": 1, "unit": "cylinders", "size_kg": 15, "per": "month"},
            180 * LPG,
        ),
        ({"fuel": "charcoal", "amount": 2, "per": "week"}, 104 * 1.164),
        ({"fuel": "district_heat", "amount": 10, "unit": "gcal", "per": "year"}, 11_630 * 0.1753),
        ({"fuel": "district_heat", "amount": 36, "unit": "gj", "per": "year"}, 10_000 * 0.1753),
        ({"fuel": "fuelwood"}, 5 * 350 * 0.6717),
    ],
)
def test_a_row_is_the_home_s_year_shared_among_its_people(api, row, home_kg):
    assert fuel_kg(api, row, household_people=5) == approx(home_kg / 5)


def test_an_empty_list_is_nothing_and_the_monthly_fields_still_count(api):
    assert fuel_kg(api) == 0
    wood = {"fuel": "fuelwood", "amount": 100, "per": "year"}
    assert fuel_kg(api, wood, lpg_kg_per_month=1) == approx(67.17 + 12 * LPG)


def test_two_cooking_fuels_share_the_cooking(api):
    assert fuel_kg(api, {"fuel": "lpg"}, {"fuel": "charcoal"}) == approx(24 * LPG + 90 * 1.164)


@pytest.mark.parametrize(
    ("row", "field"),
    [
        ({"fuel": "district_heat"}, "amount"),
        ({"fuel": "coal", "months": 3}, "amount"),
        ({"fuel": "coal", "amount": 1}, "per"),
        ({"fuel": "coal", "amount": 1, "per": "year", "months": 3}, "months"),
        ({"fuel": "coal", "amount": 1, "per": "month", "months": 13}, "months"),
        ({"fuel": "coal", "amount": 1, "per": "year", "unit": "litres"}, "unit"),
        ({"fuel": "coal", "amount": 1, "per": "year", "unit": "sacks"}, "size_kg"),
        ({"fuel": "coal", "amount": 1, "per": "year", "size_kg": 5}, "size_kg"),
        ({"fuel": "dung"}, "fuel"),
    ],
)
def test_a_row_that_cannot_be_counted_names_its_field(api, row, field):
    assert api("individual", {"fuels": [row]}, 422)["detail"][0]["field"] == f"fuels.0.{field}"


def test_a_student_in_laos_taps_charcoal_and_is_advised_about_it(visitor):
    begin_year(visitor, "fuel", country="LA", edition="national-2026").press("Charcoal")
    assert "a typical cook’s 180 kg a year for each person, with no heating" in visitor.text
    assert "Fuel 310 kg" in visitor.within("#running")  # 180 × 1.726
    # 310.68 − 48 × 2.93936
    advice = result_of(visitor.press("Continue")).within("#advice")
    assert "Charcoal: cook on bottled gas instead Saves 170 kg" in advice
    assert "kWh" not in advice


def test_a_family_in_mongolia_types_its_winter_s_coal(visitor):
    begin_year(visitor, "fuel", country="MN", edition="national-2026").press("Coal")
    assert "Brown coal (lignite) gives off about half as much" in visitor.text
    row = {"amount": "20", "unit": "sacks", "size_kg": "25", "per": "month", "months": "8"}
    visitor.press("Continue", {f"fuels-0-{name}": value for name, value in row.items()})
    assert "Say how many people share this" in visitor.errors
    go_to(visitor.press("Continue", household_people="5"), "review")
    assert "Coal: 20 sacks × 25 kg a month × 8 months" in visitor.text
    assert "= 2,323.96 kg" in result_of(visitor).within("#working")
    assert "Coal: waste less heat, and use 20% less Saves 460 kg" in visitor.within("#advice")
    assert "bottled gas" not in visitor.within("#advice")


def test_nothing_is_an_answer_that_a_fuel_replaces(visitor):
    go_to(begin_year(visitor, "fuel").press("Continue", burns_nothing="on"), "review")
    assert "No fuel burnt at home" in visitor.text
    assert "burns_nothing" in go_to(visitor, "fuel").values()
    visitor.press("Kerosene").press("Remove")
    assert "Fuel 19.7 t" in visitor.within("#running")


def test_a_sack_s_size_with_no_amount_is_asked_about_and_kept(visitor):
    sacks = {"fuels-0-unit": "sacks", "fuels-0-size_kg": "25"}
    begin_year(visitor, "fuel").press("Coal").press("Continue", sacks)
    assert "Coal, How much: Say how much, too" in visitor.errors
    assert visitor.values()["fuels-0-size_kg"] == "25"


def test_the_step_says_when_fuels_share_the_cooking(visitor):
    assert "share the cooking" not in begin_year(visitor, "fuel").press("Charcoal").text
    assert "share the cooking" in visitor.press("Firewood").text


@pytest.mark.parametrize("rows", ["5", '"coal"', '{"amount": 1}', "[5]"])
def test_a_page_that_sends_back_garbled_rows_still_saves_what_was_typed(visitor, rows):
    typed = {"fuels-0-amount": "100", "fuels-0-per": "year", "household_people": "1"}
    begin_year(visitor, "fuel").press("Coal")
    visitor.press("Continue", typed, answers=f'{{"fuels": {rows}}}')
    assert "Coal: 100 kg a year" in go_to(visitor, "review").text


def test_district_heat_waits_for_its_amount(visitor):
    begin_year(visitor, "fuel").press("District heat").press("Continue")
    assert "We have no typical amount" in visitor.errors


def test_a_monthly_answer_of_1_0_0_is_revised_as_a_row(api, visitor):
    link = api("individual", {"coal_kg_per_month": 100, "save": True})["private_url"]
    shown = go_to(visitor.open(link).press("Revise"), "fuel").values()
    assert [shown[f"fuels-0-{name}"] for name in ("fuel", "amount", "per")] == [
        "coal",
        "100",
        "month",
    ]
    assert f"= {1200 * COAL:,.2f} kg" in result_of(visitor.press("Continue")).within("#working")
