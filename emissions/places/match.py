"""What a search for a place ends in: a place, a question, or both."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from emissions.method.journey import Doubt
from emissions.method.places import Found, Place
from emissions.places import index
from emissions.places.town import Area, Town

MAX_CANDIDATES = 6


@dataclass(frozen=True)
class Match:
    place: Place | None
    doubt: Doubt | None = None
    candidates: tuple[Place, ...] = ()


def main_city(areas: Sequence[Area]) -> Match:
    places = list(main_cities(areas))
    return Match(places[0]) if len(places) == 1 else ambiguous(places)


def ambiguous(places: Sequence[Place]) -> Match:
    unique = list({(place.lat, place.lon): place for place in places}.values())[:MAX_CANDIDATES]
    names = [place.name for place in unique]
    told_apart = (
        place.model_copy(update={"name": f"{place.name} ({place.lat:.1f}°, {place.lon:.1f}°)"})
        if names.count(place.name) > 1
        else place
        for place in unique
    )
    return Match(None, Doubt.AMBIGUOUS, tuple(told_apart))


def main_cities(areas: Sequence[Area]) -> Iterator[Place]:
    for area in sorted(areas, key=lambda each: -index.facts(each).population):
        found = Found.REGION if area.region else Found.COUNTRY
        yield index.place(index.facts(area).main_town, found)


def as_places(towns: Sequence[Town]) -> tuple[Place, ...]:
    unique = list({town.id: town for town in towns}.values())
    return tuple(index.place(town) for town in unique[:MAX_CANDIDATES])
