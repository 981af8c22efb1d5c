"""Answers that are possible but unlikely, and numbers that can be read two ways."""

import pytest

from actcalc.i18n.formatting import as_typed
from tests.examples import begin_event, begin_year, go_to
from tests.visitor import Visitor

MONEY = {"electricity_kwh_per_month": "35000", "household_people": "4"}


def by_car(visitor, km, **first_step):
    begin_year(visitor, "transport", **first_step).press("Petrol car")
    return visitor.press("Continue", {"travel-0-amount": km})


def test_a_bill_typed_in_money_is_asked_about_once(visitor):
    begin_year(visitor, "electricity").press("Continue", MONEY)
    assert "Did you type the bill’s money in place of its kWh? If it is right" in visitor.errors
    assert visitor.press("Continue").url.endswith("/fuel/")
    assert go_to(visitor, "electricity").press("Continue").url.endswith("/fuel/")
    assert "35,000 kWh" in go_to(visitor, "review").text


@pytest.mark.parametrize(
    ("step", "bill"),
    [("electricity", "electricity_kwh_per_month"), ("water", "water_m3_per_month")],
)
def test_money_beyond_any_bill_is_refused_as_money(visitor, step, bill):
    assert (
        "not what it cost" in begin_year(visitor, step).press("Continue", {bill: "350000"}).errors
    )
    assert "not what it cost" not in visitor.press("Continue", {bill: "-1"}).errors


def test_another_unlikely_value_is_another_question(visitor):
    begin_year(visitor, "electricity").press("Continue", MONEY)
    assert "53,000 kWh" in visitor.press("Continue", electricity_kwh_per_month="53000").errors
    assert not visitor.press("Continue", electricity_kwh_per_month="350").errors


def test_twenty_hours_a_day_on_a_bus_is_asked_about_and_two_are_not(visitor):
    begin_year(visitor, "transport").press("Bus").press("Continue", {"travel-0-amount": "20"})
    assert "Bus, How much: That is 20 hours of every day" in visitor.errors
    assert not visitor.press("Continue", {"travel-0-amount": "2"}).errors


def test_a_year_s_coal_typed_as_a_month_s_is_asked_about(visitor):
    row = {"fuels-0-amount": "4", "fuels-0-unit": "tonnes", "fuels-0-per": "month"}
    begin_year(visitor, "fuel").press("Coal").press("Continue", row, household_people="5")
    assert "That is 9,600 kg a year for each person" in visitor.errors


def test_an_event_is_asked_too(visitor):
    assert (
        "50 for each participant"
        in begin_event(visitor, "items").press("Continue", shirts="5000").errors
    )


def test_the_api_counts_an_unlikely_answer_and_notes_it(api):
    [note] = api("individual", {"electricity_kwh_per_month": 35_000})["notes"]
    assert (note.startswith("35,000 kWh a month"), api("individual", {})["notes"]) == (True, [])


@pytest.mark.parametrize("typed", ["1.500", "1,500"])
@pytest.mark.parametrize("country", ["VN", "ID", "LA", "KZ"])
def test_thousands_are_a_question_where_the_country_writes_them_otherwise(visitor, country, typed):
    assert f"Does “{typed}” mean 1500 or 1.5?" in by_car(visitor, typed, country=country).errors
    assert visitor.values()["travel-0-amount"] == typed


@pytest.mark.parametrize(
    ("country", "typed", "read"),
    [
        ("KR", "1,500", "1,500"),
        ("TH", "1.500", "1.5"),
        ("VN", "1,5", "1.5"),
        ("VN", "1500", "1,500"),
    ],
)
def test_what_all_read_alike_asks_nothing(visitor, country, typed, read):
    assert f"{read} km a month" in go_to(by_car(visitor, typed, country=country), "review").text


def test_every_number_field_asks(api, visitor):
    assert (
        "Does “1,500”"
        in visitor.open("/event/")
        .press("Continue", country="VN", participants="1,500", days="1")
        .errors
    )
    link = api("individual", {"country": "ID", "save": True})["url"]
    assert "Does “2.500”" in visitor.open(f"{link}?trees_per_ha=2.500").errors
    planner = Visitor(accept_language="vi").open("/trees/planner/")
    assert "Does “1.500”" in planner.press("Work it out", tonnes="1.500").errors


def test_a_number_that_the_site_writes_into_a_field_is_never_a_question(visitor):
    assert [as_typed(value) for value in (1.125, 0.125, 1.5, 1125.0)] == [
        "1.1250",
        "0.125",
        "1.5",
        "1125",
    ]
    assert not go_to(by_car(visitor, "1.1250", country="VN"), "transport").press("Continue").errors
