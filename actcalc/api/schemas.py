"""JSON shapes that both apps' routes use."""

from collections.abc import Mapping
from io import BytesIO
from typing import Any

from django.http import HttpRequest, HttpResponse
from pydantic import BaseModel, ConfigDict, Field
from pydantic_core import to_json

from actcalc.method.problems import Problem, refuse_any

ROWS_AT_ONCE = 500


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


def long_json_response(body: Mapping[str, object]) -> HttpResponse:
    """For lists as long as an upload. `to_json` holds its text twice, so it is given slices."""
    text = BytesIO()
    for name, value in body.items():
        text.write(b"%s%s:" % (b"," if text.tell() else b"{", to_json(name)))
        if not isinstance(value, list) or not value:
            text.write(to_json(value))
            continue
        for at in range(0, len(value), ROWS_AT_ONCE):
            text.write((b"," if at else b"[") + to_json(value[at : at + ROWS_AT_ONCE])[1:-1])
        text.write(b"]")
    text.write(b"}")
    return HttpResponse(text.getvalue(), content_type="application/json")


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
