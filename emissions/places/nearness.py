"""Names that are nearly what was typed."""

from collections.abc import Sequence

from emissions.places import index
from emissions.places.spelling import key
from emissions.places.town import CITY, Town

SHORTEST = 6
"""In a shorter name, one letter makes another town."""


def one_slip_from(name: str, countries: Sequence[str]) -> list[Town]:
    typed = key(name)
    return towns_near(typed, countries, 1) if len(typed) >= SHORTEST else []


def towns_starting(name: str, countries: Sequence[str]) -> list[Town]:
    typed = key(name)
    keys = (each for country in countries for each in index.spellings(country, typed[:1]))
    return [town for each in keys if each.startswith(typed) for town in index.towns(each)]


def country_key_near(name: str) -> str:
    near = _keys_near(key(name), index.country_keys(), 1) if len(key(name)) >= SHORTEST else []
    named = {area for each in near for area, _ in index.areas(each) if not area.region}
    return near[0] if len(named) == 1 else ""


def towns_near(typed: str, countries: Sequence[str], slips: int) -> list[Town]:
    keys = [k for c in countries for k in _keys_near(typed, index.spellings(c, typed[:1]), slips)]
    towns = (town for each in keys for town in index.towns(each))
    # A small town's aliases are not in the lists that were searched.
    towns = (town for town in towns if not town.is_alias or town.population >= CITY)
    return sorted(towns, key=lambda town: -town.population)


def _keys_near(typed: str, keys: Sequence[str], slips: int) -> list[str]:
    from rapidfuzz import process  # Here, so that a worker starts without it.
    from rapidfuzz.distance import OSA

    found = process.extract(typed, keys, scorer=OSA.distance, score_cutoff=slips, limit=8)
    return [each[0] for each in found]
