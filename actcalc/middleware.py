import logging
from collections.abc import Callable

from django.db import InterfaceError, OperationalError
from django.http import HttpRequest, HttpResponse
from django.utils import translation

from actcalc.i18n import languages, visitor_country
from actcalc.method.figures import MissingFigureError
from actcalc.system import rate_limits
from actcalc.tables.limits import max_request_bytes
from actcalc.views import errors


class SiteMiddleware:
    """Turns away what no view should see, and answers the failures that any view can meet."""

    def __init__(self, get_response: Callable[[HttpRequest], HttpResponse]) -> None:
        self.get_response = get_response

    def __call__(self, request: HttpRequest) -> HttpResponse:
        if request.path.startswith("/admin/"):
            translation.activate("en")  # The staff pages have no translation.
            request.LANGUAGE_CODE = "en"
        length = request.META.get("CONTENT_LENGTH", "")
        if length.isdecimal() and int(length[:20]) > max_request_bytes(request.path):
            return errors.too_large(request)
        if "\x00" in request.path:  # PostgreSQL cannot even be asked about it.
            return errors.not_found(request, LookupError())
        if request.path.startswith("/api/"):
            try:
                rate_limits.spend(request, rate_limits.API)
            except rate_limits.TooFastError as error:
                return errors.too_fast(request, error)
        elif switched := languages.switch(request):
            return switched
        # What was typed before a switch of language may be sent after it.
        with (
            visitor_country.including(visitor_country.guess(request)),
            visitor_country.also_reading(visitor_country.browsers_language(request)),
        ):
            return self.get_response(request)

    def process_exception(self, request: HttpRequest, error: Exception) -> HttpResponse | None:
        if isinstance(error, MissingFigureError):
            return errors.missing_figure(request, error)
        if isinstance(error, rate_limits.TooFastError):
            return errors.too_fast(request, error)
        if isinstance(error, OperationalError | InterfaceError):
            logging.getLogger(__name__).error("The database failed: %s", error)
            return errors.database_down(request)
        return None
