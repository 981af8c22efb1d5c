"""What the answers so far come to: their problems, or their lines."""

from collections.abc import Iterable
from dataclasses import dataclass

from django.core.exceptions import BadRequest
from pydantic import ValidationError
from pydantic_core import from_json

from actcalc.method.figures import Figures
from actcalc.method.problems import InputError, Problem
from actcalc.method.words import N_
from actcalc.moved import renamed_arguments
from emissions import editions
from emissions.forms.step import StepForm, Stored, merged
from emissions.method.answers import DEFAULT_COUNTRY
from emissions.method.event import Event
from emissions.method.footprint import QUESTIONS, Kind, footprint_lines
from emissions.method.journey import Journey
from emissions.method.journey_lines import as_journeys, legs_of
from emissions.method.lines import Line, Subtotal, kg_by_category, subtotals, total_kg
from emissions.method.person import Person
from emissions.results.reports import factors_for

UNUSABLE = N_("This answer is missing or cannot be used. Give it again.")


@dataclass(frozen=True)
class Progress:
    answers: Person | Event | None = None
    lines: tuple[Line, ...] = ()
    problems: tuple[Problem, ...] = ()

    @property
    def total_kg(self) -> float:
        return total_kg(self.lines)

    @property
    def subtotals(self) -> list[Subtotal]:
        return subtotals(kg_by_category(self.lines))


@renamed_arguments(drafts="unpublished")
def assess(kind: Kind, stored: Stored, *, unpublished: bool) -> Progress:
    try:
        answers = QUESTIONS[kind].model_validate(stored)
    except ValidationError as error:
        return Progress(problems=tuple(Problem(fault["loc"], UNUSABLE) for fault in error.errors()))
    try:
        factors = factors_for(answers.edition, answers.country, unpublished=unpublished)
        return Progress(answers, footprint_lines(answers, factors))
    except InputError as error:
        return Progress(answers, problems=error.problems)


def assess_form(kind: Kind, form: StepForm) -> Progress:
    """With what was typed. Problems of the form's own questions become its errors."""
    if not form.is_valid():
        return Progress()
    progress = assess(
        kind, merged(form.answers, form.stored_changes()), unpublished=form.unpublished
    )
    for problem in progress.problems:
        if problem.path and problem.path[0] in form.questions():
            form.report(problem)
    return progress


def page_answers(stored: Stored, so_far: Progress, factors: Figures) -> Stored:
    """What a page sends along for its running total: long lists shrink to a few equal journeys."""
    if "listed_journeys" not in stored and "survey" not in stored:
        return stored
    event = so_far.answers
    if not isinstance(event, Event) or not event.host_place:
        return merged(stored, {"listed_journeys": None, "survey": None})

    def shrunk(journeys: Iterable[Journey]) -> list[Stored]:
        few = as_journeys(legs_of(journeys, event.host_place, factors))
        return [journey.model_dump(mode="json", exclude_defaults=True) for journey in few]

    survey = event.survey and stored["survey"] | {"journeys": shrunk(event.survey.journeys)}
    return merged(
        stored, {"listed_journeys": shrunk(event.listed_journeys) or None, "survey": survey}
    )


def answers_sent(typed: str) -> Stored:
    try:
        return dict(from_json(typed))
    except (ValueError, TypeError):
        raise BadRequest from None


@renamed_arguments(drafts="unpublished")
def factors_so_far(stored: Stored, *, unpublished: bool) -> Figures:
    """For drawing a step, even if its edition is gone. The review then asks for another."""
    try:
        edition, country = stored.get("edition") or "", stored.get("country", DEFAULT_COUNTRY)
        return factors_for(str(edition), str(country), unpublished=unpublished)
    except InputError:
        return editions.factors(editions.default(), "")
