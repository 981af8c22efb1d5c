import re

import pytest

from emissions.models import Factor, Result
from tests.examples import EVENT


def travel(mode, amount, **more):
    return {"travel": [{"mode": mode, "amount": amount, **more}]}


@pytest.mark.parametrize(
    ("body", "field"),
    [
        ({"colour": "green"}, "colour"),
        ({"trash_level": 8}, "trash_level"),
        ({"trash_level": True}, "trash_level"),
        ({"trash_level": 2.5}, "trash_level"),
        ({"country": "XX"}, "country"),
        ({"country": "K\x00"}, "country"),
        ({"edition": "act-1999"}, "edition"),
        ({"species": "ent"}, "species"),
        ({"mix": {"quercus": 50}}, "mix"),
        ({"mix": {}}, "mix"),
        (travel("bus", -1), "travel.0.amount"),
        (travel("bus", float("nan")), "travel.0.amount"),
        (travel("bus", float("inf")), "travel.0.amount"),
        (travel("bus", 25, unit="hours", per="day"), "travel.0.amount"),
        (travel("walk_bike", 5000), "travel.0.amount"),
        (travel("taxi", 1, unit="hours"), "travel.0.unit"),
        (travel("bus", 1, occupants=2), "travel.0.occupants"),
        (travel("car_lpg", 1, occupants=0), "travel.0.occupants"),
        ({"travel": [{"mode": "bus", "amount": 13}] * 2}, "travel.1.amount"),
        ("{not json", "body"),
        ("[]", "body"),
    ],
)
def test_a_bad_person_is_refused_by_field(api, body, field):
    assert [fault["field"] for fault in api("individual", body, 422)["detail"]] == [field]


@pytest.mark.parametrize(
    ("change", "field"),
    [
        ({"participants": 0}, "participants"),
        ({"participants": 1_000_001}, "participants"),
        ({"days": 367}, "days"),
        ({"days": 0}, "days"),
        ({"diets": {"vegetarian": 101}}, "diets"),
        ({"diets": {"vegan": 1}}, "diets.vegan"),
        ({"travel": [{"mode": "bus", "people": 101, "km_per_day": 1}]}, "travel.0.people"),
        ({"lodging_nights": 50_000}, "lodging_nights"),
        ({"start_date": "2027-01-02", "end_date": "2027-01-01"}, "end_date"),
        ({"start_date": "2027-01-01", "end_date": "2027-01-09"}, "days"),
    ],
)
def test_a_bad_event_is_refused_by_field(api, change, field):
    assert [fault["field"] for fault in api("event", EVENT | change, 422)["detail"]] == [field]


def test_the_limits_sit_above_real_use(api):
    answer = api("event", {"participants": 1e6, "days": 366})
    assert answer["total_kg"] == pytest.approx(366e6 * (1995 / 365 + 0.74 * 0.95))


def test_an_empty_request_takes_every_default(api):
    answer = api("individual", "")
    assert answer == api("individual", {})
    assert (answer["edition"], answer["trees"]["species"]) == ("act-2023", "pinus-densiflora")


def test_only_a_request_to_save_stores_anything(api, visitor):
    assert "url" not in api("event", EVENT)
    assert not Result.objects.exists()
    saved = api("event", EVENT | {"save": True})
    assert "2,250.27" in visitor.open(saved["url"]).text


def test_factors_are_those_that_a_calculation_would_use(client, db):
    rows = client.get("/api/v1/factors?edition=regional-2026&country=my").json()
    value = {row["key"]: row["value"] for row in rows}
    assert len(value) == len(rows)
    assert value["electricity.co2_per_kwh"] == 0.60197  # The country's row.
    assert value["trash.co2_per_kg"] == 0.49724  # The edition's general row.
    assert value["food.vegetarian"] == 1478  # The parent's.
    assert all(row["unit"] and row["basis"] and row["source"] for row in rows)


@pytest.mark.parametrize("query", ["factors?edition=x", "factors?contry=KR", "species?country=ZZ"])
def test_a_bad_query_is_refused(client, db, query):
    assert client.get(f"/api/v1/{query}").status_code == 422


def test_a_missing_factor_is_named_and_never_a_zero(api, visitor):
    Factor.objects.get(
        key="food.omnivorous", country=None
    ).delete()  # As only SQL or a shell could.
    assert "food.omnivorous" in api("individual", {}, 503)["detail"]
    assert "food.omnivorous" in visitor.open("/individual/", 503).text


@pytest.mark.parametrize(
    "route", ["individual", "event", "tiny-forest", "greening", "forest-inventory", "fuel-factor"]
)
def test_the_references_example_works_and_a_query_is_refused(api, client, route):
    spec = client.get("/api/v1/openapi.json").json()
    body = str(spec["paths"][f"/api/v1/{route}"]["post"]["requestBody"])
    [example] = spec["components"]["schemas"][re.search(r"schemas/(\w+)", body)[1]]["examples"]
    assert api(route, example)
    assert api(f"{route}?edition=x", example, 422)["detail"][0]["field"] == "edition"
