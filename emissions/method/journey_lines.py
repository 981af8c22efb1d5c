"""Journeys to the venue: people × distance × ways × detour × the mode's factor × the cabin's."""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import lru_cache
from typing import NamedTuple

from actcalc.method.figures import Figures
from actcalc.method.words import N_
from actcalc.method.working import Amount, amount
from emissions.method.categories import Category
from emissions.method.journey import MAX_KM, Cabin, Journey
from emissions.method.journey_route import Hop, hops_of
from emissions.method.lines import Line, line
from emissions.method.modes import Mode
from emissions.method.places import Place
from emissions.method.transport import kg_per_km, shared

FLIGHTS = {
    Cabin.ECONOMY: N_("Flights, economy"),
    Cabin.PREMIUM_ECONOMY: N_("Flights, premium economy"),
    Cabin.BUSINESS: N_("Flights, business"),
    Cabin.FIRST: N_("Flights, first class"),
}


class Way(NamedTuple):
    """All that journeys must share to be one line."""

    mode: Mode
    cabin: Cabin
    occupants: float
    is_straight: bool
    one_way: bool


class Leg(NamedTuple):
    """A journey, or the part of it made in one way, whose distance and mode are settled."""

    way: Way
    people: float
    km: float
    takeoffs: float = 0
    """For each person, one way. Unknown, and so none, where only a distance was given."""


def legs_of(journeys: Iterable[Journey], host: Place | None, factors: Figures) -> Iterator[Leg]:
    for journey in journeys:
        if journey.is_counted and journey.people:
            yield from legs_along(journey, hops_of(journey, host), factors)


def legs_along(journey: Journey, hops: list[Hop], factors: Figures) -> list[Leg]:
    """Hops made in the same way add up to one leg, so that a line counts their people once."""
    if len(hops) == 1:
        return [leg_of(journey, hops[0].km, mode_of(hops[0], factors), hops[0].cabin)]
    legs: dict[Way, Leg] = {}
    for hop in hops:
        leg = leg_of(journey, hop.km, mode_of(hop, factors), hop.cabin)
        if before := legs.get(leg.way):
            leg = leg._replace(km=before.km + leg.km, takeoffs=before.takeoffs + leg.takeoffs)
        legs[leg.way] = leg
    return list(legs.values())


def distance_km(journey: Journey, host: Place | None) -> float:
    return sum(hop.km for hop in hops_of(journey, host))


def mode_of(hop: Hop, factors: Figures) -> Mode:
    """The outline of the land is coarse, so a mode that was given always wins."""
    if hop.mode:
        return hop.mode
    mode = mode_for(hop.km, factors)
    return Mode.AIRPLANE if mode is Mode.COACH and hop.crosses_sea else mode


def mode_for(km: float, factors: Figures) -> Mode:
    return Mode.COACH if km < factors["journey.flight_threshold"].value else Mode.AIRPLANE


def leg_of(journey: Journey, km: float, mode: Mode, cabin: Cabin | None = None) -> Leg:
    is_measured = journey.km is None
    is_straight = is_measured or journey.km_is_straight
    way = _way(mode, cabin or journey.cabin, journey.occupants, is_straight, journey.one_way)
    return Leg(way, journey.people, km, 1 if is_measured and km > 0 else journey.takeoffs)


@lru_cache(maxsize=1024)  # A long list has few, and is gone through for each host city.
def _way(mode: Mode, cabin: Cabin, occupants: float, is_straight: bool, one_way: bool) -> Way:
    return Way(
        mode,
        cabin if mode is Mode.AIRPLANE else Cabin.ECONOMY,
        occupants if mode.is_per_vehicle else 1,
        # A typed distance is the one travelled, and has its detours in it.
        is_straight or not mode.vehicle.detour,
        one_way,
    )


def combined(legs: Iterable[Leg]) -> list[Leg]:
    """One leg for each way, at the mean distance."""
    by_way: dict[Way, list[Leg]] = defaultdict(list)
    for leg in legs:
        if leg.people:
            by_way[leg.way].append(leg)
    return [_mean(by_way[way]) for way in sorted(by_way)]


def _mean(alike: list[Leg]) -> Leg:
    people = sum(leg.people for leg in alike)
    km = sum(leg.people * leg.km for leg in alike) / people
    return Leg(alike[0].way, people, km, sum(leg.people * leg.takeoffs for leg in alike) / people)


def journey_lines(legs: Iterable[Leg], factors: Figures) -> Iterator[Line]:
    for way, people, km, takeoffs in combined(legs):
        distance = amount(people, N_("people")).times(km, N_("km on average"))
        if not way.one_way:
            distance = distance.times(2, N_("ways"))
        if way.is_straight and (detour := way.mode.vehicle.detour):
            distance = distance.times(factors[detour])
        quantity = shared(distance, way.mode, way.occupants)
        if way.mode is not Mode.AIRPLANE:
            factor = kg_per_km(way.mode, factors)
            yield line(Category.JOURNEYS, way.mode, way.mode.label, quantity, factor)
            continue
        factor = flight_factor(way.cabin, factors)
        yield line(Category.JOURNEYS, way.mode, FLIGHTS[way.cabin], quantity, factor)
        if takeoffs:
            flown = amount(people * min(1, takeoffs), N_("people"))
            flown = flown.times(takeoffs, N_("take-offs on average")) if takeoffs > 1 else flown
            flown = flown if way.one_way else flown.times(2, N_("ways"))
            yield from takeoff_lines(Category.JOURNEYS, flown, way.cabin, factors)


def flight_factor(cabin: Cabin, factors: Figures) -> Amount:
    return _in_cabin(kg_per_km(Mode.AIRPLANE, factors), cabin, factors)


def takeoff_lines(
    category: Category, flown: Amount, cabin: Cabin, factors: Figures
) -> Iterator[Line]:
    if "airplane.kg_per_takeoff" in factors:
        factor = _in_cabin(amount(factors["airplane.kg_per_takeoff"]), cabin, factors)
        yield line(category, Mode.AIRPLANE, N_("Take-offs"), flown.gives(N_("take-offs")), factor)


def _in_cabin(economy: Amount, cabin: Cabin, factors: Figures) -> Amount:
    return economy if cabin is Cabin.ECONOMY else economy.times(factors[f"cabin.{cabin}"])


def passenger_km(legs: Iterable[Leg]) -> float:
    """Great circle, there and back."""
    return sum(leg.people * leg.km * (1 if leg.way.one_way else 2) for leg in legs)


def as_journeys(legs: Iterable[Leg]) -> tuple[Journey, ...]:
    """A few journeys that give the same lines as the many."""
    return tuple(
        Journey(
            km=km / parts,
            km_is_straight=way.is_straight,
            people=people * parts,
            mode=way.mode,
            cabin=way.cabin,
            occupants=way.occupants,
            one_way=way.one_way,
            takeoffs=takeoffs / parts,
        )
        for way, people, km, takeoffs in combined(legs)
        # With stopovers, a journey can be longer than one that is given as a distance may be.
        for parts in [max(1, math.ceil(km / MAX_KM))]
    )
