"""The optional steps about getting to the event: typed journeys, and the survey's part."""

from collections.abc import Iterator
from functools import cached_property
from typing import Any

from django import forms
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy
from pydantic import ValidationError

from actcalc.forms.fields import LineField, field_for, lazy_words
from actcalc.forms.rows import RowForm
from actcalc.i18n import formatting
from actcalc.method.figures import Figures
from actcalc.method.problems import InputError, Problem
from actcalc.method.words import NN_
from emissions.forms.places import place_box, place_label, settle_place
from emissions.forms.step import StepForm, Stored, from_survey
from emissions.method.attendance import coverage_of, head_count
from emissions.method.event import MAX_HOSTS, Event
from emissions.method.event_checks import TOO_MANY_STOPS
from emissions.method.journey import MAX_PEOPLE, MAX_STOPOVERS, Journey
from emissions.places.locating import locate, locate_host
from emissions.places.routes import stops_of, with_stops
from emissions.results.journey_wording import stop_name, way_of
from emissions.results.wording import survey_use

ROWS_IN_RECAP = 20
MORE_ROWS = NN_("And one more row.", "And %(count)s more rows.")
ANSWERED = NN_("Answers so far: %(count)s person", "Answers so far: %(count)s people")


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


class ViaField(LineField):
    """All of a journey's stopovers in one box."""

    def __init__(self) -> None:
        question = Journey.model_fields["via"]
        label, hint = (lazy_words(text or "") for text in (question.title, question.description))
        super().__init__(
            label=label, help_text=hint, required=False, max_length=300, widget=place_box()
        )

    def prepare_value(self, value: Any) -> Any:
        return "; ".join(value) if isinstance(value, list | tuple) else value


class JourneyRow(RowForm):
    essential = ("origin", "via", "km")
    is_wide = True

    origin = field_for(Journey, "origin", widget=place_box(), help_text="")
    via = ViaField()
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

    def clean(self) -> dict[str, Any]:
        given = self.cleaned_data
        given["via"] = (given["via"],) if given.get("via") else ()
        self.located = locate(Journey(origin=given.get("origin", ""), via=given["via"]))
        if len(self.located.via) > MAX_STOPOVERS:
            self.report(Problem(("via",), TOO_MANY_STOPS, {"most": MAX_STOPOVERS}))
        return given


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
        journeys = [self._located(row) for row in self.rows["journeys"].filled]
        self.has_questions = any(journey.has_question for journey in journeys)
        stored = [journey.model_dump(mode="json", exclude_defaults=True) for journey in journeys]
        return changes | {"journeys": stored or None}

    def _located(self, row: RowForm) -> Journey:
        """A place that has not been retyped keeps what the organiser answered about it."""
        assert isinstance(row, JourneyRow)
        journey, fresh = Journey(**row.answer()), row.located
        if journey.km is not None:
            return journey
        earlier = (j for j in self.settled if j.origin == fresh.origin and j.km is None)
        start = next(earlier, fresh)
        found = {"origin": start.origin, "place": start.place, "reading": start.reading}
        known = {stop.typed: stop for j in self.settled for stop in stops_of(j)}
        stops = (known.get(stop.typed, stop) for stop in stops_of(fresh))
        return with_stops(journey.model_copy(update=found), stops)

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
            yield _recap_row(journey, answers, factors)
        if answers.listed_journeys:
            people = formatting.quantity(head_count(answers.listed_journeys), "people")
            yield _("From your list: %(people)s") % {"people": people}
            for journey in answers.listed_journeys[:ROWS_IN_RECAP]:
                yield _recap_row(journey, answers, factors)
            if (more := len(answers.listed_journeys) - ROWS_IN_RECAP) > 0:
                yield formatting.sentence(MORE_ROWS, count=more)
        if answers.survey and answers.journeys_from_survey:
            yield from_survey()


def _recap_row(journey: Journey, event: Event, factors: Figures) -> str:
    start = place_label(journey.place) if journey.place else journey.origin
    start = start or ("–" if journey.km is None else formatting.quantity(journey.km, "km", 12))
    if journey.stopovers:
        stops = ", ".join(map(stop_name, journey.stopovers))
        start = _("%(origin)s via %(stops)s") % {"origin": start, "stops": stops}
    people = formatting.quantity(journey.people, "people")
    return f"{start}: {people} · {way_of(journey, event.host_place, factors)}"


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
            "nights_from_survey": not answers.keys() & {"lodging_nights", "lodging_rooms"},
            "diets_from_survey": "diets" not in answers,
        } | answers

    def onward(self) -> str:
        return "replies"

    @classmethod
    def recap(cls, answers: Event, factors: Figures) -> Iterator[str]:
        if answers.survey:
            yield formatting.sentence(ANSWERED, count=answers.survey.answers)
            yield survey_use(coverage_of(answers))
        elif "scale_survey" in answers.model_fields_set:
            yield _("No answers yet, so your own rows count.")
