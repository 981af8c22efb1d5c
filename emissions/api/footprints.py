from django.http import HttpRequest, HttpResponse
from ninja import Router
from pydantic import TypeAdapter

from actcalc.api.schemas import answers_with, example, refuse_query
from actcalc.i18n import formatting
from actcalc.method.questions import Flag, ask
from actcalc.system import rate_limits
from emissions.api.schemas import FootprintOut, footprint_out
from emissions.attendee_list.totals import unresolved
from emissions.method.event import Event
from emissions.method.person import Person
from emissions.method.unlikely import unlikely_answers
from emissions.places.locating import locate_event, locate_flights
from emissions.results.reports import factors_for, make_report
from emissions.results.saving import save_report
from emissions.results.wording import head_count_warning

router = Router(tags=["Footprints"])

_ENCODER = TypeAdapter(FootprintOut)
SAVE = "Keep the result, and add the paths of its page and of its owner's private link."


class IndividualRequest(Person):
    model_config = example(travel=[{"mode": "bus", "amount": 1, "unit": "hours", "per": "day"}])
    save: Flag = ask("Save", SAVE, default=False)
    advice: Flag = ask("Advice", "Fill `cuts`. Saving does so too.", default=False)


class EventRequest(Event):
    model_config = example(participants=100, days=3, lodging_nights=120)
    save: Flag = ask("Save", SAVE, default=False)


ALL_DEFAULTS = IndividualRequest()


@router.post("/individual", response=answers_with(FootprintOut), summary="A person's year")
def individual(request: HttpRequest, answers: IndividualRequest = ALL_DEFAULTS) -> HttpResponse:
    """Every field is optional. A bill, where one is given, takes the place of its level."""
    refuse_query(request)
    return _sent(_answer(request, locate_flights(answers), answers.save, answers.advice))


@router.post("/event", response=answers_with(FootprintOut), summary="An event")
def event(request: HttpRequest, answers: EventRequest) -> HttpResponse:
    """Without `diets` all are omnivorous. Without `trash_bags` the daily average applies."""
    refuse_query(request)
    located = locate_event(answers)
    questions = [
        question
        for index, journey in enumerate(located.journeys)
        if journey.has_question
        for question in unresolved(journey, [index])
    ]
    return _sent(_answer(request, located, answers.save, True) | {"unresolved": questions})


def _answer(
    request: HttpRequest, answers: Person | Event, save: bool, advice: bool
) -> FootprintOut:
    if save:
        rate_limits.spend(request, rate_limits.SAVES)
    report = make_report(answers, advice=advice or save)
    out = footprint_out(report, save_report(report) if save else None)
    factors = factors_for(report.edition.code, report.country.code)
    out["notes"] = [formatting.message(doubt) for doubt in unlikely_answers(answers, factors)]
    out["notes"] += head_count_warning(report.coverage)
    return out


def _sent(answer: FootprintOut) -> HttpResponse:
    return HttpResponse(_ENCODER.dump_json(answer), content_type="application/json")
