"""Makes the journeys that a group of rows stands for."""

from collections.abc import Iterator
from functools import lru_cache

from actcalc.method.problems import InputError, Problem
from actcalc.method.text import plain
from emissions.attendee_list.alike import Alike
from emissions.attendee_list.attendance import Attendance
from emissions.attendee_list.itinerary import Route, origin_and_stopovers, routes_of
from emissions.attendee_list.travel_words import CABINS
from emissions.method.event_checks import TOO_MANY_STOPS
from emissions.method.journey import MAX_STOPOVERS, Cabin, Journey, Reading, Ride
from emissions.method.modes import Mode
from emissions.method.places import Place
from emissions.places.match import Match
from emissions.places.routes import Finder, Stop, with_stops

_plain = lru_cache(maxsize=1024)(plain)


def journeys_for(
    alike: Alike, people: float, rows: list[int], host: Place | None, find: Finder
) -> Iterator[Journey]:
    """Mostly one. Any more are its sequels, whose people it has counted."""
    ways = list(_ways(alike, host, find))
    for index, (route, one_way) in enumerate(ways):
        if len(route.stops) > MAX_STOPOVERS + 1:
            raise InputError(
                Problem(("file", rows[0], ""), TOO_MANY_STOPS, {"most": MAX_STOPOVERS})
            )
        yield _journey(route, people, rows, one_way=one_way, is_sequel=index > 0)


def _ways(alike: Alike, host: Place | None, find: Finder) -> Iterator[tuple[Route, bool]]:
    """Each with whether it is made one way only."""
    legs = (alike, *alike.later)
    if alike.mode == Attendance.ONLINE or all(leg.km is not None for leg in legs):
        comes_home = len(legs) > 1 and _plain(legs[-1].to) == _plain(alike.city)
        for leg in legs:
            written = ", ".join(filter(None, leg[:3]))
            yield Route([Stop(written, Match(None))], [leg]), comes_home or leg.one_way
    elif alike.to and host:
        unmeasured, *later = (leg._replace(km=None) for leg in legs)
        there, *home = routes_of(unmeasured._replace(later=tuple(later)), host, find)
        if not home or _outline(there) == _outline(home[0]):
            yield there, alike.one_way and not home
        else:
            yield from ((route, True) for route in (there, *home))
    else:
        stops = origin_and_stopovers(alike, find)
        yield Route(stops, [alike] * len(stops)), alike.one_way


def _outline(route: Route) -> list[tuple[object, Ride]]:
    pairs = zip(route.stops, route.rows, strict=True)
    return [(stop.match.place or stop.typed, _ride(row)) for stop, row in pairs]


def _ride(row: Alike | None) -> Ride:
    return _read_ride(row.mode, row.cabin) if row else Ride()


@lru_cache(maxsize=1024)
def _read_ride(typed_mode: str, typed_cabin: str) -> Ride:
    mode, cabin = Mode.parse(typed_mode), CABINS.get(_plain(typed_cabin))
    may_fly = mode in (None, Mode.AIRPLANE) and typed_mode != Attendance.ONLINE
    return Ride(mode=mode, cabin=cabin if cabin and may_fly else Cabin.ECONOMY)


def _journey(
    route: Route, people: float, rows: list[int], *, one_way: bool, is_sequel: bool
) -> Journey:
    (origin, match), *stopovers = route.stops
    ride, *onward = map(_ride, route.rows)
    first = route.rows[0]
    mode, cabin = (first.mode, first.cabin) if first else ("", "")
    is_online = mode == Attendance.ONLINE
    may_fly = ride.mode in (None, Mode.AIRPLANE) and not is_online
    reading = Reading(
        rows=tuple(rows[:3]),
        row_count=len(rows),
        doubt=match.doubt,
        candidates=match.candidates,
        unread_mode="" if ride.mode or is_online else mode,
        unread_cabin=cabin if may_fly and _plain(cabin) not in CABINS else "",
        is_online=is_online,
        is_sequel=is_sequel,
    )
    journey = Journey(
        origin=origin,
        place=match.place,
        km=first.km if first else None,
        people=people,
        mode=ride.mode,
        cabin=ride.cabin,
        onward=tuple(onward) if any(each != ride for each in onward) else (),
        one_way=one_way,
        reading=reading,
    )
    return with_stops(journey, stopovers) if stopovers else journey
