"""All the open questions about an event's journeys, in one form."""

import hashlib
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from django import forms
from django.utils.translation import gettext as _

from actcalc.forms.base import Form
from actcalc.forms.fields import LineField, field_for
from actcalc.i18n import formatting
from actcalc.method.problems import InputError
from emissions.forms.places import place_box, place_id, place_label
from emissions.method.journey import Doubt, Journey
from emissions.method.places import Place
from emissions.places.locating import locate_host
from emissions.places.match import Match
from emissions.places.routes import Stop, stops_of, with_stops
from emissions.places.spelling import key

MAX_AT_ONCE = 300
KEEP, REMOVE = "keep", "remove"


def handle(text: str) -> str:
    """Names a question after its text, so that one answer settles every row like it."""
    return hashlib.sha256(key(text).encode()).hexdigest()[:10]


def stop_handle(text: str) -> str:
    return f"via-{handle(text)}"


def _places_in(journey: Journey) -> Iterator[tuple[str, Stop]]:
    """The origin and each stopover, with the name of its question."""
    match = Match(journey.place, journey.reading.doubt, journey.reading.candidates)
    yield handle(journey.origin), Stop(journey.origin, match)
    yield from ((stop_handle(stop.typed), stop) for stop in stops_of(journey))


@dataclass(frozen=True)
class PlaceQuestion:
    journey: Journey
    people: float
    pick: forms.BoundField
    other: forms.BoundField
    doubt: Doubt | None = None


class OpenQuestionsForm(Form):
    def __init__(self, data: Any, journeys: list[Journey], also: str = "") -> None:
        """`also` is the handle of a settled place that the organiser wants to change."""
        super().__init__(data)
        people: Counter[str] = Counter()
        self.asked: dict[str, Journey] = {}
        self._stops: dict[str, Stop] = {}
        for journey in journeys:
            for name, stop in _places_in(journey) if also or journey.has_question else ():
                if stop.match.doubt or name == also:
                    people[name] += round(journey.people)
                    self.asked.setdefault(name, journey)
                    self._stops.setdefault(name, stop)
        names = sorted(people, key=lambda name: (name != also, -people[name]))
        self.waiting = max(0, len(names) - MAX_AT_ONCE)
        self.places = [self._ask_place(name, people[name]) for name in names[:MAX_AT_ONCE]]
        self.words = [
            self._ask_word(topic, word)
            for topic in ("mode", "cabin")
            for word in list(
                dict.fromkeys(getattr(j.reading, f"unread_{topic}") for j in journeys)
            )[:50]
            if word
        ]

    def _ask_place(self, name: str, people: float) -> PlaceQuestion:
        typed, match = self._stops[name]
        choices = [(place_id(place), place_label(place)) for place in match.candidates]
        if match.place:
            choices.append((KEEP, _("Keep %(place)s") % {"place": place_label(match.place)}))
        if name == stop_handle(typed):
            label = _("Via %(place)s") % {"place": typed}
            choices.append((REMOVE, _("Leave this stopover out")))
        else:
            label = typed or _("No place")
            choices.append((REMOVE, _("These are not attendees: take them off the list")))
        self.fields[f"pick-{name}"] = forms.ChoiceField(
            label=label,
            choices=choices,
            required=False,
            widget=forms.RadioSelect,
        )
        self.fields[f"other-{name}"] = LineField(
            label=_("Or type the place"), required=False, max_length=300, widget=place_box()
        )
        boxes = self[f"pick-{name}"], self[f"other-{name}"]
        return PlaceQuestion(self.asked[name], people, *boxes, match.doubt)

    def _ask_word(self, topic: str, word: str) -> forms.BoundField:
        name = f"{topic}-{handle(word)}"
        label = _("What is “%(word)s”?") % {"word": word}
        self.fields[name] = field_for(
            Journey, topic, label=label, required=False, initial=None, blank=_("Ask me later")
        )
        return self[name]

    def clean(self) -> dict[str, Any]:
        for name, typed in list(self.cleaned_data.items()):
            if name.startswith("other-") and typed:
                try:
                    self.cleaned_data[name] = locate_host(typed)
                except InputError as error:
                    self.add_error(name, formatting.message(error.problems[0]))
        return self.cleaned_data

    def settled(self, journey: Journey) -> Journey | None:
        """The journey with the answers applied; None if it is to be removed."""
        given, name = self.cleaned_data, handle(journey.origin)
        changes: dict[str, Any] = {}
        reading: dict[str, Any] = {}
        answer = self._answer(name, journey.place) if journey.km is None else None
        if answer and not answer.place:
            return None
        if answer:
            changes["place"] = answer.place
            reading |= {"doubt": None, "candidates": ()}
        for topic in ("mode", "cabin"):
            word = getattr(journey.reading, f"unread_{topic}")
            if word and (meant := given.get(f"{topic}-{handle(word)}")):
                changes[topic], reading[f"unread_{topic}"] = meant, ""
        changes["reading"] = journey.reading.model_copy(update=reading)
        journey = journey.model_copy(update=changes)
        return self._with_settled_stops(journey) if journey.via else journey

    def _with_settled_stops(self, journey: Journey) -> Journey:
        kept: dict[int, Stop] = {}
        for position, (typed, match) in enumerate(stops_of(journey)):
            answer = self._answer(stop_handle(typed), match.place)
            if not answer or answer.place:
                kept[position] = Stop(typed, answer or match)
        onward = tuple(ride for position, ride in enumerate(journey.onward) if position in kept)
        return with_stops(journey.model_copy(update={"onward": onward}), kept.values())

    def _answer(self, name: str, now: Place | None) -> Match | None:
        """None if nothing was answered. It has no place if that is to be removed."""
        picked = self.cleaned_data.get(f"pick-{name}")
        if typed := self.cleaned_data.get(f"other-{name}"):
            return Match(typed)
        if not picked or picked == REMOVE:
            return Match(None) if picked else None
        offered = {place_id(each): each for each in self._stops[name].match.candidates}
        return Match(offered.get(picked) or now or self._stops[name].match.place)
