"""Gives an event's typed places their positions."""

from itertools import starmap

from actcalc.method.problems import InputError, Path, Problem
from actcalc.method.words import N_
from emissions.method.event import Event
from emissions.method.flights import Flight
from emissions.method.journey import Journey, Reading
from emissions.method.person import Person
from emissions.method.places import Place
from emissions.places.host_country import seen_from
from emissions.places.resolve import resolve
from emissions.places.routes import read_route, read_stops, with_stops

UNSURE = N_("“%(typed)s”: %(doubt)s Add its country, as in “Seoul, KR”.")
CHOOSE = N_("“%(typed)s”: %(doubt)s Did you mean one of these? %(candidates)s")


def locate_host(typed: str, question: str = "host") -> Place:
    """Every distance depends on the host, so a doubt about it is a refusal."""
    return _surely(typed, (question,))


def _surely(typed: str, path: Path) -> Place:
    match = resolve(typed)
    if match.place and not match.doubt:
        return match.place
    candidates = "; ".join(place.name for place in match.candidates)
    details = {"typed": typed[:120], "doubt": match.doubt, "candidates": candidates}
    raise InputError(Problem(path, CHOOSE if candidates else UNSURE, details))


def locate(journey: Journey) -> Journey:
    """An origin may be a whole route, whose stopovers then come before those of `via`."""
    if journey.km is not None:
        return journey
    stops = []
    if journey.origin and not journey.place:
        (origin, match), *stops = read_route(journey.origin)
        reading = Reading(doubt=match.doubt, candidates=match.candidates)
        found = {"origin": origin, "place": match.place, "reading": reading}
        journey = journey.model_copy(update=found)
    if journey.stopovers or not (stops or journey.via):
        return journey
    return with_stops(journey, [*stops, *read_stops(journey.via)])


def locate_flights(person: Person) -> Person:
    def located(index: int, flight: Flight) -> Flight:
        found = {}
        for end in ("origin", "destination"):
            if getattr(flight, end) and not getattr(flight, f"{end}_place"):
                found[f"{end}_place"] = _surely(getattr(flight, end), ("flights", index, end))
        return flight.model_copy(update=found)

    if not person.flights:
        return person
    return person.model_copy(update={"flights": tuple(starmap(located, enumerate(person.flights)))})


def locate_event(event: Event) -> Event:
    host = event.host_place or (locate_host(event.host) if event.host else None)
    journeys = tuple(seen_from(host, locate(journey)) for journey in event.journeys)
    return event.model_copy(update={"host_place": host, "journeys": journeys})
