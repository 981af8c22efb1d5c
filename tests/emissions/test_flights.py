"""Flights from one place to another, and the small vehicles."""

import pytest
from pytest import approx

from tests.examples import begin_event, begin_year, by_category, go_to

pytestmark = pytest.mark.usefixtures("place_index")
NATIONAL = {"edition": "national-2026"}
PETROL = 32.4 * 18.9 / 1000 * 44 / 12  # kg CO2 a litre.
TRIP = {"origin": "Seoul, KR", "destination": "Bangkok, TH", "trips_per_year": 1}


def transport_kg(api, **answers):
    return by_category(api("individual", answers))["transport"]


@pytest.mark.parametrize(
    ("changes", "kg"),
    [
        ({}, 932.66),
        ({"trips_per_year": 0.2}, 932.66 / 5),
        ({"one_way": True}, 932.66 / 2),
        ({"cabin": "business"}, 932.66 * 2.9),
    ],
)
def test_seoul_to_bangkok_and_back(api, changes, kg):
    assert transport_kg(api, **NATIONAL, flights=[TRIP | changes]) == approx(kg, abs=0.02)


def test_take_offs_count_only_where_they_are_known_and_have_a_factor(api):
    by_km = [{"mode": "airplane", "amount": 1000, "unit": "km", "per": "year"}]
    assert transport_kg(api, **NATIONAL, travel=by_km) == approx(109.16)
    assert transport_kg(api, edition="regional-2026", flights=[TRIP]) == approx(812.66, abs=0.01)


def test_an_event_s_flights_take_off_too_and_its_running_total_agrees(api, visitor):
    journeys = [{"origin": "Seoul, KR", "people": 2}, {"km": 1000, "mode": "airplane"}]
    event = {"participants": 3, "days": 1, "host": "Bangkok, TH", "journeys": journeys}
    assert by_category(api("event", NATIONAL | event))["journeys"] == approx(
        2 * 932.66 + 218.32, abs=0.02
    )
    begin_event(visitor, "journeys", **NATIONAL).press("Upload a list", host="Bangkok, TH")
    go_to(visitor.send_table("Read the list", pasted="City,People\nSeoul,100"), "items")
    assert (
        "93.3\N{NO-BREAK SPACE}t"
        in visitor.client.post("/event/total/items/", visitor.values()).text
    )


@pytest.mark.parametrize(
    ("changes", "field", "words"),
    [
        ({"origin": "Cambridge"}, "origin", "Did you mean"),
        ({"destination": ""}, "destination", "Give a town"),
        ({"destination": "Seoul"}, "destination", "ends where it starts"),
    ],
)
def test_a_doubtful_place_is_refused_by_name(api, changes, field, words):
    [fault] = api("individual", {"flights": [TRIP | changes]}, 422)["detail"]
    assert (fault["field"], words in fault["msg"]) == (f"flights.0.{field}", True)


def test_the_wizard_asks_which_place_once_and_takes_a_trip_in_five_years(visitor):
    typed = {"origin": "Cambridge", "destination": "Seoul", "trips_per_year": "0.2"}
    begin_year(visitor, "transport", **NATIONAL).press("From one place to another")
    visitor.press("Continue", {f"flights-0-{name}": value for name, value in typed.items()})
    pick = visitor.page.select_one("[name=flights-0-origin_pick]")["value"]
    go_to(visitor.press("Continue", {"flights-0-origin_pick": pick}), "transport").press("Continue")
    assert "Once in 5 years, return" in go_to(visitor, "review").text
    assert "Take-offs Cambridge – Seoul 0.4 take-offs × 60" in visitor.press("See").within(
        "#working"
    )


def test_flying_less_saves_the_take_offs_too(api):
    cuts = api("individual", NATIONAL | {"flights": [TRIP], "advice": True})["cuts"]
    assert {cut["key"]: cut["kg"] for cut in cuts}["airplane"] == approx(932.66 / 2, abs=0.01)


@pytest.mark.parametrize(
    ("mode", "kg_per_km"),
    [("scooter", PETROL / 40.82), ("scooter_electric", 0.4781 / 24.51), ("tuk_tuk", 0.1135)],
)
def test_the_small_vehicles_are_shared_like_a_car(api, mode, kg_per_km):
    row = {"mode": mode, "amount": 1000, "unit": "km", "per": "year", "occupants": 2}
    assert transport_kg(api, travel=[row]) == approx(500 * kg_per_km)


def test_travel_is_offered_in_six_groups_with_the_car_s_fuel_inside(visitor):
    begin_year(visitor, "transport")
    assert len(visitor.page.select(".tile:has(svg)")) == 6
    [car] = visitor.page.select("details:has([value=car_diesel])")
    assert (car.summary.text.strip(), len(car.select("button"))) == ("Car", 6)


def test_a_flight_too_rare_to_say_in_years_still_opens(api, visitor):
    flight = {"origin": "Seoul", "destination": "Hanoi", "trips_per_year": 1e-320}
    link = api("individual", {"flights": [flight], "save": True})["private_url"]
    go_to(visitor.open(link).press("Revise"), "transport")
    assert visitor.values()["flights-0-destination"] == "Hanoi"
