"""What can be wrong between an event's answers."""

import math
from collections.abc import Iterator
from datetime import date

from actcalc.method.problems import Problem
from actcalc.method.words import N_, NN_
from emissions.method.event import NIGHTS_AROUND, Event
from emissions.method.journey import MAX_STOPOVERS, Cabin
from emissions.method.modes import Mode
from emissions.method.travel_limits import distance_problems, sharing_problems

END_BEFORE_START = N_("The last day is before the first.")
END_WITHOUT_START = N_("Give the first day too.")
DAYS_DISAGREE = NN_(
    "The dates cover one day, but this says %(days)s. Change one of them, or leave this empty.",
    "The dates cover %(span)s days, but this says %(days)s. Change one of them, or leave "
    "this empty.",
    "span",
)
TOO_MANY_DINERS = N_("These add up to %(diners)s people, but the event has %(participants)s.")
TOO_MANY_PEOPLE = N_("This is %(people)s people, but the event has %(participants)s.")
TOO_MANY_NIGHTS = N_(
    "That is more than a room for every participant from a month before the event to its end "
    "(%(most)s room-nights)."
)
ROOMS_AND_NIGHTS = N_("Give both the rooms and their nights.")
NIGHTS_DISAGREE = N_(
    "The rooms times their nights make %(product)s, but this says %(total)s. Leave one or the "
    "other empty."
)
NO_HOST = N_("Say which town the event is in.")
ORIGIN_OR_KM = N_("Give a place or a distance, but not both.")
VIA_NEEDS_ORIGIN = N_("Stopovers need a place to start from, and no distance.")
TOO_MANY_STOPS = N_("A journey can have %(most)s stopovers at most.")
NOT_A_FLIGHT = N_("Only a flight has a cabin. Choose economy, or the airplane.")
BOTH_NEEDED = N_("Give both the people and their hours.")
TOO_LONG_ONLINE = N_("The event has only %(most)s hours.")


def days_covered(start: date, end: date) -> int:
    return (end - start).days + 1


def event_problems(event: Event) -> Iterator[Problem]:
    yield from date_problems(event.start_date, event.end_date, event.days)
    headcount = {"participants": event.participants}
    if event.diets and (diners := sum(event.diets.counts().values())) > event.participants:
        yield Problem(("diets",), TOO_MANY_DINERS, {"diners": diners, **headcount})
    for index, travel in enumerate(event.travel):
        row = ("travel", index)
        if travel.people > event.participants:
            yield Problem((*row, "people"), TOO_MANY_PEOPLE, {"people": travel.people, **headcount})
        yield from distance_problems((*row, "km_per_day"), travel.mode, travel.km_per_day)
        yield from sharing_problems(row, travel.mode, travel.occupants)
    yield from _lodging_problems(event)
    yield from _journey_problems(event)
    yield from _online_problems(event)


def _lodging_problems(event: Event) -> Iterator[Problem]:
    rooms, nights, total = event.lodging_rooms, event.lodging_nights_each, event.lodging_nights
    product = (rooms or 0) * (nights or 0)
    most = event.participants * (math.ceil(event.days) + NIGHTS_AROUND)
    if rooms and nights is None:
        yield Problem(("lodging_nights_each",), ROOMS_AND_NIGHTS)
    elif nights is not None and rooms is None:
        yield Problem(("lodging_rooms",), ROOMS_AND_NIGHTS)
    elif rooms is not None and total is not None and not math.isclose(product, total):
        yield Problem(("lodging_nights",), NIGHTS_DISAGREE, {"product": product, "total": total})
    elif (total or product) > most:
        question = "lodging_nights" if total else "lodging_rooms"
        yield Problem((question,), TOO_MANY_NIGHTS, {"most": most})


def _journey_problems(event: Event) -> Iterator[Problem]:
    surveyed = event.survey.journeys if event.survey else ()
    journeys = (*event.journeys, *event.listed_journeys, *surveyed)
    if not event.host_place and any(j.km is None and (j.place or j.origin) for j in journeys):
        yield Problem(("host",), NO_HOST)
    for index, journey in enumerate(event.journeys):
        row = ("journeys", index)
        if bool(journey.origin or journey.place) == (journey.km is not None):
            yield Problem((*row, "origin"), ORIGIN_OR_KM)
        elif journey.km is not None and (journey.via or journey.stopovers):
            yield Problem((*row, "via"), VIA_NEEDS_ORIGIN)
        if len(journey.via) > MAX_STOPOVERS:
            yield Problem((*row, "via"), TOO_MANY_STOPS, {"most": MAX_STOPOVERS})
        if journey.people > event.participants:
            details = {"people": journey.people, "participants": event.participants}
            yield Problem((*row, "people"), TOO_MANY_PEOPLE, details)
        if journey.cabin is not Cabin.ECONOMY and journey.mode not in (None, Mode.AIRPLANE):
            yield Problem((*row, "cabin"), NOT_A_FLIGHT)
        yield from sharing_problems(row, journey.mode or Mode.COACH, journey.occupants)


def _online_problems(event: Event) -> Iterator[Problem]:
    if event.online_people and event.online_hours is None:
        yield Problem(("online_hours",), BOTH_NEEDED)
    elif event.online_hours and event.online_people is None:
        yield Problem(("online_people",), BOTH_NEEDED)
    elif (event.online_hours or 0) > (most := 24 * math.ceil(event.days)):
        yield Problem(("online_hours",), TOO_LONG_ONLINE, {"most": most})


def date_problems(start: date | None, end: date | None, days: float | None) -> Iterator[Problem]:
    if end and not start:
        yield Problem(("start_date",), END_WITHOUT_START)
    elif start and end and end < start:
        yield Problem(("end_date",), END_BEFORE_START)
    elif start and end and days and math.ceil(days) != (span := days_covered(start, end)):
        yield Problem(("days",), DAYS_DISAGREE, {"span": span, "days": days})
