"""Expected values are the methodology's, or arithmetic written out beside them."""

import pytest
from pytest import approx

from emissions import editions
from emissions.method.levels import levels_from
from emissions.method.modes import Mode
from emissions.method.transport import kg_per_km
from emissions.models import Consumption
from tests.examples import EVENT, PERSON, by_category

HOME = ("food", "trash", "electricity", "fuel", "water", "transport")
VENUE = ("food", "trash", "transport", "lodging", "items")


@pytest.mark.parametrize(
    ("edition", "kg", "total", "trees"),
    [
        ("act-2023", (1995, 256.60, 1819.80, 19672.81, 254.53, 2132.83), 26131.57, 188),
        ("regional-2026", (1995, 134.30, 422.27, 87.52, 19.96, 2457.16), 5116.22, 37),
    ],
)
def test_the_person(api, edition, kg, total, trees):
    answer = api("individual", PERSON | {"edition": edition})
    assert by_category(answer) == approx(dict(zip(HOME, kg, strict=True)), abs=0.0051)
    assert (answer["total_kg"], answer["trees"]["count"]) == (approx(total, abs=0.005), trees)


@pytest.mark.parametrize(
    ("edition", "kg", "total", "trees"),
    [
        ("act-2023", (1554.74, 118.75, 435.64, 60, 81.14), 2250.27, 17),
        ("regional-2026", (1554.74, 62.16, 706.23, 6696, 519.16), 9538.28, 69),
    ],
)
def test_the_event(api, edition, kg, total, trees):
    answer = api("event", EVENT | {"edition": edition})
    assert by_category(answer) == approx(dict(zip(VENUE, kg, strict=True)), abs=0.0051)
    assert (answer["total_kg"], answer["trees"]["count"]) == (approx(total, abs=0.005), trees)


@pytest.mark.parametrize(
    ("mode", "kg"),
    {
        "walk_bike": 0,
        "motorcycle": 0.113,
        "car_gasoline": 0.184648,
        "car_diesel": 0.222931,
        "car_lpg": 0.344874,
        "car_hybrid": 0.106,
        "car_electric": 0.088537,
        "car_hybrid_electric": 0.097269,
        "bus": 0.028686,
        "subway": 0.008068,
        "train": 0.006774,
        "airplane": 0.100524,
    }.items(),
)
def test_a_kilometre_by_each_mode(db, mode, kg):
    factors = editions.factors(editions.find("act-2023"), "KR")
    assert kg_per_km(Mode(mode), factors).value == approx(kg, abs=5e-7)


@pytest.mark.parametrize("topic", ["electricity", "fuel", "water"])
def test_the_published_levels_follow_from_the_country_tables(db, topic):
    factors = editions.factors(editions.find("act-2023"), "")
    published = [factors[f"{topic}.{level}"].value for level in ("low", "average", "high")]
    uses = [row.value for row in Consumption.objects.filter(topic=topic)]
    assert levels_from(uses) == approx(published, abs=0.051)


PERSONAS = {
    "the average visitor, who does not travel": (
        {},
        1995 + 0.74 * 365 * 0.95 + (3806.32 + 41147.9) * 0.4781 + 766.65643 * 0.332,
    ),
    "a vegetarian student in Hanoi, two on a motorcycle": (
        {"edition": "regional-2026", "country": "VN", "diet": "vegetarian"}
        | {"trash_level": 2, "electricity_level": 1, "fuel_level": 4, "water_level": 1}
        | {"travel": [{"mode": "motorcycle", "amount": 70, "per": "week", "occupants": 2}]},
        1478
        + 0.32 * 365 * 0.49724
        + 328.5 * 0.46073
        + 380 * 0.23032
        + 18.25 * 0.36218
        + 70 * 52 / 2 * 0.113,
    ),
    "a herder's family of five in Mongolia, from their bills": (
        {"edition": "regional-2026", "country": "MN", "diet": "carnivorous", "trash_level": 1}
        | {"household_people": 5, "electricity_kwh_per_month": 150, "coal_kg_per_month": 400}
        | {"lpg_kg_per_month": 5, "water_m3_per_month": 0},
        2585 + 0.11 * 365 * 0.49724 + (150 * 0.81631 + 400 * 2.90495 + 5 * 2.93936) * 12 / 5,
    ),
    "a driver in Kuala Lumpur, on Malaysia's own petrol": (
        {"edition": "regional-2026", "country": "MY", "trash_level": 7, "electricity_level": 7}
        | {"fuel_level": 1, "water_level": 7, "travel": [{"mode": "car_gasoline", "amount": 1500}]},
        1995
        + 4.54 * 365 * 0.49724
        + 2106.8 * 0.60197
        + 153.3 * 0.36218
        + 18_000 / 12.16 * 32.4 * 19.2024 / 1000 * 44 / 12,
    ),
}


@pytest.mark.parametrize("name", PERSONAS)
def test_a_persona(api, name):
    answers, kg = PERSONAS[name]
    assert api("individual", answers)["total_kg"] == approx(kg, rel=1e-9)


def test_no_bag_rows_means_the_average_but_zero_bags_means_none(api):
    event = {"participants": 10, "days": 2}
    assert by_category(api("event", event | {"trash_bags": []}))["trash"] == approx(
        20 * 0.74 * 0.95
    )
    none = event | {"trash_bags": [{"litres": 50, "count": 0}]}
    assert by_category(api("event", none))["trash"] == 0
