from copy import copy

import pytest

from emissions.models import Draft, Result
from tests.examples import begin_year, go_to
from tests.visitor import Visitor


def test_looking_stores_nothing(visitor):
    assert "24.0 t" in visitor.open("/individual/").within(".running-total")
    assert not Draft.objects.exists()


def test_a_link_can_name_the_country_and_edition(visitor):
    typed = visitor.open("/individual/?country=TH&edition=regional-2026").values()
    assert (typed["country"], typed["edition"]) == ("TH", "regional-2026")


@pytest.mark.parametrize(("typed", "read"), [("1,500", "1,500"), ("0,5", "0.5"), ("๑๒๐", "120")])
def test_the_review_shows_how_a_bill_was_read(visitor, typed, read):
    begin_year(visitor, "electricity")
    visitor.press("Continue", electricity_kwh_per_month=typed, household_people="2")
    assert f"whole home: {read} kWh a month" in go_to(visitor, "review").text


@pytest.mark.parametrize("typed", ["-1", "NaN", "inf", "1e30", "<b>"])
def test_a_bad_bill_gets_a_message_and_keeps_the_rest(visitor, typed):
    begin_year(visitor, "water")
    visitor.press("Continue", water_level="6", water_m3_per_month=typed, household_people="4")
    assert visitor.page.select_one(".error-summary a")["href"] == "#id_water_m3_per_month"
    assert visitor.page.select_one("#id_water_m3_per_month_error")
    values = visitor.values()
    assert (values["water_level"], values["water_m3_per_month"], values["household_people"]) == (
        "6",
        typed,
        "4",
    )


def test_travel_rows_are_added_checked_and_removed(visitor):
    begin_year(visitor, "transport").press("Taxi").press("Bus", {"travel-0-amount": "30"})
    visitor.press("Continue", {"travel-1-amount": "25"})
    assert "Bus, How much: That time holds only 24 hours" in visitor.errors
    visitor.press("Remove Bus")
    assert go_to(visitor, "review").within(".recap").count("Taxi: 30 km a month") == 1
    assert "Bus" not in visitor.within(".recap")


def test_a_row_of_zero_is_kept_and_an_empty_one_dropped(visitor):
    begin_year(visitor, "transport").press("Taxi").press("Bus", {"travel-0-amount": "0"})
    go_to(visitor.press("Continue"), "transport")
    assert visitor.within(".row-card legend") == "Taxi"


def test_changing_one_answer_returns_to_the_review_with_the_rest(visitor):
    begin_year(visitor, "trash").press("Continue", trash_level="7")
    go_to(visitor, "review").follow("Change Food").press("Save and review", diet="vegetarian")
    assert "Vegetarian" in visitor.within(".recap")
    assert "Very high: 4.54 kg a day" in visitor.within(".recap")


def test_the_back_button_keeps_what_was_chosen(visitor):
    begin_year(visitor, "trash").press("Back", trash_level="2").press("Continue")
    assert visitor.values()["trash_level"] == "2"


def test_two_tabs_mix_nothing(visitor):
    first, second = (begin_year(visitor, "food", country=code).url for code in ("TH", "MN"))
    visitor.open(first).press("Continue", diet="vegetarian")
    assert "Mongolia" in go_to(visitor.open(second), "review").text
    assert "Vegetarian" not in visitor.text


def test_an_untouched_field_in_a_stale_tab_undoes_nothing(visitor):
    stale = copy(begin_year(visitor, "water"))
    go_to(visitor, "electricity").press(
        "Continue", electricity_kwh_per_month="300", household_people="4"
    )
    assert "counting you: 4" in stale.press("Continue", water_level="1").within(".recap")
    assert "Very low" in stale.within(".recap")


def test_rows_added_in_two_tabs_are_all_kept(visitor):
    other = copy(begin_year(visitor, "transport").press("Ferry"))
    visitor.press("Taxi").press("Continue", {"travel-0-amount": "30"})
    go_to(other.press("Continue", {"travel-0-amount": "5"}), "review")
    assert "Ferry: 5 km a month Taxi: 30 km a month" in other.within(".recap")


def test_an_address_is_of_no_use_on_another_device(visitor):
    other = Visitor().open(begin_year(visitor, country="TH").url)
    assert "not on this device" in other.text
    assert other.values()["country"] == "KR"


def test_start_again_leaves_the_phone_clean(visitor):
    review = begin_year(visitor, country="TH").url
    result = visitor.press("See the trees").url
    visitor.press("Start again")
    assert not Draft.objects.exists()
    assert "not on this device" in visitor.open(review).text
    assert "Delete" not in visitor.open(result).text


def test_a_double_click_saves_once(visitor):
    review = begin_year(visitor).url
    assert visitor.press("See the trees").url == visitor.open(review).press("See the trees").url
    assert Result.objects.count() == 1


def test_the_live_total_costs_one_query(visitor, django_assert_num_queries):
    typed = begin_year(visitor, "trash").values() | {"trash_level": "7"}
    with django_assert_num_queries(1):
        assert "25.3" in visitor.client.post("/individual/total/trash/", typed).text


@pytest.mark.parametrize("answers", ["", "[1]", '{"travel": 5, "country": []}', '{"edition": "x"}'])
def test_the_live_total_survives_any_answers(visitor, answers):
    response = visitor.client.post(
        "/individual/total/trash/", {"answers": answers, "trash_level": 1}
    )
    assert response.status_code == 400 or "No total yet" in response.text


def test_a_row_put_in_anothers_place_survives_a_stale_tab(visitor):
    begin_year(visitor, "transport").press("Ferry").press("Continue", {"travel-0-amount": "5"})
    stale = copy(go_to(visitor, "transport"))
    visitor.press("Remove").press("Taxi").press("Continue", {"travel-0-amount": "30"})
    go_to(stale.press("Continue", {"travel-0-amount": "6"}), "review")
    assert "Ferry: 6 km a month Taxi: 30 km a month" in stale.within(".recap")
