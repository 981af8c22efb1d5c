import gzip
import json
import random
import re
from math import fsum

import pytest
from pytest import approx

from emissions.method.event import Event
from emissions.method.lines import kg_by_category
from emissions.method.origins import origins_of
from emissions.models import Result
from emissions.results.journey_map import journey_map
from emissions.results.reports import factors_for
from tests.examples import EVENT, by_category
from tests.visitor import Visitor, text_of

pytestmark = pytest.mark.usefixtures("place_index")

FLOWN = 2 * 0.100524
"""Kilograms for a kilometre, there and back, by the published method."""


def place(name, lat, lon):
    return {"name": name, "lat": lat, "lon": lon}


@pytest.fixture
def result_of(api, visitor):
    def open_result(host, *journeys, **more):
        rows = [{"origin": row} if isinstance(row, str) else row for row in journeys]
        event = EVENT | {"host": host, "journeys": rows, "save": True} | more
        return visitor.open(api("event", event)["url"])

    return open_result


def arcs(result):
    """Each arc's width, and the x at which each of its curves starts and ends."""
    curve = r"M(-?\d+) \S+Q\S+ \S+ (-?\d+)"
    return [
        (float(path["stroke-width"]), [(int(a), int(b)) for a, b in re.findall(curve, path["d"])])
        for path in result.page.select(".map .arcs path")
    ]


def rows(result, selector):
    return [text_of(row) for row in result.page.select(f"{selector} > tbody > tr")]


def test_the_table_adds_up_each_town_and_the_arcs_are_as_wide_as_their_co2(result_of):
    hanoi = [{"origin": "Hanoi", "people": 6}, {"origin": "Hà Nội", "people": 4}]
    result = result_of("Seoul, KR", *hanoi, {"origin": "Jakarta", "people": 2}, "Seoul, KR")
    # 10 × 2,739 km and 2 × 5,293 km, each × 0.201 kg.
    assert rows(result, ".origins table") == [
        "Hanoi, Vietnam 10 5.5 t",
        "Jakarta, Indonesia 2 2.1 t",
        "Seoul, South Korea 1 0 kg",
    ]
    (wide, _), (narrow, _) = arcs(result)
    assert narrow / wide == approx(2 * 5293 / 27390, abs=0.01)
    described = result.page.select_one(".map[role=img]")["aria-label"]
    assert "to Seoul from 3 places. Those from Hanoi come to the most, 5.5" in described


@pytest.mark.parametrize("edition", ["act-2023", "national-2026"])
def test_the_origins_come_to_the_journeys_lines(api, edition):
    journeys = [
        {"origin": "Paro, BT", "via": ["Bangkok"], "people": 3, "cabin": "business"},
        {"origin": "Hue, VN", "people": 7, "mode": "car_gasoline", "occupants": 3},
        {"origin": "Dili", "one_way": True},
        {"origin": "Xyzzy"},
        {"km": 900, "people": 5},
    ]
    event = {"host": "Da Nang", "journeys": journeys, "edition": edition, "save": True}
    kg = by_category(api("event", EVENT | event))["journeys"]
    origins = Result.objects.get().report.origins
    for parts in (origins.listed, origins.routes):
        assert fsum(part.kg for part in parts) + origins.by_distance.kg == approx(kg)
    assert (origins.by_distance.people, sum(x.people for x in origins.listed)) == (5, 11)


def test_a_country_is_not_named_for_the_city_that_stands_in(result_of):
    result = result_of("Seoul, KR", "Indonesia", "Xyzzy, Indonesia")
    assert rows(result, ".origins table") == ["Indonesia 2 2.1 t"]
    assert "Jakarta" not in result.within(".origins")
    assert "A country stands for" in result.within(".origins")


def test_five_origins_and_the_one_with_most_people_show_and_the_rest_are_folded(result_of):
    far = ["London, GB", "Paris, FR", "Berlin, DE", "Cairo, EG", "Delhi, IN", "Hanoi", "Tokyo"]
    result = result_of("Seoul, KR", *far, {"origin": "Seoul, KR", "people": 50})
    shown = [row.partition(",")[0] for row in rows(result, ".origins div > table")]
    assert shown == ["Paris", "London", "Cairo", "Berlin", "Delhi", "Seoul"]
    assert result.within(".origins details").startswith("2 more places")


def test_an_airport_is_labelled_by_its_code(result_of):
    result = result_of("Bangkok, TH", "DIL")
    assert "DIL" in [text_of(label) for label in result.page.select("svg text")]


