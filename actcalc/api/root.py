"""The JSON API: its routes come from the apps, and its refusals all look alike."""

from typing import Any

from django.core.exceptions import RequestDataTooBig
from django.http import HttpRequest, HttpResponse
from ninja import NinjaAPI, Swagger
from ninja.errors import HttpError, ValidationError

from actcalc.i18n import formatting
from actcalc.method.problems import InputError, Path
from actcalc.tables.limits import TooLargeError

api = NinjaAPI(
    title="A·C·T Calculator API",
    version="1",
    description="Footprints in kilograms of CO₂e, and the trees to plant. No key is needed.",
    docs=Swagger(settings={"validatorUrl": None, "deepLinking": False}),
)
api.add_router("", "emissions.api.router")
api.add_router("", "trees.api.router")


@api.exception_handler(InputError)
def refuse_input(request: HttpRequest, error: Any) -> HttpResponse:
    faults = [(problem.path, formatting.message(problem)) for problem in error.problems]
    return _refusal(request, faults, 413 if isinstance(error, TooLargeError) else 422)


@api.exception_handler(ValidationError)
def refuse_shape(request: HttpRequest, error: Any) -> HttpResponse:
    def path(location: Path) -> Path:
        # Leave out "body" or "query", and the name of the view's argument.
        return location[2:] if location[0] == "body" else location[1:]

    return _refusal(request, [(path(fault["loc"]), fault["msg"]) for fault in error.errors])


@api.exception_handler(HttpError)
def refuse_body(request: HttpRequest, error: Any) -> HttpResponse:
    if isinstance(error.__cause__, RequestDataTooBig):
        raise error.__cause__
    if error.status_code == 400:
        return _refusal(request, [((), "The body is not valid JSON.")])
    return api.create_response(request, {"detail": str(error)}, status=error.status_code)


@api.exception_handler(Exception)
def leave_to_django(request: HttpRequest, error: Any) -> HttpResponse:
    raise error


def _refusal(
    request: HttpRequest, faults: list[tuple[Path, str]], status: int = 422
) -> HttpResponse:
    detail = [_where(path) | {"loc": path, "msg": message} for path, message in faults[:100]]
    return api.create_response(request, {"detail": detail}, status=status)


def _where(path: Path) -> dict[str, object]:
    match path:
        case ("file", int(row), str(column)):
            return {"field": column or "file", "row": row}
    return {"field": ".".join(map(str, path)) or "body"}
