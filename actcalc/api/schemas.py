"""JSON shapes that both apps' routes use."""

from typing import Any

from django.http import HttpRequest, HttpResponse
from pydantic import BaseModel, ConfigDict, Field
from pydantic_core import to_json

from actcalc.method.problems import Problem, refuse_any


class Fault(BaseModel):
    field: str = Field(examples=["travel.0.amount"])
    row: int | None = Field(None, description="For a fault in a file.")
    loc: list[str | int]
    msg: str


class Refusal(BaseModel):
    detail: list[Fault]


class Failure(BaseModel):
    detail: str | list[Fault]


def answers_with(schema: Any) -> dict[int, Any]:
    return {200: schema, 413: Failure, 422: Refusal, 429: Failure, 503: Failure}


def json_response(body: object) -> HttpResponse:
    """Sends what the type checker has already held against its schema, without a second check."""
    return HttpResponse(to_json(body), content_type="application/json")


def refuse_unknown_parameters(request: HttpRequest, query: type[BaseModel]) -> None:
    """A misspelt filter would otherwise be answered with the unfiltered list."""
    if request.POST:
        refuse_query(request)
    _refuse_names((request.POST or request.GET).keys() - {"file"} - query.model_fields.keys())


def refuse_query(request: HttpRequest) -> None:
    """For a route that takes a body: `?edition=` would otherwise be passed over."""
    _refuse_names(set(request.GET))


def _refuse_names(unknown: set[str]) -> None:
    refuse_any(
        Problem((name,), "This is not a parameter of this route.") for name in sorted(unknown)
    )


def example(**body: Any) -> ConfigDict:
    """What “Try it out” sends."""
    return ConfigDict(json_schema_extra={"examples": [body]})
