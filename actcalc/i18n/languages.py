"""The language switch: any address takes ?lang=, and the choice is kept in a cookie."""

from collections.abc import Iterator
from dataclasses import dataclass
from urllib.parse import urlencode

from django.conf import settings
from django.http import HttpRequest, HttpResponse, HttpResponseRedirect, QueryDict
from django.utils.encoding import escape_uri_path
from django.utils.http import escape_leading_slashes
from django.utils.translation import get_language, gettext, override

PARAMETER = "lang"


@dataclass(frozen=True)
class Offer:
    code: str
    name: str
    query: str


def offers(asked: QueryDict, parameter: str = PARAMETER) -> list[Offer]:
    """The other languages, each as a link to the page that is open."""
    kept = [(key, value) for key, values in asked.lists() if key != parameter for value in values]
    rest, current = f"{urlencode(kept)}&" if kept else "", get_language()
    return [
        Offer(code, name, f"?{rest}{parameter}={code}")
        for code, name in settings.LANGUAGES
        if code != current
    ]


def switch(request: HttpRequest) -> HttpResponse | None:
    code = request.GET.get(PARAMETER, "")
    if request.method != "GET" or code not in dict(settings.LANGUAGES):
        return None
    rest = request.GET.copy()
    del rest[PARAMETER]
    path = escape_leading_slashes(escape_uri_path(request.path))
    response = HttpResponseRedirect(f"{path}?{rest.urlencode()}" if rest else path)
    response.set_cookie(
        settings.LANGUAGE_COOKIE_NAME,
        code,
        max_age=settings.LANGUAGE_COOKIE_AGE,
        secure=settings.LANGUAGE_COOKIE_SECURE,
        httponly=True,
        samesite="Lax",
    )
    return response


def in_each(text: str) -> Iterator[str]:
    """`text` in every language of the site, as a visitor may have read it."""
    for code, _name in settings.LANGUAGES:
        with override(code):
            translated = gettext(text)
        yield translated
