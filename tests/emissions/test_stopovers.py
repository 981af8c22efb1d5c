"""Distances are by the spherical law of cosines, or along the equator from Gabon eastward."""

import pytest
from pytest import approx

from emissions.method.journey import Journey
from emissions.places.locating import locate
from tests.emissions.test_journeys import AIR, COACH, DEGREE, at, event
from tests.examples import begin_event, by_category, go_to

pytestmark = pytest.mark.usefixtures("place_index", "db")

PARO_BANGKOK_KM, BANGKOK_SEOUL_KM = 1907, 3722
DIL_DPS_KM, DPS_SIN_KM = 1139, 1672
TAKEOFF = 60


def journeys_kg(api, journey, **more):
    answer = api("event", event(journey, edition="national-2026", **more))
    return by_category(answer)["journeys"]


@pytest.mark.parametrize(
    "journey", [{"origin": "Paro, Bhutan", "via": ["Bangkok"]}, {"origin": "Paro, BT via Bangkok"}]
)
def test_a_journey_is_the_sum_of_its_legs_each_with_its_takeoff(api, journey):
    kg = journeys_kg(api, journey | {"people": 3}, host="Seoul, KR", host_place=None)
    one_way = (PARO_BANGKOK_KM + BANGKOK_SEOUL_KM) * AIR + 2 * TAKEOFF
    assert kg == approx(3 * 2 * one_way, rel=0.002)


@pytest.mark.parametrize("route", ["DIL-DPS-SIN", "DIL-DPS-SIN-DPS-DIL"])
def test_the_hosts_own_airport_ends_a_route(api, route):
    journey = {"origin": route, "mode": "airplane"}
    kg = journeys_kg(api, journey, host="Singapore", host_place=None)
    assert kg == approx(2 * ((DIL_DPS_KM + DPS_SIN_KM) * AIR + 2 * TAKEOFF), rel=0.002)


@pytest.mark.parametrize(
    ("found", "first_leg_kg"),
    [("town", 2 * DEGREE * 1.3 * COACH), ("airport", 2 * DEGREE * AIR + TAKEOFF)],
)
def test_a_short_leg_is_by_coach_unless_it_joins_two_airports(api, found, first_leg_kg):
    start, stop = (at(degrees) | {"found": found} for degrees in (12, 10))
    kg = journeys_kg(api, {"place": start, "stopovers": [stop], "one_way": True})
    assert kg == approx(first_leg_kg + 10 * DEGREE * AIR + TAKEOFF)


@pytest.mark.parametrize(
    ("origin", "via", "places"),
    [
        ("Dili → Denpasar -> Singapore", "", "Dili Denpasar Singapore"),
        ("Dili (via Denpasar and Singapore)", "", "Dili Denpasar Singapore"),
        ("Dili - Denpasar", "Singapore", "Dili Denpasar Singapore"),
        ("Dili", "Denpasar, Singapore", "Dili Denpasar Singapore"),
        ("Dili", "Denpasar, Indonesia; Singapore", "Dili Denpasar Singapore"),
        ("하노이 (방콕 경유)", "", "Hanoi Bangkok"),
        ("Бишкек через Алматы", "", "Bishkek Almaty"),
        ("Dili", "direct", "Dili"),
        ("Aix-en-Provence", "", "Aix-en-Provence"),
        ("Paro-Bangkok", "", "Paro Bangkok"),
        ("Kyoto-shi, Kyoto, Japan", "", "Kyoto"),
        ("Bangkok - Thailand", "", "Bangkok"),
    ],
)
def test_a_route_is_read_as_people_write_it(origin, via, places):
    journey = locate(Journey(origin=origin, via=[via] if via else []))
    assert [each.short_name for each in (journey.place, *journey.stopovers)] == places.split()
    assert not journey.has_question


@pytest.mark.parametrize("town", ["Sol’-Iletsk, RU", "Stuttgart-Ost", "Kyzyl-Suu", "Niitsu-honchō"])
def test_a_hyphenated_town_is_no_route(town):
    assert locate(Journey(origin=town)).via == ()


