"""Places as the members' delegates type them. The positions in tests/cases are model-labelled."""

import csv
from pathlib import Path

import pycountry
import pytest
from django.utils import translation

from actcalc.reference import countries
from emissions.method.places import Place, great_circle_km
from emissions.places import index, members, storage
from emissions.places.resolve import resolve
from emissions.places.spelling import key
from emissions.places.town import MEMBERS
from emissions.results.wording import place_name

pytestmark = [pytest.mark.once, pytest.mark.usefixtures("place_index")]
CASES = Path(__file__).parents[1] / "cases"
TABLES = Path(members.__file__).parent


def rows(path):
    return list(csv.DictReader(path.read_text(encoding="utf-8-sig").splitlines()))


def is_at(place, row):
    """A row with no position can mean several places, so that no answer to it is right."""
    if not row["lat"]:
        return False
    return great_circle_km(place, Place(name="", lat=float(row["lat"]), lon=float(row["lon"]))) < 50


@pytest.mark.parametrize(
    ("name", "share"),
    [
        ("places", 0.95),
        ("places_more", 0.95),
        ("places_further", 0.85),
        ("places_harder", 0.9),
        ("places_last", 0.9),
        ("places_unseen", 0.95),
    ],
)
def test_most_typed_places_are_right_and_none_is_silently_wrong(name, share):
    typed = rows(CASES / f"{name}.csv")
    matches = [(row, resolve(row["city"], "", row["country"])) for row in typed]
    sure = [(row, match.place) for row, match in matches if not match.doubt]
    assert [(row["city"], place.name) for row, place in sure if not is_at(place, row)] == []
    assert len(sure) >= share * len(typed)


@pytest.fixture
def journeys(db, client):
    def send(name, host):
        with (CASES / f"{name}.csv").open("rb") as file:
            response = client.post("/api/v1/journeys", {"file": file, "host": host})
        assert response.status_code == 200, response.content
        return response.json()

    return send


@pytest.mark.parametrize(
    ("name", "host", "people", "km"),
    [
        ("j-local-forms", "Tokyo, JP", 7, 45_869),
        ("j-republic-of-korea", "Bangkok, TH", 3, 22_210),
        ("j-state-NA", "Seoul, Republic of Korea", 3, 52_951),
    ],
)
def test_a_list_in_everyday_forms_is_placed_whole(journeys, name, host, people, km):
    result = journeys(name, host)
    assert (result["people"], result["unresolved"]) == (people, [])
    assert result["passenger_km"] == pytest.approx(km, rel=0.01)


def test_a_district_is_not_silently_its_far_namesake(journeys):
    assert len(journeys("j-namesake-district", "Seoul, KR")["unresolved"]) == 3


def test_every_province_leads_to_its_main_town():
    astray = []
    for row in rows(TABLES / "provinces.csv"):
        country, town = row["code"][:2], row["main_town"].partition(";")[0]
        iso = pycountry.subdivisions.get(code=row["code"])
        for name in filter(None, [iso and iso.name, *row["other_names"].split(";")]):
            found = [area for area, _ in index.areas(name) if area.country == country]
            towns = [index.facts(area).main_town for area in found]
            if not any(each.id == t.id for each in towns for t in index.towns(key(town))):
                astray.append((name, town))
    assert astray == []


def test_every_thai_province_is_known_by_its_iso_name():
    provinces = [each.name for each in pycountry.subdivisions.get(country_code="TH")]
    assert [name for name in provinces if resolve(f"{name} Province", "", "TH").doubt] == []


def test_every_korean_city_and_county_is_found_in_its_province():
    for row in rows(TABLES / "korea.csv"):
        province = pycountry.subdivisions.get(code=row["province"]).name
        for typed in (row["hangul"], row["name"]):
            match = resolve(typed, province, "KR")
            assert not match.doubt, typed
            assert is_at(match.place, row), typed


def test_every_district_leads_to_its_town():
    astray = []
    for row in rows(TABLES / "districts.csv"):
        for name in row["names"].split(";"):
            meant = {town.id for town in index.towns(key(row["town"]))}
            if meant.isdisjoint(town.id for town in index.towns(key(name))):
                astray.append(name)
    assert astray == []


@pytest.mark.parametrize(
    ("typed", "country", "name"),
    [
        ("K. Terengganu", "M'sia", "Kuala Terengganu"),
        ("Kg. Cham", "Kampuchea", "Kampong Cham"),
        ("Siem Riep", "KH", "Siem Reap"),
        ("อุบลฯ", "", "Ubon Ratchathani"),
        ("Moulmein", "", "Mawlamyine"),
        ("Langkawi", "", "Kuah"),
        ("Region 10", "PH", "Cagayan de Oro"),
        ("Kab. Kutai Kartanegara", "", "Tenggarong"),
        ("Lobesa, Punakha", "BT", "Punākha"),
    ],
)
def test_a_shortened_or_older_name_needs_no_question(typed, country, name):
    match = resolve(typed, "", country)
    assert (match.place.short_name, match.doubt) == (name, None)


@pytest.mark.parametrize("typed", ["สมุทรฯ", "Hanoi, Punakha", "San Jose, Antique"])
def test_a_name_that_could_be_far_away_is_a_question(typed):
    assert resolve(typed).doubt


def test_every_short_name_is_its_town_in_its_country():
    for country, listed in members.SHORT_NAMES.items():
        for town, names in listed.items():
            expected = resolve(town, "", country).place
            for name in names.split(", "):
                match = resolve(name, "", country)
                assert not match.doubt, name
                assert great_circle_km(match.place, expected) < 20, name


def test_the_members_are_those_of_the_site(db):
    assert {code for code, each in countries.by_code().items() if each.is_member} == MEMBERS


@pytest.mark.parametrize("spelling", ["Ulaanbaatar", "Ulan Bator"])
def test_a_capital_is_translated_under_todays_spelling_and_a_saved_one(db, spelling):
    with translation.override("ko"):
        assert place_name(f"{spelling}, Mongolia") == "울란바토르, 몽골"


def test_the_index_is_renamed_when_a_file_that_builds_it_changes(monkeypatch):
    read = Path.read_bytes
    monkeypatch.setattr(
        Path, "read_bytes", lambda path: read(path) + b"\n" * (path.suffix == ".csv")
    )
    assert storage.path.__wrapped__() != storage.path()


def test_an_upgrade_removes_the_index_that_it_replaces(monkeypatch, tmp_path):
    kept = ["actcalc.sqlite3", "places-new.lock", "places-new.sqlite3"]
    for name in (*kept, "places-1-old.sqlite3", "places-1-old.lock"):
        (tmp_path / name).touch()
    monkeypatch.setattr(storage, "path", lambda: tmp_path / "places-new.sqlite3")
    storage.remove_older()
    assert sorted(file.name for file in tmp_path.iterdir()) == kept
