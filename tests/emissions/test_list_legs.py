"""Distances are by the spherical law of cosines."""

import json

import pytest
from pytest import approx

from emissions.models import Draft, Result
from tests.emissions.test_known_lists import case
from tests.examples import go_to
from tests.files import upload

pytestmark = [pytest.mark.once, pytest.mark.usefixtures("place_index", "db")]

PARO_BKK, BKK_SEOUL, HANOI_SEOUL, BKK_HANOI, BUSAN_SEOUL = 1907, 3722, 2739, 987, 330
DIL_DPS, DPS_SIN, SIN_SEOUL = 1139, 1671, 4663
PARO = PARO_BKK + BKK_SEOUL
AIR = 0.10916
OTHER_WAY_HOME = "Name,From,To\nZoe Q,Bangkok,Hanoi\nZoe Q,Hanoi,Seoul\nZoe Q,Seoul,Bangkok\n"

LISTS = {
    "four legs": (case("legs"), 1, 2 * PARO),
    "in the origin": ("City,Country,People\nParo via Bangkok,Bhutan,3\n", 3, 6 * PARO),
    "a via column": ("City,Via\nParo Bhutan,Bangkok\nHanoi,\n", 2, 2 * (PARO + HANOI_SEOUL)),
    "two via columns": (
        "Airport,Stopover 1,Stopover 2\nDIL,DPS,SIN\n",
        1,
        2 * (DIL_DPS + DPS_SIN + SIN_SEOUL),
    ),
    "codes": ("No,Route\n1,DIL-DPS-SIN\n", 1, 2 * (DIL_DPS + DPS_SIN + SIN_SEOUL)),
    "via is no place": ("City,Via\nHanoi,Our newsletter\n", 1, 2 * HANOI_SEOUL),
    "no names": (
        "From,To\nParo Bhutan,Bangkok\nBangkok,Seoul\nBangkok,Seoul\n",
        2,
        2 * (PARO + BKK_SEOUL),
    ),
    "mixed up": (
        "Name,From,To\nA,Bangkok,Seoul\nB,Hanoi,Seoul\nA,Paro Bhutan,Bangkok\nB,Seoul,Hanoi\n",
        2,
        2 * (PARO + HANOI_SEOUL),
    ),
    "home first": ("Name,From,To\nA,Seoul,Hanoi\nA,Hanoi,Seoul\n", 1, 2 * HANOI_SEOUL),
    "namesakes": (
        "Name,From,Destination\nKim,Busan,Seoul\nKim,Busan,Seoul\nKim,Hanoi,Seoul\n",
        3,
        2 * (2 * BUSAN_SEOUL + HANOI_SEOUL),
    ),
    "another way home": (OTHER_WAY_HOME, 1, BKK_HANOI + HANOI_SEOUL + BKK_SEOUL),
    "last leg unlisted": ("From,To\nParo Bhutan,Bangkok\n", 1, 2 * PARO),
    "to the host's airport": ("From,To,Trip\nHanoi,ICN,one way\n", 1, HANOI_SEOUL),
    "one registration": ("Reg no,From,To\n7,Paro Bhutan,Bangkok\n7,Bangkok,Seoul\n", 1, 2 * PARO),
    "distances": ("Name,From,To,km\nA,Hue,Seoul,3000\nA,Seoul,Hue,3100\n", 1, 6100),
}


@pytest.mark.parametrize(("content", "people", "km"), LISTS.values(), ids=LISTS)
def test_a_traveller_counts_once_with_every_leg(send_list, content, people, km):
    totals = send_list(content)
    assert (totals["people"], totals["unresolved"]) == (people, [])
    assert totals["passenger_km"] == approx(km, rel=0.003)


def test_each_leg_has_its_own_mode_cabin_and_takeoff(send_list):
    legs = "Paro Bhutan,Bangkok,plane,\nBangkok,Hanoi,coach,\nHanoi,Seoul,plane,business\n"
    totals = send_list(f"From,To,Mode,Cabin\n{legs}", edition="national-2026")
    kg = PARO_BKK * AIR + 60 + BKK_HANOI * 1.3 * 0.02776 + (HANOI_SEOUL * AIR + 60) * 2.9
    assert totals["total_kg"] == approx(2 * kg, rel=0.003)


def test_the_columns_of_legs_can_be_named(send_list):
    columns = {"city": "A", "to": "B", "traveller": "C"}
    content = "A,B,C\nParo Bhutan,Bangkok,x\nHanoi,Seoul,y\nBangkok,Seoul,x\n"
    totals = send_list(content, columns=json.dumps(columns))
    assert (totals["people"], totals["columns"]) == (2, columns)


def test_a_name_is_not_read_without_legs(send_list):
    totals = send_list("Traveller,City\nKim,Hanoi\nKim,Busan\n")
    assert (totals["people"], totals["columns"]) == (2, {"city": "City"})


def test_a_stopover_in_doubt_names_its_row(send_list):
    [question] = send_list("City,Via\nDili,Bangkok\nHanoi,Xyzzy\n")["unresolved"]
    assert (question["row"], "Xyzzy" in question["reason"]) == (3, True)


def test_too_many_stopovers_name_their_row(send_list):
    [fault] = send_list(f"Airport\nHAN\n{'-'.join(['BKK', 'HAN'] * 7)}\n", 422)["detail"]
    assert fault["row"] == 3


@pytest.fixture
def listed(organiser):
    return organiser.send_table("Read the list", file=upload(OTHER_WAY_HOME))


def test_a_travellers_name_is_never_stored(listed):
    go_to(listed, "review").press("See the trees")
    stored = json.dumps(Draft.objects.get().answers) + Result.objects.get().stored
    assert "Hanoi" in stored
    assert "zoe" not in stored.lower()


def test_the_way_home_follows_its_travellers_row(listed):
    [box] = [name for name in listed.values() if name.startswith("people-")]
    listed.press("Save the numbers", {box: "4"})
    assert [row["people"] for row in Draft.objects.get().answers["listed_journeys"]] == [4, 4]
    assert "4 people travel" in listed.text
    listed.press("Remove")
    assert "listed_journeys" not in Draft.objects.get().answers
