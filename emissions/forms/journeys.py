"""The optional steps about getting to the event: typed journeys, and the survey's part."""

from collections.abc import Iterator
from functools import cached_property
from typing import Any

from django import forms
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy
from pydantic import ValidationError

from actcalc.forms.fields import field_for
from actcalc.forms.rows import RowForm
from actcalc.i18n import formatting
from actcalc.method.figures import Figures
from actcalc.method.problems import InputError
from emissions.forms.places import place_box, place_label, settle_place
from emissions.forms.step import StepForm, Stored, from_survey
from emissions.method.attendance import coverage_of, head_count
from emissions.method.event import MAX_HOSTS, Event
from emissions.method.journey import MAX_PEOPLE, Journey
from emissions.places.locating import locate, locate_host


class HostForm(StepForm):
    uses_places = True

    host = field_for(Event, "host", widget=place_box())

    def needs_host(self) -> bool:
        return True

    def clean(self) -> dict[str, Any]:
        given = super().clean()
        given["host_place"] = None
        if "host" in self.errors:
            return given
        if given["host"] and given["host"] == self.answers.get("host"):
            given["host_place"] = self.answers.get("host_place")
        elif given["host"] and (place := settle_place(self, "host")):
            given["host"], given["host_place"] = place.name, place
        elif "host" not in self.errors and self.needs_host():
            self.add_error("host", _("Say which town the event is in."))
        return given


class JourneyRow(RowForm):
    essential = ("origin", "km")
    is_wide = True

    origin = field_for(Journey, "origin", widget=place_box(), help_text="")
    km = field_for(Journey, "km")
    people = field_for(Journey, "people", whole=True, le=MAX_PEOPLE)
    mode = field_for(Journey, "mode", blank=gettext_lazy("Decide by the distance"))
    cabin = field_for(Journey, "cabin")
    occupants = field_for(Journey, "occupants")
    one_way = field_for(Journey, "one_way")

    @property
    def title(self) -> str:
        return _("Journey %(number)s") % {"number": self.position}

    def is_blank(self) -> bool:
        return super().is_blank() and str(self.peek("people") or "1").strip() == "1"


class JourneysForm(HostForm):
    row_forms = {"journeys": JourneyRow}

    candidate_hosts = forms.CharField(
        label=gettext_lazy("Other host cities to compare, one on a line"),
        help_text=gettext_lazy("Leave this empty to compare the capitals of AFoCO’s members."),
        required=False,
        max_length=5000,
        widget=forms.Textarea({"rows": 4}),
    )

    def initial_from(self, answers: Stored) -> dict[str, Any]:
        names = (place["name"] for place in answers.get("candidate_hosts", ()))
        return answers | {"candidate_hosts": "\n".join(names)}

    def needs_host(self) -> bool:
        return "upload" in self.data

    def clean_candidate_hosts(self) -> list[Any] | None:
        typed = [line.strip() for line in self.cleaned_data["candidate_hosts"].splitlines()]
        if len(typed := list(filter(None, typed))) > MAX_HOSTS:
            raise forms.ValidationError(_("A list can hold %(most)s rows.") % {"most": MAX_HOSTS})
        try:
            return [locate_host(line) for line in typed] or None
        except InputError as error:
            raise forms.ValidationError(formatting.message(error.problems[0])) from None

    def changes(self) -> dict[str, Any]:
        changes = super().changes()
        journeys = [self._located(Journey(**row)) for row in changes["journeys"] or ()]
        self.has_questions = any(journey.has_question for journey in journeys)
        stored = [journey.model_dump(mode="json", exclude_defaults=True) for journey in journeys]
        return changes | {"journeys": stored or None}

    def _located(self, journey: Journey) -> Journey:
        """An origin that has not been retyped keeps what the organiser answered about it."""
        for earlier in self.settled:
            if earlier.origin == journey.origin and journey.km is None and earlier.km is None:
                return journey.model_copy(
                    update={"place": earlier.place, "reading": earlier.reading}
                )
        return locate(journey)

    @cached_property
    def settled(self) -> tuple[Journey, ...]:
        try:
            return Event(participants=1, days=1, journeys=self.answers.get("journeys", ())).journeys
        except ValidationError:
            return ()

    def onward(self) -> str:
        return "upload" if "upload" in self.data else "places" if self.has_questions else ""

    @classmethod
    def recap(cls, answers: Event, factors: Figures) -> Iterator[str]:
        if answers.host_place and (answers.journeys or answers.listed_journeys):
            yield _("To %(host)s") % {"host": place_label(answers.host_place)}
        for journey in answers.journeys:
            start = place_label(journey.place) if journey.place else journey.origin
            start = start or formatting.quantity(journey.km or 0, "km", 12)
            yield f"{start}: {formatting.quantity(journey.people, 'people')}"
        if answers.listed_journeys:
            people = formatting.quantity(head_count(answers.listed_journeys), "people")
            yield _("From your list: %(people)s") % {"people": people}
        if answers.survey and answers.journeys_from_survey:
            yield from_survey()


class SurveyUseForm(HostForm):
    journeys_from_survey = field_for(Event, "journeys_from_survey")
    nights_from_survey = field_for(Event, "nights_from_survey")
    diets_from_survey = field_for(Event, "diets_from_survey")
    scale_survey = field_for(Event, "scale_survey")

    @classmethod
    def questions(cls) -> set[str]:
        return super().questions() - {"host"}

    def initial_from(self, answers: Stored) -> dict[str, Any]:
        # At first, offer the survey for whatever the organiser has no rows of their own.
        return {
            "journeys_from_survey": not answers.keys() & {"journeys", "listed_journeys"},
            "nights_from_survey": "lodging_nights" not in answers,
            "diets_from_survey": "diets" not in answers,
        } | answers

    def onward(self) -> str:
        return "replies"

    @classmethod
    def recap(cls, answers: Event, factors: Figures) -> Iterator[str]:
        if answers.survey:
            yield _("Answers so far: %(count)s") % {
                "count": formatting.number(answers.survey.answers)
            }
            supplied = ", ".join(map(formatting.words, coverage_of(answers).survey_supplies))
            yield _("Used for: %(parts)s") % {"parts": supplied or _("None")}
        elif "scale_survey" in answers.model_fields_set:
            yield _("No answers yet, so your own rows count.")
