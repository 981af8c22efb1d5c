"""Suggestions while somebody types, and the members' capitals."""

from actcalc.reference import countries, worker_cache
from emissions.method.places import Found, Place
from emissions.places import index
from emissions.places.resolve import resolve
from emissions.places.scope import read_scope
from emissions.places.spelling import key
from emissions.places.town import Area


def suggest(typed: str) -> list[Place]:
    start = key(typed.partition(",")[0])
    if len(start) < (3 if start.isascii() else 2):
        return []
    match = resolve(typed)
    sure = [match.place] if match.place and not match.doubt else match.candidates
    towns = read_scope(typed, "", "").holding(index.towns_starting(start))
    places = [*sure, *(index.place(town) for town in towns[:8])]
    return list({place.name: place for place in places}.values())[:8]


@worker_cache.cached
def member_capitals() -> tuple[Place, ...]:
    members = [code for code, country in countries.by_code().items() if country.is_member]
    capitals = (
        resolve(index.facts(Area(code)).capital, "", code).place
        for code in members
        if index.areas(code)
    )
    return tuple(place for place in capitals if place and place.found is Found.TOWN)
