"""Ways to cut an event's footprint, each found by working the changed event out again."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import chain

from actcalc.method.figures import Figures
from actcalc.method.words import N_, NN_
from emissions.method.attendance import diners_of, head_count, journeys_of
from emissions.method.categories import Category
from emissions.method.choices import Diet
from emissions.method.event import Event
from emissions.method.event_lines import daily_food
from emissions.method.journey import Cabin, Journey
from emissions.method.journey_lines import Leg, journey_lines, leg_of, legs_along, mode_for, mode_of
from emissions.method.journey_route import Hop, hops_of
from emissions.method.lines import Line, total_kg
from emissions.method.modes import Mode
from emissions.method.places import Place, great_circle_km

MEALS = N_("Serve vegetarian meals to everyone")
ECONOMY = NN_(
    "Book an economy seat for the one person who flies in a higher cabin",
    "Book economy seats for the %(people)s people who fly in a higher cabin",
    "people",
)
OVERLAND = N_("Take the coach or train for flights under %(km)s km, where there is a land route")
ONLINE = NN_(
    "Let the person who comes furthest join online",
    "Let the %(people)s people who come furthest join online",
    "people",
)
NO_SHIRTS = N_("Do without the shirts")
COUNTED_ADVICE = {"economy": ECONOMY, "online": ONLINE}
"""By a cut's key. A saved result holds one form of its advice, and these have two."""


@dataclass(frozen=True)
class Cut:
    key: str
    category: Category
    advice: str
    details: dict[str, float]
    kg: float
    subject: str = ""
    has_caution: bool = False
    """It is worked out from a factor that misleads."""


@dataclass(frozen=True)
class HostCity:
    name: str
    journeys_kg: float
    saved_kg: float
    is_current: bool = False

    @property
    def added_kg(self) -> float:
        return -self.saved_kg


def event_cuts(event: Event, lines: Sequence[Line], factors: Figures) -> tuple[Cut, ...]:
    """Each stands alone: two that touch the same journeys do not add up."""
    shirts_kg = total_kg(line for line in lines if line.item == "shirts")
    cuts = [
        Cut("meals", Category.FOOD, MEALS, {}, _vegetarian_saving(event, factors)),
        Cut("shirts", Category.ITEMS, NO_SHIRTS, {}, shirts_kg),
        *_journey_cuts(event, factors),
    ]
    misleads = {line.category for line in lines if line.cautions and line.item == Mode.AIRPLANE}
    return worthwhile(replace(cut, has_caution=cut.category in misleads) for cut in cuts)


def sound_first(cuts: Iterable[Cut]) -> tuple[Cut, ...]:
    """A saving that rests on a misleading factor never leads."""
    return tuple(sorted(cuts, key=lambda cut: cut.has_caution))


def worthwhile(cuts: Iterable[Cut]) -> tuple[Cut, ...]:
    return tuple(sorted((cut for cut in cuts if cut.kg > 0.005), key=lambda cut: -cut.kg))


def rank_hosts(event: Event, candidates: Iterable[Place], factors: Figures) -> tuple[HostCity, ...]:
    """Journeys alone, the lowest first. One from no place is the same for every city."""
    journeys = [journey for journey in journeys_of(event) if journey.is_counted]
    host = event.host_place
    if not host or not any(journey.place for journey in journeys):
        return ()
    routes = [(journey, hops_of(journey, host)) for journey in journeys]

    def kg_at(city: Place) -> float:
        moved = (legs_along(j, _rerouted(hops, city, factors), factors) for j, hops in routes)
        return _kg(chain.from_iterable(moved), factors)

    now_kg = _kg((leg for j, hops in routes for leg in legs_along(j, hops, factors)), factors)
    others = [(city, kg_at(city)) for city in candidates if great_circle_km(city, host) > 10]
    ranked = [HostCity(city.short_name, kg, now_kg - kg) for city, kg in others]
    ranked.append(HostCity(host.short_name, now_kg, 0, is_current=True))
    return tuple(sorted(ranked, key=lambda city: city.journeys_kg))


