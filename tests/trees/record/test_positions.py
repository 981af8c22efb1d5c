import pytest
from django.utils import timezone
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx
from python_calamine import CalamineWorkbook

from actcalc.method.problems import InputError
from tests.pledges import NEAR_HOA_BINH, link, plant, upload
from trees.method.positions import Position, read_position
from trees.models import PlantingEntry, Pledge

PLANTING = {"date": "2024-05-03", "site": "Ba Vi", "trees": "500"}


@pytest.mark.parametrize(
    "typed",
    [
        "21.025, 105.85",
        "21.025,105.85",
        "(21.025 105.85)",
        "21,025 105,85",
        "21,025; 105,85",
        "21,025, 105,85",
        "21,025,105,85",
        "105.85, 21.025",
        "21.025°N 105.85°E",
        "21.025° N, 105.85° E",
        "n21.025 e105.85",
        "105.85E 21.025N",
        "21°1'30\"N 105°51'0\"E",
        "21° 01′ 30″ N, 105° 51′ E",
        "21º1’30’’ 105º51’",
        "N 21° 01.500' E 105° 51.000'",
        "21 1 30 105 51 0",
        "21°1,5' LU 105°51' BT",
        "21°1′30″B 105°51′Đ",
        "21,025° Bắc, 105,85° Đông",
        "Lat: 21.025 Long: 105.85",
        "latitude 21.025, longitude 105.85",
        "๒๑.๐๒๕, ๑๐๕.๘๕",
        "21°1′30″ с. ш. 105°51′ в. д.",
        "Широта: 21,025 Долгота: 105,85",
        "북위 21도 1분 30초 동경 105도 51분",
        "경도 105.85, 위도 21.025",
        "21 deg 1' 30.00\" N, 105 deg 51' 0.00\" E",
        "21°01'30.0\"N 105°50'60.0\"E",
        "[21.025, 105.85]",
        "\u200e21.025, \u200e105.85.",
        "21.025 105.85 12.0 4.9",
        "21.025, 105.85 (±12 m)",
        "https://maps.example/?mlat=21.025&mlon=105.85#map=12/21.1/105.9",
        "geo:21.025,105.85?z=9",
        "https://maps.example/?q=21.025%2C105.85",
        "https://maps.example/place/x/@21.3,105.1,17z/data=!3d21.025!4d105.85",
    ],
)
def test_a_position_is_read_as_people_write_it(typed):
    assert read_position(typed) == approx((21.025, 105.85))


@pytest.mark.parametrize(
    ("typed", "position"),
    [
        ("6°12'S 106°48'E", (-6.2, 106.8)),
        ("−6.2, 106.8", (-6.2, 106.8)),
        ("-6,2 106,8", (-6.2, 106.8)),
        ("6,2 LS 106,8 BT", (-6.2, 106.8)),
        ("-0°30', 100°", (-0.5, 100)),
        ("lon 74.6 lat 42.9", (42.9, 74.6)),
        ("74.6E, 42.9N", (42.9, 74.6)),
        ("47,107", (47, 107)),
    ],
)
def test_hemispheres_and_the_order_are_heeded(typed, position):
    assert read_position(typed) == approx(position)


@pytest.mark.parametrize(
    "typed",
    [
        "Hanoi",
        "21.03",
        "95.1, 105.2",
        "21, 190",
        "21N 22S",
        "105N 21E",
        "21°75' 105°5'",
        "-6.2N 106.8E",
        "48Q 585000 2325000",
        "21.03, 105.85, 12, 5, 7",
        "https://maps.example/AbC123",
    ],
)
def test_what_is_no_position_is_refused(typed):
    with pytest.raises(InputError, match="latitude and then the longitude"):
        read_position(typed)


@given(st.text("0123456789.,;-°'\" NSEWLAT/:", max_size=24))
def test_any_text_is_a_place_on_earth_or_a_message(typed):
    try:
        lat, lon = read_position(typed)
    except InputError:
        return
    assert abs(lat) <= 90
    assert abs(lon) <= 180


@given(st.floats(-90, 90), st.floats(-180, 180))
def test_a_shown_position_is_read_back(lat, lon):
    assert read_position(Position(lat, lon).text) == approx((lat, lon), abs=1e-6)


def test_the_nearest_town_is_shown_before_saving(team):
    team.follow("Add a planting").press("Save the planting", PLANTING, position=NEAR_HOA_BINH)
    assert "km from Hòa Bình, Vietnam" in team.within(".caution")
    assert not PlantingEntry.objects.exists()
    team.press("Yes, save it", position="10.78, 106.70")
    assert not PlantingEntry.objects.exists()
    team.press("Yes, save it")
    assert PlantingEntry.objects.get().position == (10.78, 106.7)


@pytest.mark.parametrize(
    ("country", "typed", "meant"),
    [("KG", "74.59, 42.87", "42.87, 74.59"), ("ID", "6.6, 106.8", "-6.6, 106.8")],
)
def test_a_swap_or_a_lost_minus_is_offered_and_not_assumed(owner, country, typed, meant):
    owner.follow("Change the pledge").press("Save the pledge", country=country)
    plant(owner, position=typed)
    assert "Position (optional): This seems to be outside" in owner.errors
    assert [each["value"] for each in owner.page.select("[name=position_meant]")] == [meant, typed]
    owner.press("Save the planting", position_meant=meant)
    assert PlantingEntry.objects.get().position.text == meant


def test_a_position_abroad_is_saved_once_it_is_confirmed(team):
    plant(team, position="13.75, 100.5")
    assert "outside Vietnam" in team.errors
    assert "Thailand" in team.within("#id_position_meant")
    team.press("Save the planting", position_meant="13.75, 100.5")
    assert PlantingEntry.objects.get().position == (13.75, 100.5)


def test_readers_get_a_rough_position_everywhere_until_the_owner_allows_more(owner, reader):
    plant(owner, position=NEAR_HOA_BINH)
    assert NEAR_HOA_BINH in owner.text
    assert "20.8, 105.3 · near" in reader.open(owner.url).text
    for path in ("", "report/", "record.geojson", "record.csv"):
        assert b"20.81" not in reader.open(owner.url + path).response.content
    owner.follow("Change the pledge").press("Save the pledge", shows_exact_position="on")
    assert NEAR_HOA_BINH in reader.open(owner.url).text


def test_no_map_or_workbook_gives_a_reader_more_than_the_rough_position(owner, reader):
    """Both positions round to 21.0, 105.8, and each has another town nearest."""
    record, field = owner.url, link(owner, "field-link")
    plant(owner, position="20.96, 105.76")
    Pledge.objects.update(is_public=True)

    def shown():
        PlantingEntry.objects.update(checked_at=timezone.now())
        pages = (record, f"{record}report/", f"{field}report/", "/plantings/")
        maps = [str(reader.open(page).page.select(".map")[0]) for page in pages]
        file = upload(reader.open(f"{record}record.xlsx").response.content)
        return maps, CalamineWorkbook.from_filelike(file).get_sheet_by_index(1).to_python()

    before = shown()
    owner.follow("Correct this planting").press("Save the planting", position="21.04, 105.84")
    assert "21.04, 105.84" in owner.press("Yes, save it").within(".timeline")
    assert shown() == before
