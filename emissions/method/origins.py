"""Where an event's people came from: as much as a table and a map can show, however long the list.

These classes are stored with a report.
"""

from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import cache
from math import fsum
from typing import NamedTuple

from actcalc.method.figures import Figures
from emissions.method.attendance import head_count, journeys_of
from emissions.method.event import Event
from emissions.method.journey import Journey
from emissions.method.journey_lines import Leg, Way, journey_lines, legs_of
from emissions.method.journey_route import hops_of
from emissions.method.lines import total_kg
from emissions.method.map_routes import Position, Route, few_routes
from emissions.method.places import Found, Place

MAX_LISTED, LISTED_FIRST = 30, 5


@dataclass(frozen=True)
class Origin:
    name: str
    at: Position
    people: float
    kg: float
    whole_country: str = ""
    """Its code, where the origin is a country and not a town."""


@dataclass(frozen=True)
class Remainder:
    people: float
    kg: float
    places: int = 0


@dataclass(frozen=True)
class Origins:
    host: str
    host_at: Position
    listed: tuple[Origin, ...]
    """By CO2e, the largest first."""
    routes: tuple[Route, ...]
    unlisted: Remainder | None = None
    by_distance: Remainder | None = None
    """Journeys that were given in kilometres, from no place."""

    @property
    def first(self) -> list[Origin]:
        """The largest by CO2e, and the one that sent the most people."""
        busiest = max(self.listed, key=lambda origin: origin.people)
        return [x for rank, x in enumerate(self.listed) if rank < LISTED_FIRST or x is busiest]

    @property
    def further(self) -> list[Origin]:
        first = self.first
        return [origin for origin in self.listed if origin not in first]

    @property
    def place_count(self) -> int:
        return len(self.listed) + (self.unlisted.places if self.unlisted else 0)

    @property
    def further_count(self) -> int:
        return self.place_count - len(self.first)


class _Trip(NamedTuple):
    journey: Journey
    place: Place
    kg: float


def origins_of(event: Event, factors: Figures) -> Origins | None:
    """None where no journey starts at a known place."""
    host, kg_of = event.host_place, _weigher(factors)
    if not host:
        return None
    trips, placeless, placeless_kg = [], [], 0.0
    for journey in journeys_of(event):
        if legs := list(legs_of([journey], host, factors)):
            kg = sum(map(kg_of, legs))
            if journey.place:
                trips.append(_Trip(journey, journey.place, kg))
            else:
                placeless.append(journey)
                placeless_kg += kg
    if not trips:
        return None
    listed, rest = _largest(_by_origin(trips))
    return Origins(
        host=host.name,
        host_at=_position(host),
        listed=listed,
        routes=few_routes(_route(trip, host) for trip in trips),
        unlisted=_remainder(rest) if rest else None,
        by_distance=Remainder(head_count(placeless), placeless_kg) if placeless else None,
    )


def _weigher(factors: Figures) -> Callable[[Leg], float]:
    """Lines are too slow to make for each of thousands, so each way's rates are read off them."""

    @cache
    def rates(way: Way) -> tuple[float, float]:
        per_km = total_kg(journey_lines([Leg(way, people=1, km=1)], factors))
        return per_km, total_kg(journey_lines([Leg(way, people=1, km=0, takeoffs=1)], factors))

    def kg_of(leg: Leg) -> float:
        per_km, per_takeoff = rates(leg.way)
        return leg.people * (leg.km * per_km + leg.takeoffs * per_takeoff)

    return kg_of


def _by_origin(trips: Iterable[_Trip]) -> list[Origin]:
    """A main city that only stands in for its country is not named."""
    groups: dict[tuple[str, str], list[_Trip]] = defaultdict(list)
    for trip in trips:
        place = trip.place
        if place.country and place.found in (Found.COUNTRY, Found.APPROXIMATE):
            groups[place.name.rpartition(", ")[2], place.country].append(trip)
        else:
            groups[place.name, ""].append(trip)
    return [
        Origin(
            name,
            _position(max(group, key=lambda trip: trip.kg).place),
            head_count(trip.journey for trip in group),
            fsum(trip.kg for trip in group),
            country,
        )
        for (name, country), group in groups.items()
    ]


def _largest(origins: Iterable[Origin]) -> tuple[tuple[Origin, ...], list[Origin]]:
    """Those to list, and the rest. Near towns send many people and little CO2, and count too."""
    by_kg = sorted(origins, key=lambda origin: (-origin.kg, -origin.people))
    busiest = sorted(by_kg, key=lambda origin: -origin.people)[:LISTED_FIRST]
    chosen = set([*dict.fromkeys([*busiest, *by_kg[:MAX_LISTED]])][:MAX_LISTED])
    return tuple(x for x in by_kg if x in chosen), [x for x in by_kg if x not in chosen]


def _remainder(origins: Sequence[Origin]) -> Remainder:
    return Remainder(fsum(x.people for x in origins), fsum(x.kg for x in origins), len(origins))


def _route(trip: _Trip, host: Place) -> Route:
    """Through the stopovers that count: a ticket may also name the way home."""
    onward = hops_of(trip.journey, host)[1:] if trip.journey.stopovers else []
    stops = (trip.place, *(hop.start for hop in onward if hop.start))
    return Route(tuple(map(_position, stops)), trip.journey.heads, trip.kg)


def _position(place: Place) -> Position:
    return Position(place.lat, place.lon)
