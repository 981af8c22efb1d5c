from django.http import HttpRequest, HttpResponse
from ninja import Router
from pydantic import ConfigDict

from actcalc.method.questions import Flag, ask
from actcalc.schemas import answers_with, json_response
from emissions.api.schemas import FootprintOut, footprint_out
from emissions.method.event import Event
from emissions.method.person import Person
from emissions.reports import make_report
from emissions.saving import save_report

router = Router(tags=["Footprints"])

SAVE = "Keep the result, and add the paths of its page and of its maker's private link."


class IndividualRequest(Person):
    model_config = ConfigDict(
        json_schema_extra={
            "examples": [{"travel": [{"mode": "bus", "amount": 1, "unit": "hours", "per": "day"}]}]
        }
    )
    save: Flag = ask("Save", SAVE, default=False)


class EventRequest(Event):
    model_config = ConfigDict(
        json_schema_extra={"examples": [{"participants": 100, "days": 3, "lodging_nights": 120}]}
    )
    save: Flag = ask("Save", SAVE, default=False)


ALL_DEFAULTS = IndividualRequest()


@router.post("/individual", response=answers_with(FootprintOut), summary="A person's year")
def individual(request: HttpRequest, answers: IndividualRequest = ALL_DEFAULTS) -> HttpResponse:
    """Every field is optional. A bill, where one is given, takes the place of its level."""
    return _answer(answers)


@router.post("/event", response=answers_with(FootprintOut), summary="An event")
def event(request: HttpRequest, answers: EventRequest) -> HttpResponse:
    """Without `diets` all are omnivorous. Without `trash_bags` the daily average applies."""
    return _answer(answers)


def _answer(answers: IndividualRequest | EventRequest) -> HttpResponse:
    report = make_report(answers)
    return json_response(footprint_out(report, save_report(report) if answers.save else None))