def test_an_arc_passes_through_its_stopover(result_of):
    result = result_of("Da Nang", {"origin": "Dili", "via": ["Singapore"]})
    [(_, [(dili, stop), (onward, host)])] = arcs(result)
    assert stop == onward < host < dili


def test_guests_from_the_americas_reach_suva_across_the_pacific(result_of):
    hops = [curves for _, curves in arcs(result_of("Suva, FJ", "Lima, PE", "Sydney, AU"))]
    [(lima, suva)], [(sydney, _)] = hops
    assert sydney < suva < lima


def test_an_arc_goes_round_the_back_of_a_world_map_rather_than_the_long_way(result_of):
    guests = [{"origin": "Recife, BR", "people": 9}, "Dakar, SN", "Denver, US"]
    (_, [(recife, leaves), (returns, host)]), *_ = arcs(result_of("Da Nang", *guests))
    assert returns < 20 < host < recife < 400 < leaves  # Brazil shows again in the left margin.


def test_twenty_thousand_origins_make_a_light_map_and_lose_nothing(db):
    chance = random.Random(1)
    towns = [
        {"place": place(f"Town {n}", chance.uniform(-50, 65), chance.uniform(-180, 180))}
        for n in range(20_000)
    ]
    given = {"participants": 20_000, "days": 1, "host_place": place("Seoul", 37.6, 127)}
    event, factors = Event(**given, listed_journeys=towns), factors_for(None, "KR")
    origins = origins_of(event, factors)
    assert (len(origins.listed), origins.unlisted.places) == (30, 19_970)
    assert sum(route.people for route in origins.routes) == 20_000
    listed_kg = fsum(origin.kg for origin in origins.listed) + origins.unlisted.kg
    assert fsum(route.kg for route in origins.routes) == approx(listed_kg)
    assert len(origins.routes) <= 120
    assert len(gzip.compress(journey_map(origins).encode())) < 6000


def test_a_towns_name_stays_text(result_of):
    name = '"><b>{x}%s</b>'
    result = result_of("", {"place": place(name, 20, 100)}, host_place=place(name, 10, 120))
    for page in (result, Visitor().open(f"{result.url}summary/")):
        assert name in page.within(".map")
        assert not page.page.select("b")


@pytest.mark.parametrize("journeys", [[], [{"km": 500}], ["Xyzzy"]])
def test_without_a_known_origin_there_is_no_map_but_the_summary_names_the_host(result_of, journeys):
    result = result_of("Chuncheon", *journeys)
    assert not result.page.select(".origins")
    assert "Chuncheon, South Korea" in result.follow("Print the summary").within(".about")
    assert not result.page.select(".map")


def test_a_result_saved_without_origins_has_no_map_by_any_method(result_of):
    result = result_of("Seoul, KR", "Hanoi")
    stored = json.loads(Result.objects.get().stored)
    del stored["origins"]
    Result.objects.update(stored=json.dumps(stored))
    for page in ("?species=quercus", "summary/", "by/national-2026/"):
        assert not Visitor().open(result.url + page).page.select(".map")
    assert kg_by_category(Result.objects.get().report.lines)["journeys"] == approx(
        2739 * FLOWN, rel=0.002
    )


def test_the_best_five_hosts_and_the_actual_one_show_and_the_rest_are_folded(result_of):
    result = result_of("Astana", "Hanoi", "Bangkok", "Manila", "Vientiane")
    best = rows(result, ".folds > details > .hosts")
    assert (len(best), len(rows(result, ".more > .hosts"))) == (6, 10)
    assert best[-1].startswith("Astana (your host)")
    assert len(rows(result.follow("Print the summary"), ".hosts")) == 6


def test_a_city_that_adds_co2_says_so_under_the_difference(result_of):
    result = result_of("Da Nang", {"origin": "Hanoi", "people": 9})
    seen = []
    for table in result.page.select(".hosts"):
        headers = [text_of(cell) for cell in table.select("thead th")]
        for row in table.select("tbody tr"):
            seen.append(dict(zip(headers, map(text_of, row(["th", "td"])), strict=True)))
    worse = [row for row in seen if row["Difference"].endswith("more")]
    assert worse
    assert not any(row.get("Trees saved") for row in worse)
    assert seen[0]["Difference"].endswith("less")
    assert seen[0]["Trees saved"].isdigit()