def test_an_unknown_stopover_is_a_question_and_is_left_out_meanwhile(api):
    answer = api("event", event({"place": at(10), "via": ["Xyzzy"]}))
    assert "The stopover “Xyzzy” is left out" in answer["unresolved"][0]["reason"]
    assert by_category(answer)["journeys"] == approx(2 * 10 * DEGREE * AIR)


@pytest.mark.parametrize(
    "journey", [{"km": 900, "via": ["Bangkok"]}, {"origin": "-".join(["BKK", "HAN"] * 7)}]
)
def test_stopovers_that_cannot_be_are_refused(api, journey):
    faults = api("event", event(journey), 422)["detail"]
    assert [fault["field"] for fault in faults] == ["journeys.0.via"]


def test_advice_takes_a_traveller_with_two_legs_for_one(api):
    far = {"place": at(25), "stopovers": [at(20)], "cabin": "business"}
    cuts = {cut["key"]: cut for cut in api("event", event(far, {"place": at(22)}))["cuts"]}
    assert cuts["online"]["kg"] == approx(2 * 25 * DEGREE * AIR * 2.9 - 2 * 8 * 0.0571)
    assert cuts["overland"]["kg"] == approx(2 * 5 * DEGREE * (AIR * 2.9 - 1.3 * COACH))
    assert "2" not in cuts["economy"]["advice"]


def test_a_stopover_is_kept_only_for_hosts_beyond_it(api):
    journey = {"place": at(20), "stopovers": [at(30)], "one_way": True}
    others = [at(15, "Near"), at(5, "Far")]
    hosts = api("event", event(journey, candidate_hosts=others))["hosts"]
    degrees = {host["name"]: host["journeys_kg"] / DEGREE / AIR for host in hosts}
    assert degrees == approx({"Near": 5, "Far": 10 + 25, "Here": 10 + 30})


def typed(visitor, **row):
    visitor = begin_event(visitor, "journeys").press("Type a journey", host="Seoul, Korea")
    return visitor.press("Save", {f"journeys-0-{name}": text for name, text in row.items()})


def test_the_review_shows_a_rows_route_mode_and_one_way(visitor):
    typed(visitor, origin="Ipoh via Kuala Lumpur", people="2", cabin="business", one_way="on")
    row = "via Kuala Lumpur: 2 people · Long-distance coach + Airplane, Business · one way"
    assert row in go_to(visitor, "review").text
    boxes = go_to(visitor, "journeys").values()
    assert (boxes["journeys-0-origin"], boxes["journeys-0-via"]) == ("Ipoh", "Kuala Lumpur")


def test_a_stopover_in_doubt_is_asked_about_once(visitor):
    typed(visitor, origin="Dili", via="Xyzzy; SIN; Qwrtp")
    assert "One person’s journey is counted without a stopover" in visitor.text
    boxes = [name for name in visitor.values() if name.startswith("other-via-")]
    answers = {boxes[0]: "Denpasar", boxes[1].replace("other", "pick"): "remove"}
    assert "No question is open" in visitor.press("Save the answers", answers).text
    go_to(visitor, "journeys").press("Save")
    assert "via Denpasar, SIN: 1 person" in go_to(visitor, "review").text


def test_too_many_typed_stopovers_are_refused_and_kept(visitor):
    typed(visitor, origin="Dili", via="Hanoi; Bangkok; " * 6)
    assert "10 stopovers at most" in visitor.errors
    assert visitor.values()["journeys-0-via"].count("Hanoi") == 6


def test_a_stopover_that_was_found_can_be_changed(visitor):
    go_to(typed(visitor, origin="Dili via Singapore"), "places").follow("Via Singapore")
    [box] = [name for name in visitor.values() if name.startswith("other-")]
    assert "Via Manila" in visitor.press("Save the answers", {box: "Manila"}).text
