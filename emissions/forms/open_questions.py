"""All the open questions about an event's journeys, in one form."""

import hashlib
from collections import Counter
from dataclasses import dataclass
from typing import Any

from django import forms
from django.utils.translation import gettext as _

from actcalc.forms.base import Form
from actcalc.forms.fields import LineField, field_for
from actcalc.i18n import formatting
from actcalc.method.problems import InputError
from emissions.forms.places import place_box, place_id, place_label
from emissions.method.journey import Journey
from emissions.method.places import Place
from emissions.places.locating import locate_host
from emissions.places.spelling import key

MAX_AT_ONCE = 300
KEEP, REMOVE = "keep", "remove"


def handle(text: str) -> str:
    """Names a question after its text, so that one answer settles every row like it."""
    return hashlib.sha256(key(text).encode()).hexdigest()[:10]


@dataclass(frozen=True)
class PlaceQuestion:
    journey: Journey
    people: float
    pick: forms.BoundField
    other: forms.BoundField


class OpenQuestionsForm(Form):
    def __init__(self, data: Any, journeys: list[Journey], also: str = "") -> None:
        """`also` is the handle of a settled origin that the organiser wants to change."""
        super().__init__(data)
        people: Counter[str] = Counter()
        self.asked: dict[str, Journey] = {}
        for journey in journeys:
            if journey.reading.doubt or (also and handle(journey.origin) == also):
                people[handle(journey.origin)] += round(journey.people)
                self.asked.setdefault(handle(journey.origin), journey)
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
        journey = self.asked[name]
        choices = [(place_id(place), place_label(place)) for place in journey.reading.candidates]
        if journey.place:
            choices.append((KEEP, _("Keep %(place)s") % {"place": place_label(journey.place)}))
        choices.append((REMOVE, _("These are not attendees: take them off the list")))
        self.fields[f"pick-{name}"] = forms.ChoiceField(
            label=journey.origin or _("No place"),
            choices=choices,
            required=False,
            widget=forms.RadioSelect,
        )
        self.fields[f"other-{name}"] = LineField(
            label=_("Or type the place"), required=False, max_length=300, widget=place_box()
        )
        return PlaceQuestion(journey, people, self[f"pick-{name}"], self[f"other-{name}"])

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
        picked = given.get(f"pick-{name}") if journey.km is None else None
        place: Place | None = given.get(f"other-{name}") if journey.km is None else None
        if picked == REMOVE and not place:
            return None
        if place or picked:
            offered = {place_id(each): each for each in self.asked[name].reading.candidates}
            changes["place"] = place or offered.get(picked or "", journey.place)
            reading |= {"doubt": None, "candidates": ()}
        for topic in ("mode", "cabin"):
            word = getattr(journey.reading, f"unread_{topic}")
            if word and (meant := given.get(f"{topic}-{handle(word)}")):
                changes[topic], reading[f"unread_{topic}"] = meant, ""
        changes["reading"] = journey.reading.model_copy(update=reading)
        return journey.model_copy(update=changes)
