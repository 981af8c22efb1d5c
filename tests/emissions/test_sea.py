import pytest
from pytest import approx

from emissions.method.places import Place
from emissions.method.sea import crosses_sea, share_at_sea
from tests.examples import by_category

BUSAN, JEJU, SEOUL = (35.10, 129.03), (33.51, 126.52), (37.57, 126.98)
MANILA, CEBU = (14.60, 120.98), (10.32, 123.89)
BUSAN_JEJU_KM = 290.6  # By the spherical law of cosines.


def at(point, name="Somewhere"):
    return {"name": name, "lat": point[0], "lon": point[1]}


@pytest.mark.parametrize(
    ("start", "end", "crosses"),
    [
        pytest.param(BUSAN, JEJU, True, id="Busan to Jeju"),
        pytest.param(MANILA, CEBU, True, id="Manila to Cebu"),
        pytest.param((40.38, 49.89), (40.02, 52.96), True, id="over the Caspian"),
        pytest.param((13.75, 100.50), (12.93, 100.88), False, id="Bangkok to Pattaya"),
        pytest.param((3.14, 101.69), (1.29, 103.85), False, id="Kuala Lumpur to Singapore"),
        pytest.param(SEOUL, BUSAN, False, id="Seoul to Busan"),
        pytest.param((0, 0), (0, 0.7), False, id="78 km of open sea"),
        pytest.param((0, 0), (0, 0.75), True, id="83 km of open sea"),
        pytest.param((67, 178), (67, -178), False, id="Chukotka, over the date line"),
        pytest.param((0, 179), (0, -179), True, id="the Pacific, over the date line"),
    ],
)
def test_a_line_mostly_and_far_over_water_crosses_the_sea(start, end, crosses):
    start, end = Place(**at(start)), Place(**at(end))
    assert crosses_sea(start, end) is crosses_sea(end, start) is crosses


def test_the_share_at_sea_ends_at_the_shore():
    """Gabon's coast is at about 9.2° E on the equator."""
    assert share_at_sea(Place(**at((0, 7))), Place(**at((0, 11)))) == approx(0.55, abs=0.03)


@pytest.fixture
def event(api, place_index):
    def send(start, host, other=SEOUL, **journey):
        body = {"edition": "regional-2026", "participants": 10, "days": 1, "host_place": at(host)}
        more = {"journeys": [{"place": at(start)} | journey], "candidate_hosts": [at(other, "B")]}
        return api("event", body | more)

    return send


@pytest.mark.parametrize(("mode", "kg_per_km"), [(None, 0.10916), ("coach", 1.3 * 0.02776)])
def test_the_sea_is_flown_over_unless_a_mode_is_given(event, mode, kg_per_km):
    kg = by_category(event(BUSAN, JEJU, mode=mode))["journeys"]
    assert kg == approx(2 * BUSAN_JEJU_KM * kg_per_km, rel=0.003)


def test_no_coach_is_advised_across_the_sea(event):
    def advised(*ends):
        return {cut["key"] for cut in event(*ends, mode="airplane")["cuts"]}

    assert "overland" in advised(BUSAN, SEOUL)
    assert "overland" not in advised(MANILA, CEBU)


@pytest.mark.parametrize("mode", [None, "train"])
def test_nobody_goes_overland_to_another_host_on_an_island(event, mode):
    hosts = event(BUSAN, SEOUL, other=JEJU, mode=mode)["hosts"]
    kg = next(host["journeys_kg"] for host in hosts if host["name"] == "B")
    assert kg == approx(2 * BUSAN_JEJU_KM * 0.10916, rel=0.003)
