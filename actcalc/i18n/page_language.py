"""Pages whose content is not in the language that the visitor works in.

The masthead, the footer and a printout's toolbar stay in the working language.
"""

from collections.abc import Callable
from functools import wraps
from typing import Any
from urllib.parse import urlencode

from django.conf import settings
from django.http import HttpRequest, HttpResponse
from django.utils import translation

from actcalc.i18n import catalogues, visitor_country

PRINT_PARAMETER = "print"
View = Callable[..., HttpResponse]


def working_language(request: HttpRequest) -> str:
    return getattr(request, "LANGUAGE_CODE", "") or translation.get_language()


def printable(view: View) -> View:
    """The view answers in the language that ?print= names, and no cookie changes."""
    return _in_language(view, lambda request: _asked_to_print(request) or working_language(request))


def expert_page(view: View) -> View:
    """The view answers wholly in English where the catalogue covers only the visitor's path."""

    def choose(request: HttpRequest) -> str:
        working = working_language(request)
        return working if working in catalogues.COMPLETE else "en"

    return _in_language(view, choose)


def with_print_language(request: HttpRequest, url: str) -> str:
    """For a link from a printout to another form of it."""
    if code := _asked_to_print(request):
        return f"{url}{'&' if '?' in url else '?'}{urlencode({PRINT_PARAMETER: code})}"
    return url


def _asked_to_print(request: HttpRequest) -> str:
    code = request.GET.get(PRINT_PARAMETER, "")
    return code if code in dict(settings.LANGUAGES) else ""


def _in_language(view: View, choose: Callable[[HttpRequest], str]) -> View:
    @wraps(view)
    def answer(request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponse:
        language, working = choose(request), working_language(request)
        if language == working:
            return view(request, *args, **kwargs)
        with translation.override(language), visitor_country.also_reading(working):
            response = view(request, *args, **kwargs)
        response["Content-Language"] = language
        return response

    return answer