def _rerouted(hops: list[Hop], city: Place, factors: Figures) -> list[Hop]:
    """The route to another city. It keeps its stopovers until the city is nearer than the next."""
    for index, was in enumerate(hops):
        if was.start:
            km = great_circle_km(was.start, city)
            if km <= was.km or was is hops[-1]:
                hop = Hop(was.start, city, km, None, was.cabin)
                return [*hops[:index], _as_stated(hop, was, factors) if was.mode else hop]
    return hops


def _as_stated(hop: Hop, was: Hop, factors: Figures) -> Hop:
    """A stated mode holds while the new distance still suits it, and no new sea is in the way."""
    would_fly = mode_of(hop, factors) is Mode.AIRPLANE
    if was.mode is Mode.AIRPLANE:
        holds = would_fly or hop.km >= was.km
    elif would_fly and hop.km > was.km:
        holds = was.crosses_sea and mode_for(hop.km, factors) is Mode.COACH
    else:
        holds = not would_fly or was.mode is Mode.FERRY or was.crosses_sea or not hop.crosses_sea
    return hop._replace(mode=was.mode) if holds else hop


def _vegetarian_saving(event: Event, factors: Figures) -> float:
    vegetarian = daily_food(Diet.VEGETARIAN, factors).value
    return event.days * sum(
        people * (daily_food(diet, factors).value - vegetarian)
        for diet, people in diners_of(event).items()
    )


def _journey_cuts(event: Event, factors: Figures) -> Iterator[Cut]:
    journeys = [journey for journey in journeys_of(event) if journey.is_counted and journey.people]
    if not journeys:
        return
    routes = [(journey, hops_of(journey, event.host_place)) for journey in journeys]
    trips = [(journey, legs_along(journey, hops, factors)) for journey, hops in routes]
    upper = [leg for _journey, legs in trips for leg in legs if _is_upper(leg)]
    saved = _kg(upper, factors) - _kg(_by(Mode.AIRPLANE, upper), factors)
    seated = [journey for journey, legs in trips if any(map(_is_upper, legs))]
    people = round(head_count(seated) or sum(journey.people for journey in seated))
    yield Cut("economy", Category.JOURNEYS, ECONOMY, {"people": people}, saved)

    limit_km = factors["advice.short_flight"].value
    short = [
        leg_of(journey, hop.km, Mode.AIRPLANE, hop.cabin)
        for journey, hops in routes
        for hop in hops
        if hop.km < limit_km and mode_of(hop, factors) is Mode.AIRPLANE and not hop.crosses_sea
    ]
    overland = min(_kg(_by(mode, short), factors) for mode in (Mode.COACH, Mode.TRAIN))
    saved = _kg(short, factors) - overland
    yield Cut("overland", Category.JOURNEYS, OVERLAND, {"km": limit_km}, saved)

    share = factors["advice.furthest_share"].value / 100
    people = max(1, round(share * head_count(journeys)))
    hours = people * event.days * factors["advice.online_hours"].value
    saved = _kg(_furthest(trips, people), factors) - hours * factors["online.kg_per_hour"].value
    yield Cut("online", Category.JOURNEYS, ONLINE, {"people": people}, saved)


def _by(mode: Mode, legs: Iterable[Leg]) -> Iterator[Leg]:
    return (leg._replace(way=leg.way._replace(mode=mode, cabin=Cabin.ECONOMY)) for leg in legs)


def _is_upper(leg: Leg) -> bool:
    return leg.way.cabin is not Cabin.ECONOMY


def _furthest(trips: Iterable[tuple[Journey, list[Leg]]], people: float) -> Iterator[Leg]:
    for journey, legs in sorted(trips, key=lambda trip: -sum(leg.km for leg in trip[1])):
        yield from (leg._replace(people=min(leg.people, people)) for leg in legs)
        if (people := people - journey.heads) <= 0:
            return


def _kg(legs: Iterable[Leg], factors: Figures) -> float:
    return total_kg(journey_lines(legs, factors))
