import re
from itertools import pairwise

import pytest
from bs4 import BeautifulSoup
from django.utils.safestring import SafeString
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from actcalc.output.base_map import BaseMap, Size
from actcalc.output.map_labels import MapLabel, labels_on
from emissions.method.map_routes import Position

SIZE = Size(400, 190, 300)
SUVA, APIA, LIMA = Position(-18.1, 178.4), Position(-13.8, -171.8), Position(-12.0, -77.0)
SEOUL, LONDON, DENVER = Position(37.6, 127.0), Position(51.5, -0.1), Position(39.7, -105.0)
DAKAR, RECIFE = Position(14.7, -17.4), Position(-8.1, -34.9)


def is_land(base, point):
    """By the even-odd rule, on the rings that are drawn."""
    x, y = base.at(point)
    edges = (edge for ring in base.coasts() for edge in pairwise([*ring, ring[0]]))
    crossed = (a + (y - b) / (d - b) * (c - a) for (a, b), (c, d) in edges if (b > y) != (d > y))
    return sum(at > x for at in crossed) % 2 == 1


@pytest.mark.parametrize("hub", [None, SUVA])
def test_longitudes_run_on_across_the_date_line(hub):
    base = BaseMap.fitting([SUVA, APIA, LIMA], SIZE, hub)
    suva, apia, lima = (base.at(point)[0] for point in (SUVA, APIA, LIMA))
    assert suva < apia < lima
    assert (apia - suva) / (lima - suva) == approx(9.8 / 104.6)


def test_a_point_lies_on_the_side_from_which_it_is_nearer_the_hub():
    base = BaseMap.fitting([SEOUL, LONDON, DENVER, Position(41, -74)], SIZE, SEOUL)
    assert base.at(LONDON)[0] < base.at(SEOUL)[0] < base.at(DENVER)[0]


def test_a_map_of_the_world_is_cut_in_an_ocean():
    boston = Position(42.4, -71.1)  # Just past the meridian opposite the hub.
    hub = Position(16.1, 108.2)
    base = BaseMap.fitting([hub, DAKAR, RECIFE, DENVER, boston], SIZE, hub)
    assert base.at(DAKAR)[0] < base.at(DENVER)[0] < base.at(boston)[0] < base.at(RECIFE)[0]


def test_a_hub_far_from_that_cut_stays_near_the_middle():
    base = BaseMap.fitting([DENVER, LONDON, SEOUL, Position(-1.3, 36.8)], SIZE, DENVER)
    assert base.at(SEOUL)[0] < base.at(DENVER)[0] < base.at(LONDON)[0]


@pytest.mark.parametrize(
    ("land", "sea"),
    [
        (Position(-17.8, 178.0), Position(-20, -179)),  # Fiji
        (Position(67, -177), Position(60, 179)),  # Chukotka
        (Position(42, 56), Position(42, 51)),  # the Caspian
        (Position(-10, -60), Position(0, 170)),
        (Position(15.5, 107.5), Position(16, 110)),  # Da Nang
    ],
)
def test_land_and_sea_lie_under_their_points(land, sea):
    base = BaseMap.fitting([land, sea], SIZE)
    assert (is_land(base, land), is_land(base, sea)) == (True, False)


def test_deep_inland_all_is_land_and_little_is_drawn():
    base = BaseMap.fitting([inland := Position(47.9, 106.9)], SIZE)
    assert is_land(base, inland)
    assert len(base.svg(SafeString(), "")) < 1500


def test_a_close_up_has_a_true_scale_bar():
    west, east = Position(60, 100), Position(60, 103.6)  # 3.6° × 111.2 km × cos 60° = 200 km.
    base = BaseMap.fitting([west, east], SIZE)
    length, km = re.search(r"v3h(\d+)v-3.*>(\d+) km", base.svg(SafeString(), "")).groups()
    assert int(length) / int(km) == approx((base.at(east)[0] - base.at(west)[0]) / 200, rel=0.02)


@given(
    st.lists(st.builds(Position, st.floats(-90, 90), st.floats(-180, 180)), min_size=1),
    st.booleans(),
)
def test_every_point_is_on_the_map(points, has_hub):
    base = BaseMap.fitting(points, SIZE, points[0] if has_hub else None)
    assert all(20 < x < 380 and 20 < y < base.height - 20 for x, y in map(base.at, points))
    assert 190 <= base.height <= 300
    assert "nan" not in base.svg(SafeString(), "")


def test_a_name_that_finds_no_room_is_left_out():
    base = BaseMap.fitting([SEOUL], SIZE)
    names = [MapLabel(f"Town number {n}", base.at(SEOUL), 4, 12) for n in range(12)]
    shown = {text.text for text in BeautifulSoup(labels_on(base, names), "html.parser")("text")}
    assert "Town number 0" in shown
    assert len(shown) <= 4


def test_a_name_keeps_off_what_is_drawn_beside_it():
    base = BaseMap.fitting([SEOUL], SIZE)
    x, y = base.at(SEOUL)
    name = [MapLabel("Seoul", (x, y), 4, 12)]
    assert 'text-anchor="start"' in labels_on(base, name)
    assert 'text-anchor="end"' in labels_on(base, name, [(x + 20, y)])


def test_a_long_name_is_cut_between_clusters():
    base = BaseMap.fitting([Position(21, 105.8)], Size(width=400, min_height=190, max_height=300))
    cluster = "ស្ត្រី"
    drawn = labels_on(base, [MapLabel(cluster * 30, (10, 90), 3, 5)])
    assert BeautifulSoup(drawn, "html.parser").find("text").text == f"{cluster * 21}…"
