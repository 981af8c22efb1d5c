import pytest

from emissions.places.recognising import is_airport_code, is_country, is_region, is_town
from emissions.places.resolve import resolve

pytestmark = [pytest.mark.once, pytest.mark.usefixtures("place_index")]


@pytest.mark.parametrize(
    ("looks_so", "cells", "others"),
    [
        (is_country, ["Viet Nam", "KR", "몽골", "IDN"], ["No", "NA", "in", "Hanoi", "", "12"]),
        (is_region, ["Sarawak", "TX", "경기도"], ["Completed", "NA", "ok", "Laos", "", "12"]),
        (is_town, ["Hanoi", "서울", "Paro, Bhutan"], ["Train", "Yes", "Kim, Minsu", "Hanoii", ""]),
        (is_airport_code, ["ICN", "RKSI"], ["icn", "Seoul", "QQQQ", ""]),
    ],
)
def test_a_cell_is_recognised_by_its_kind(looks_so, cells, others):
    assert [cell for cell in cells + others if looks_so(cell)] == cells


@pytest.mark.parametrize("typed", ["FRA", "fra", "FRA - Frankfurt", "Frankfurt (FRA)", "EDDF"])
def test_in_a_column_of_airports_a_code_is_an_airport(typed):
    match = resolve(typed, airport=True)
    assert (match.place.found, match.place.country, match.doubt) == ("airport", "DE", None)


def test_in_a_column_of_airports_a_town_is_still_a_town():
    assert resolve("Hue", airport=True).place.country == "VN"
