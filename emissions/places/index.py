"""Look-ups in the place index, a read-only SQLite file."""

import sqlite3
import threading
from functools import cache, lru_cache
from typing import Any, NamedTuple

from emissions.method.places import Found, Place
from emissions.places import storage
from emissions.places.spelling import area_key, key, loose_key
from emissions.places.town import CODED_STATES, Area, Town

_one_at_a_time = threading.Lock()
_TOWNS_NAMED = "SELECT towns.*, is_alias FROM names JOIN towns ON id = town"


class AreaFacts(NamedTuple):
    name: str
    main_town: Town
    population: int
    capital: str
    is_city: bool = False
    """It is little more than its main town, as Seoul and Singapore are."""


@lru_cache(maxsize=64)
def towns(name_key: str) -> list[Town]:
    """The largest first. One look-up asks for the same name several times."""
    rows = _query(f"{_TOWNS_NAMED} WHERE key = ? ORDER BY population DESC", name_key)
    return list(map(Town._make, rows))


def towns_within(south: float, north: float, lon: float, degrees_east: float) -> list[Town]:
    """It reads the whole table, which is quick enough for a rare question."""
    rows = _query(
        "SELECT * FROM towns WHERE lat BETWEEN ? AND ? AND 180 - abs(180 - abs(lon - ?)) <= ?",
        south,
        north,
        lon,
        degrees_east,
    )
    return [Town(*row) for row in rows]


def towns_starting(start: str) -> list[Town]:
    """The largest whose own names start so, or whose other names do if they are cities."""
    rows = _query(
        f"{_TOWNS_NAMED} WHERE key >= ?1 AND key < ?1 || x'f7bfbfbf' "
        "AND (NOT is_alias OR population >= 100000) "
        "ORDER BY population / (1 + is_alias * CASE key WHEN ?1 THEN 4 ELSE 50 END) DESC LIMIT 60",
        start,
    )
    return list({row[0]: Town(*row) for row in rows}.values())


@lru_cache(maxsize=4096)
def areas(name: str) -> tuple[tuple[Area, bool], ...]:
    """Each with whether `name` is only a code for it, or a part of it."""
    rows = _query("SELECT country, region, is_code FROM area_names WHERE key = ?", area_key(name))
    if len({country for country, region, _ in rows if not region}) > 1:
        # MY is Malaysia, and “Mỹ” is Vietnamese for America.
        is_typed_as_code = name.isascii() and not name.istitle()
        rows = [row for row in rows if row[1] or row[2] == is_typed_as_code] or rows
    if name == "Nga":  # Vietnamese for Russia. NGA is Nigeria.
        rows = [row for row in rows if row[0] != "NG"]
    return tuple((Area(country, region), bool(is_code)) for country, region, is_code in rows)


def provinces_spelt_like(name: str) -> list[Area]:
    rows = _query("SELECT country, region FROM area_names WHERE key = ?", loose_key(name))
    return [Area(*row) for row in rows]


def provinces_starting(start: str) -> list[Area]:
    rows = _query(
        "SELECT DISTINCT country, region FROM area_names "
        "WHERE key >= ?1 AND key < ?1 || x'f7bfbfbf' AND region != ''",
        area_key(start),
    )
    return [Area(*row) for row in rows]


@lru_cache(maxsize=4096)
def facts(area: Area) -> AreaFacts:
    [row] = _query(
        "SELECT areas.name, areas.population, capital, is_city, towns.* FROM areas JOIN towns "
        "ON id = main_town WHERE areas.country = ? AND areas.region = ?",
        *area,
    )
    return AreaFacts(row[0], Town(*row[4:]), row[1], row[2], bool(row[3]))


def subdivision(name: str, country: str) -> tuple[str, bool] | None:
    """Its name as ISO spells it, and whether it is a part of a larger region."""
    if area_key(name) not in _subdivision_keys():
        return None
    sql = "SELECT name, is_part FROM subdivisions WHERE key = ? AND country = ?"
    return next(iter(_query(sql, area_key(name), country)), None)


@cache
def _subdivision_keys() -> frozenset[str]:
    """Nearly every town's name is tried, and few are among them."""
    return frozenset(row[0] for row in _query("SELECT key FROM subdivisions"))


def is_major_airport(code: str) -> bool:
    return bool(_query("SELECT 1 FROM airports WHERE code = ? AND is_major", code))


def is_seat(town: Town) -> bool:
    """The main town of its region."""
    return facts(Area(town.country, town.region)).main_town.id == town.id


def airport(code: str) -> Town | None:
    rows = _query("SELECT 0, name, country, '', lat, lon, 0 FROM airports WHERE code = ?", code)
    return Town(*rows[0]) if rows else None


@lru_cache(maxsize=16)
def spellings(country: str, initial: str) -> list[str]:
    """The keys that start with one letter, in a country or ("") among the world's cities."""
    rows = _query("SELECT keys FROM spellings WHERE country = ? AND initial = ?", country, initial)
    return rows[0][0].split() if rows else []


@lru_cache(maxsize=1)
def country_keys() -> list[str]:
    return [
        row[0] for row in _query("SELECT key FROM area_names WHERE region = '' AND NOT is_code")
    ]


@lru_cache(maxsize=1024)
def place(town: Town, found: Found = Found.TOWN) -> Place:
    """Its name is whole enough to be typed again and lead to the same place."""
    has_namesake = town.country in CODED_STATES or any(
        other.country == town.country
        and other.id != town.id
        and other.population * 4 > town.population
        for other in towns(key(town.name))
    )
    region = facts(Area(town.country, town.region)).name if town.region and has_namesake else ""
    country = facts(Area(town.country)).name if areas(town.country) else ""
    parts = dict.fromkeys(filter(None, [town.name, region.partition(",")[0], country]))
    return Place(
        name=", ".join(parts), lat=town.lat, lon=town.lon, country=town.country, found=found
    )


def _query(sql: str, *values: str | float) -> list[Any]:
    database = _database()
    with _one_at_a_time:
        return database.execute(sql, values).fetchall()


@cache
def _database() -> sqlite3.Connection:
    """All threads share it, so that each request finds the pages that the last one read."""
    storage.wait()
    address = f"{storage.path().as_uri()}?immutable=1"
    database = sqlite3.connect(address, uri=True, check_same_thread=False)
    database.execute("PRAGMA cache_size = -3000")  # KB
    return database
