"""Places here lie on the equator, where a degree is 111.195 km, from Gabon eastward."""

import pytest
from pytest import approx

from tests.examples import by_category

DEGREE = 111.19508
AIR, COACH, TRAIN = 0.10916, 0.02776, 0.03546
pytestmark = pytest.mark.usefixtures("place_index")


def at(degrees, name="Somewhere"):
    return {"name": name, "lat": 0, "lon": 12 + degrees}


def event(*journeys, **more):
    basics = {
        "edition": "regional-2026",
        "participants": 100,
        "days": 2,
        "host_place": at(0, "Here"),
    }
    return basics | {"journeys": journeys, "candidate_hosts": [at(50, "There")]} | more


@pytest.mark.parametrize(
    ("journey", "kg"),
    [
        ({"place": at(10), "people": 3}, 3 * 10 * DEGREE * 2 * AIR),
        ({"place": at(10), "cabin": "business", "one_way": True}, 10 * DEGREE * AIR * 2.9),
        ({"place": at(3)}, 3 * DEGREE * 2 * 1.3 * COACH),
        ({"place": at(3), "cabin": "first"}, 3 * DEGREE * 2 * 1.3 * COACH),
        ({"place": at(3), "mode": "train"}, 3 * DEGREE * 2 * 1.2 * TRAIN),
        ({"place": at(3), "mode": "ferry"}, 3 * DEGREE * 2 * 0.1127),
        ({"km": 100, "mode": "car_hybrid", "people": 4, "occupants": 2}, 100 * 2 * 2 * 0.106),
    ],
)
def test_a_journey_counts_once_for_the_event(api, journey, kg):
    assert by_category(api("event", event(journey)))["journeys"] == approx(kg)


@pytest.mark.parametrize(
    ("body", "field"),
    [
        (event({"origin": "Hanoi"}, host_place=None), "host"),
        (event(host="Cambridge", host_place=None), "host"),
        (event({}), "journeys.0.origin"),
        (event({"km": 9, "mode": "train", "cabin": "first"}), "journeys.0.cabin"),
        (event({"km": 9, "people": 101}), "journeys.0.people"),
        (event(online_people=5), "online_hours"),
        (event(online_people=5, online_hours=49), "online_hours"),
    ],
)
def test_what_cannot_be_is_refused(api, body, field):
    assert [fault["field"] for fault in api("event", body, 422)["detail"]] == [field]


def test_an_unknown_origin_comes_back_as_a_question(api):
    answer = api("event", event({"km": 1}, {"origin": "Xyzzy"}))
    assert [question["row"] for question in answer["unresolved"]] == [1]


def test_the_rest_of_the_event_is_quantity_times_factor(api):
    more = {"venue_kwh": 1000, "venue_diesel_litres": 10, "venue_water_m3": 5, "plastic_kg": 2}
    more |= {"freight": [{"mode": "air", "weight_kg": 500, "km": 2000}]}
    kg = by_category(api("event", event(online_people=30, online_hours=4, **more)))
    assert kg["energy"] == approx(417.06 + 26.6155)
    assert (kg["water"], kg["items"]) == approx((1.8109, 6.345))
    assert (kg["freight"], kg["online"]) == approx((899.39, 6.852))


def test_each_cut_is_worked_out_from_the_event(api):
    near, far = {"place": at(5), "people": 18}, {"place": at(50), "people": 2, "cabin": "business"}
    answer = api("event", event(near, far, shirts=10))
    far_kg = 2 * 50 * DEGREE * 2 * AIR
    assert {cut["key"]: cut["kg"] for cut in answer["cuts"]} == approx(
        {
            "meals": 200 * (1995 - 1478) / 365,
            "economy": far_kg * 1.9,
            "overland": 18 * 5 * DEGREE * 2 * (AIR - 1.3 * COACH),
            "online": far_kg * 2.9 - 2 * 2 * 8 * 0.0571,
            "shirts": 51.6,
        }
    )
    without = api("event", event(near, far | {"cabin": "economy"}, shirts=10))
    economy = next(cut for cut in answer["cuts"] if cut["key"] == "economy")
    assert economy["trees"] == answer["trees"]["count"] - without["trees"]["count"] > 0


def test_nothing_is_suggested_that_is_done_already(api):
    assert api("event", event(diets={"vegetarian": 100}))["cuts"] == []


def test_hosts_are_ranked_and_a_train_does_not_cross_a_continent(api):
    answer = api("event", event({"place": at(50), "people": 9}, {"place": at(1), "mode": "train"}))
    there, here = answer["hosts"]
    assert (there["name"], there["journeys_kg"]) == ("There", approx(49 * DEGREE * 2 * AIR))
    assert here["journeys_kg"] == approx(by_category(answer)["journeys"])
