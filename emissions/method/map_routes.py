"""The routes that a map draws: few enough to see and to send. They are stored with a report."""

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable
from dataclasses import dataclass
from functools import partial
from typing import NamedTuple

MAX_WHOLE, MAX_MERGED = 30, 90


class Position(NamedTuple):
    lat: float
    lon: float


@dataclass(frozen=True)
class Route:
    stops: tuple[Position, ...]
    """The origin and any stopovers. The host follows."""
    people: float
    kg: float


def few_routes(routes: Iterable[Route]) -> tuple[Route, ...]:
    """The heaviest stay as they are. The others join their neighbours, on an ever coarser grid."""
    distinct = _joined(routes, lambda route: route.stops)
    whole, rest = distinct[:MAX_WHOLE], distinct[MAX_WHOLE:]
    degrees = 0.05
    while len(rest) > MAX_MERGED:
        rest = _joined(rest, partial(_square, degrees))
        degrees *= 1.5
    return tuple(_heaviest_first([*whole, *rest]))


def _square(degrees: float, route: Route) -> tuple[float, float]:
    return route.stops[0].lat // degrees, route.stops[0].lon // degrees


def _joined(routes: Iterable[Route], key: Callable[[Route], Hashable]) -> list[Route]:
    groups: dict[Hashable, list[Route]] = defaultdict(list)
    for route in routes:
        groups[key(route)].append(route)
    return _heaviest_first(map(_as_one, groups.values()))


def _as_one(routes: list[Route]) -> Route:
    if len(routes) == 1:
        return routes[0]
    heaviest = max(routes, key=lambda route: route.kg)
    return Route(heaviest.stops, sum(x.people for x in routes), sum(x.kg for x in routes))


def _heaviest_first(routes: Iterable[Route]) -> list[Route]:
    return sorted(routes, key=lambda route: -route.kg)
