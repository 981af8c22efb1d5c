from collections.abc import Callable

from django.http import HttpRequest, HttpResponse
from django.utils import translation

from actcalc.method.figures import MissingFigureError
from actcalc.tables import limits
from actcalc.views import errors

MOST_REQUEST_BYTES = limits.MOST_BYTES + 1024**2


class SiteMiddleware:
    """Answers the failures that any view can meet."""

    def __init__(self, get_response: Callable[[HttpRequest], HttpResponse]) -> None:
        self.get_response = get_response

    def __call__(self, request: HttpRequest) -> HttpResponse:
        if request.path.startswith("/admin/"):
            translation.activate("en")  # The staff pages have no translation.
        length = request.META.get("CONTENT_LENGTH", "")
        if length.isdecimal() and int(length[:20]) > MOST_REQUEST_BYTES:
            return errors.too_large(request)
        return self.get_response(request)

    def process_exception(self, request: HttpRequest, error: Exception) -> HttpResponse | None:
        if isinstance(error, MissingFigureError):
            return errors.missing_figure(request, error)
        return None
