"""From a traveller's legs, as a list gives them, to the way there and the way home."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from actcalc.method.text import plain
from emissions.attendee_list.alike import Alike
from emissions.attendee_list.place_cells import with_commas
from emissions.method.journey_route import TRANSFER_KM
from emissions.method.places import Place, great_circle_km
from emissions.places.routes import Finder, Stop, read_route, read_stops


class Stretch(NamedTuple):
    start: Stop
    end: Stop
    row: Alike | None
    """None where the list leaves a gap between two legs."""


class Route(NamedTuple):
    """Towards the host. Each stop has the row that says how one goes on from it, if one does."""

    stops: list[Stop]
    rows: list[Alike | None]


def origin_and_stopovers(row: Alike, find: Finder, *, is_first: bool = True) -> list[Stop]:
    """The state and country are where the traveller lives, so they are the first leg's alone."""
    area = (row.state, row.country) if is_first else ("", "")
    origin, *stops = read_route(with_commas(row.city), *area, find)
    written = ", ".join(filter(None, [origin.typed if stops else row.city, *area]))
    return [Stop(written, origin.match), *stops, *(read_stops(row.via, find) if row.via else ())]


def routes_of(first: Alike, host: Place, find: Finder) -> list[Route]:
    """The way there, and the way home, reversed, if the list has that too."""
    stretches = _joined_up(_in_order(_legs(first, find)))
    is_round = len(stretches) > 1 and _is_same(stretches[0].start, stretches[-1].end)
    if is_round and _km(stretches[0].start, host) < TRANSFER_KM:  # The way home was listed first.
        home = max(range(len(stretches)), key=lambda at: _km(stretches[at].start, host))
        stretches = stretches[home:] + stretches[:home]
    distances = [_km(stretches[0].start, host), *(_km(each.end, host) for each in stretches)]
    turn = distances.index(min(distances[1:]), 1)
    if not is_round and distances[turn] >= TRANSFER_KM:
        # It never comes to the host: it leaves from there, or the last leg is not listed.
        turn = 0 if distances[0] < TRANSFER_KM and distances[-1] < math.inf else len(stretches)
    home_reversed = [Stretch(end, start, row) for start, end, row in reversed(stretches[turn:])]
    return [_route(way, host) for way in (stretches[:turn], home_reversed) if way]


def _legs(first: Alike, find: Finder) -> list[list[Stretch]]:
    home = origin_and_stopovers(first, find)[0]

    def or_home(stop: Stop) -> Stop:
        return home if plain(stop.typed) == plain(first.city) else stop

    legs = []
    for row in (first, *first.later):
        stops = origin_and_stopovers(row, find, is_first=row is first)
        stops = list(map(or_home, [*stops, *read_route(with_commas(row.to), find=find)]))
        legs.append([Stretch(stops[at], stops[at + 1], row) for at in range(len(stops) - 1)])
    return legs


def _in_order(legs: list[list[Stretch]]) -> list[list[Stretch]]:
    """So that each starts where the last one ended, if that can be; otherwise as listed."""
    for first in range(len(legs)):
        left = list(legs)
        ordered = [left.pop(first)]
        while following := [leg for leg in left if _is_same(ordered[-1][-1].end, leg[0].start)]:
            ordered.append(following[0])
            left.remove(following[0])
        if not left:
            return ordered
    return legs


def _joined_up(legs: list[list[Stretch]]) -> list[Stretch]:
    stretches: list[Stretch] = []
    for leg in legs:
        if stretches and not _is_same(stretches[-1].end, leg[0].start):
            stretches.append(Stretch(stretches[-1].end, leg[0].start, None))
        stretches += leg
    return stretches


def _route(way: Sequence[Stretch], host: Place) -> Route:
    """The last place is a stopover, unless it only stands for the host."""
    stops, rows, last = [each.start for each in way], [each.row for each in way], way[-1].end
    is_town = last.match.place and last.match.place.found.is_exact and not last.match.doubt
    if is_town and _km(last, host) > (TRANSFER_KM if len(way) == 1 else 1):
        return Route([*stops, last], [*rows, None])
    return Route(stops, rows)


def _km(stop: Stop, place: Place | None) -> float:
    return great_circle_km(stop.match.place, place) if stop.match.place and place else math.inf


def _is_same(one: Stop, other: Stop) -> bool:
    return one.typed == other.typed or _km(one, other.match.place) < TRANSFER_KM
