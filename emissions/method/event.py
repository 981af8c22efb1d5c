"""What an organiser is asked."""

import math
from collections.abc import Iterator
from datetime import date
from typing import Any

from actcalc.method.problems import Problem
from actcalc.method.questions import MOST_ROWS, Answers, Count, Day, Number, Text, ask
from actcalc.method.words import N_
from emissions.method.answers import FootprintAnswers
from emissions.method.choices import Diet, Mode
from emissions.method.travel_limits import distance_problems, sharing_problems

MOST_PEOPLE = 1_000_000
MOST_DAYS = 366

END_BEFORE_START = N_("The last day is before the first.")
END_WITHOUT_START = N_("Give the first day too.")
DAYS_DISAGREE = N_(
    "The dates cover %(span)s days, but this says %(days)s. Change one of them, or leave this "
    "empty."
)
TOO_MANY_DINERS = N_("These add up to %(diners)s people, but the event has %(participants)s.")
TOO_MANY_PEOPLE = N_("This is %(people)s people, but the event has %(participants)s.")
TOO_MANY_NIGHTS = N_(
    "That is more than a room for every participant from a month before the event to its end "
    "(%(most)s room-nights)."
)


def _diners(diet: Diet) -> Any:
    return ask(diet.label, unit=N_("people"), default=0, ge=0, le=MOST_PEOPLE)


class Diets(Answers):
    carnivorous: Count = _diners(Diet.CARNIVOROUS)
    omnivorous: Count = _diners(Diet.OMNIVOROUS)
    vegetarian: Count = _diners(Diet.VEGETARIAN)

    def counts(self) -> dict[Diet, int]:
        return {diet: getattr(self, diet) for diet in Diet}


class TrashBags(Answers):
    litres: Number = ask(N_("Size of one bag"), unit=N_("litres"), gt=0, le=50_000)
    count: Number = ask(N_("Full bags, for the whole event"), ge=0, le=100_000_000)


class DailyTravel(Answers):
    mode: Mode = ask(N_("Way of travelling"))
    people: Count = ask(N_("People who travel this way"), ge=0, le=MOST_PEOPLE)
    km_per_day: Number = ask(
        N_("Each person’s distance, there and back"), unit=N_("km a day"), ge=0, le=25_000
    )
    occupants: Number = ask(N_("People in each vehicle"), default=1, ge=1, le=20)


class Event(FootprintAnswers):
    name: Text = ask(N_("Name of the event"), default="", max_length=120)
    organiser: Text = ask(
        N_("Organiser"), N_("As it should appear on the summary."), default="", max_length=120
    )
    start_date: Day | None = ask(N_("First day"), default=None)
    end_date: Day | None = ask(N_("Last day"), default=None)
    days: Number = ask(
        N_("Length of the event"),
        N_("Give this or the dates. Half a day is 0.5."),
        unit=N_("days"),
        gt=0,
        le=MOST_DAYS,
    )
    participants: Count = ask(
        N_("Participants"),
        N_("Everyone who is there in person, staff and speakers too."),
        unit=N_("people"),
        ge=1,
        le=MOST_PEOPLE,
    )
    diets: Diets | None = ask(N_("People on each diet"), default=None)
    trash_bags: tuple[TrashBags, ...] | None = ask(
        N_("Trash bags"), default=None, max_length=MOST_ROWS
    )
    travel: tuple[DailyTravel, ...] = ask(N_("Daily transport"), default=(), max_length=MOST_ROWS)
    lodging_nights: Number = ask(
        N_("Room-nights, for everyone over the whole event"),
        N_("Rooms times nights: 40 rooms for 3 nights are 120 room-nights."),
        unit=N_("room-nights"),
        default=0,
        ge=0,
        le=MOST_PEOPLE * 400,
    )
    shirts: Count = ask(
        N_("Shirts made for the event, in all"), unit=N_("shirts"), default=0, ge=0, le=10**8
    )
    flyers: Count = ask(
        N_("Flyers and other printed pages, in all"),
        N_("Count each A4 sheet as one."),
        unit=N_("sheets"),
        default=0,
        ge=0,
        le=10**9,
    )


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
    if event.lodging_nights > (most := event.participants * (math.ceil(event.days) + 31)):
        yield Problem(("lodging_nights",), TOO_MANY_NIGHTS, {"most": most})


def date_problems(start: date | None, end: date | None, days: float | None) -> Iterator[Problem]:
    if end and not start:
        yield Problem(("start_date",), END_WITHOUT_START)
    elif start and end and end < start:
        yield Problem(("end_date",), END_BEFORE_START)
    elif start and end and days and math.ceil(days) != (span := days_covered(start, end)):
        yield Problem(("days",), DAYS_DISAGREE, {"span": span, "days": days})
