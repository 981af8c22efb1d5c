"""Ways to cut an event's footprint, each found by working the changed event out again."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace

from actcalc.method.figures import Figures
from actcalc.method.words import N_, NN_
from emissions.method.attendance import diners_of, journeys_of
from emissions.method.categories import Category
from emissions.method.choices import Diet
from emissions.method.event import Event
from emissions.method.event_lines import daily_food
from emissions.method.journey import Cabin, Journey
from emissions.method.journey_lines import (
    Leg,
    distance_km,
    journey_lines,
    leg_of,
    legs_of,
    mode_for,
)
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
    """Journeys alone, the lowest first. One given in kilometres is the same for every city."""
    journeys = [journey for journey in journeys_of(event) if journey.is_counted]
    host = event.host_place
    if not host or not any(journey.km is None for journey in journeys):
        return ()
    actual = [distance_km(journey, host) for journey in journeys]

    def kg_at(city: Place) -> float:
        pairs = zip(journeys, actual, strict=True)
        return _kg((_rerouted(j, was, distance_km(j, city), factors) for j, was in pairs), factors)

    now_kg = kg_at(host)
    others = [(city, kg_at(city)) for city in candidates if great_circle_km(city, host) > 10]
    ranked = [HostCity(city.short_name, kg, now_kg - kg) for city, kg in others]
    ranked.append(HostCity(host.short_name, now_kg, 0, is_current=True))
    return tuple(sorted(ranked, key=lambda city: city.journeys_kg))


def _rerouted(journey: Journey, was_km: float, km: float, factors: Figures) -> Leg:
    """A stated mode holds while the new distance still suits it."""
    mode = mode_for(km, factors)
    flies = journey.mode is Mode.AIRPLANE
    if journey.mode and (
        flies == (mode is Mode.AIRPLANE) or (km >= was_km if flies else km <= was_km)
    ):
        mode = journey.mode
    return leg_of(journey, km, mode)


def _vegetarian_saving(event: Event, factors: Figures) -> float:
    vegetarian = daily_food(Diet.VEGETARIAN, factors).value
    return event.days * sum(
        people * (daily_food(diet, factors).value - vegetarian)
        for diet, people in diners_of(event).items()
    )


def _journey_cuts(event: Event, factors: Figures) -> Iterator[Cut]:
    legs = list(legs_of(journeys_of(event), event.host_place, factors))
    if not legs:
        return
    upper = [leg for leg in legs if leg.way.cabin is not Cabin.ECONOMY]
    saved = _kg(upper, factors) - _kg(_by(Mode.AIRPLANE, upper), factors)
    people = round(sum(leg.people for leg in upper))
    yield Cut("economy", Category.JOURNEYS, ECONOMY, {"people": people}, saved)

    limit_km = factors["advice.short_flight"].value
    short = [leg for leg in legs if leg.way.mode is Mode.AIRPLANE and leg.km < limit_km]
    overland = min(_kg(_by(mode, short), factors) for mode in (Mode.COACH, Mode.TRAIN))
    saved = _kg(short, factors) - overland
    yield Cut("overland", Category.JOURNEYS, OVERLAND, {"km": limit_km}, saved)

    share = factors["advice.furthest_share"].value / 100
    people = max(1, round(share * sum(leg.people for leg in legs)))
    hours = people * event.days * factors["advice.online_hours"].value
    saved = _kg(_furthest(legs, people), factors) - hours * factors["online.kg_per_hour"].value
    yield Cut("online", Category.JOURNEYS, ONLINE, {"people": people}, saved)


def _by(mode: Mode, legs: Iterable[Leg]) -> Iterator[Leg]:
    return (leg._replace(way=leg.way._replace(mode=mode, cabin=Cabin.ECONOMY)) for leg in legs)


def _furthest(legs: Iterable[Leg], people: float) -> Iterator[Leg]:
    for leg in sorted(legs, key=lambda each: -each.km):
        yield leg._replace(people=min(leg.people, people))
        if (people := people - leg.people) <= 0:
            return


def _kg(legs: Iterable[Leg], factors: Figures) -> float:
    return total_kg(journey_lines(legs, factors))
