"""Whether anyone comes from another town, and the quick table of people by member country."""

from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property
from typing import Any

from django import forms
from django.utils.translation import gettext as _
from pydantic import ValidationError

from actcalc.forms.fields import NumberField, field_for
from actcalc.method.figures import Figures
from actcalc.method.problems import Problem
from actcalc.method.questions import MAX_FORM_ROWS
from actcalc.method.words import N_
from actcalc.reference import countries
from emissions.forms.journeys import JourneysForm
from emissions.forms.step import StepForm, Stored, rows_in
from emissions.method.attendance import journeys_of
from emissions.method.event import Event, Travellers
from emissions.method.journey import MAX_PEOPLE, Journey, Reading
from emissions.method.places import Place
from emissions.places.host_country import seen_from
from emissions.places.resolve import resolve

HINTS = {
    Travellers.JOURNEYS: N_("Give the people from each country, type journeys, or upload a list."),
    Travellers.SURVEY: N_("You get a link and a poster for a short survey."),
    Travellers.NOBODY: N_("Everyone lives in the town where it is held."),
}


class TravellersForm(StepForm):
    options = list(HINTS.items())

    travellers = field_for(Event, "travellers", widget=forms.RadioSelect)

    def initial_from(self, answers: Stored) -> dict[str, Any]:
        """What was added from the review answers the question too."""
        said = answers.get("travellers")
        if said in (None, Travellers.NOBODY):
            return {"travellers": _source_in_use(answers) or said}
        return {"travellers": said}

    def clean_travellers(self) -> Travellers | None:
        said: Travellers | None = self.cleaned_data["travellers"]
        if said is Travellers.NOBODY and _source_in_use(self.answers):
            raise forms.ValidationError(
                _(
                    "This event already counts journeys, your own or the survey’s. Answer yes, "
                    "and take them out on the next page."
                )
            )
        return said

    def onward(self) -> str:
        said = self.cleaned_data["travellers"]
        return "" if said in (None, Travellers.NOBODY) else str(said)

    @classmethod
    def recap(cls, answers: Event, factors: Figures) -> Iterator[str]:
        if journeys_of(answers):
            yield _("People come from other towns")
        elif answers.travellers is Travellers.NOBODY:
            yield _("Nobody comes from another town")
        elif answers.travellers:
            yield _("People come from other towns, but no journey is counted yet")


class JourneysByCountryForm(JourneysForm):
    """A filled box of the table is one more of the event's `journeys`, after the typed ones."""

    def __init__(self, *args: Any, **options: Any) -> None:
        super().__init__(*args, **options)
        self.in_table = {row.reading.table_country: row for row in self._stored if _is_box(row)}
        members = {code for code, country in countries.by_code().items() if country.is_member}
        self.codes = sorted(members | self.in_table.keys(), key=countries.local_name)
        for code in self.codes:
            row = self.in_table.get(code)
            self.fields[f"from-{code}"] = NumberField(
                label=countries.local_name(code),
                help_text=_counted_from(row) if row else "",
                initial=row.people if row else None,
                required=False,
                whole=True,
                ge=0,
                le=MAX_PEOPLE,
            )

    def table(self) -> list[forms.BoundField]:
        return [self[f"from-{code}"] for code in self.codes]

    @property
    def is_table_open(self) -> bool:
        """It is folded away for an organiser who has gone on to give the journeys another way."""
        has_others = self.rows["journeys"] or "listed_journeys" in self.answers
        return not has_others or any(box.value() for box in self.table())

    @cached_property
    def _stored(self) -> tuple[Journey, ...]:
        try:
            return tuple(Journey(**row) for row in rows_in(self.answers, "journeys"))
        except ValidationError:
            return ()

    @cached_property
    def settled(self) -> tuple[Journey, ...]:
        return tuple(row for row in self._stored if not _is_box(row))

    def initial_from(self, answers: Stored) -> dict[str, Any]:
        rows = rows_in(answers, "journeys")
        typed = [row for row in rows if "table_country" not in row.get("reading", {})]
        return super().initial_from(answers) | {"journeys": typed}

    def clean(self) -> dict[str, Any]:
        given = super().clean()
        self.people: dict[str, float] = {}
        for code in self.codes:
            people = given.pop(f"from-{code}", None)
            if f"from-{code}" not in self.data and code in self.in_table:
                people = self.in_table[code].people  # A page without the table leaves it alone.
            if people:
                self.people[code] = people
        typed = len(self.rows["journeys"].filled)
        if typed <= MAX_FORM_ROWS < typed + len(self.people):
            self.add_error(None, _("A list can hold %(most)s rows.") % {"most": MAX_FORM_ROWS})
        return given

    def changes(self) -> dict[str, Any]:
        changes = super().changes()
        host = _place(changes["host_place"])
        typed = [Journey(**row) for row in changes["journeys"] or ()]
        journeys = [seen_from(host, row) for row in (*typed, *map(self._journey_from, self.people))]
        self.has_questions = any(journey.has_question for journey in journeys)
        stored = [journey.model_dump(mode="json", exclude_defaults=True) for journey in journeys]
        return changes | {"journeys": stored or None}

    def _journey_from(self, code: str) -> Journey:
        if earlier := self.in_table.get(code):
            return earlier.model_copy(update={"people": self.people[code]})
        match = resolve("", "", code)
        return Journey(
            origin=countries.local_name(code),
            place=match.place,
            people=self.people[code],
            reading=Reading(doubt=match.doubt, candidates=match.candidates, table_country=code),
        )

    def report(self, problem: Problem) -> None:
        typed = len(self.rows["journeys"].filled)
        match problem.path:
            case ("journeys", int(index), *_rest) if index >= typed:
                problem = replace(problem, path=(f"from-{list(self.people)[index - typed]}",))
        super().report(problem)


def _source_in_use(answers: Stored) -> Travellers | None:
    if answers.get("survey") and answers.get("journeys_from_survey"):
        return Travellers.SURVEY
    return Travellers.JOURNEYS if answers.keys() & {"journeys", "listed_journeys"} else None


def _place(given: object) -> Place | None:
    try:
        return Place.model_validate(given)
    except ValidationError:
        return None


def _is_box(journey: Journey) -> bool:
    return bool(journey.reading.table_country)


def _counted_from(journey: Journey) -> str:
    if not journey.place:
        return _("Not placed")
    return journey.place.short_name
