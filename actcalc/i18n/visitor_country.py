"""Where a visitor is, as far as we can tell, and so how they may write a number."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from functools import lru_cache

from babel import Locale, UnknownLocaleError, numbers
from django.http import HttpRequest

from actcalc.i18n import formatting

HOME_OF = {
    "dz": "BT", "fil": "PH", "id": "ID", "ja": "JP", "kk": "KZ", "km": "KH", "ko": "KR", "ky": "KG",
    "lo": "LA", "mn": "MN", "my": "MM", "tet": "TL", "th": "TH", "tl": "PH", "vi": "VN",
}  # fmt: skip
FACTORY_SETTINGS = {"en-us", "en-gb", "es-es", "fr-fr", "pt-pt", "pt-br", "ru-ru", "zh-cn"}
"""Phones all over the world are left on these, so they name no country."""

_countries: ContextVar[tuple[str, ...]] = ContextVar("visitor_countries", default=())


def guess(request: HttpRequest) -> str:
    """From the first of the browser's languages that points to one country; else empty."""
    for offer in request.META.get("HTTP_ACCEPT_LANGUAGE", "")[:200].lower().split(","):
        tag = offer.partition(";")[0].strip()
        language, *rest = tag.split("-")
        if rest and len(rest[-1]) == 2 and tag not in FACTORY_SETTINGS:
            return str(rest[-1].upper())
        if language in HOME_OF:
            return HOME_OF[language]
    return ""


@contextmanager
def including(country: str) -> Iterator[None]:
    """Within this, a typed number must also be clear to somebody from `country`."""
    token = _countries.set((*_countries.get(), country))
    try:
        yield
    finally:
        _countries.reset(token)


def typed_decimal_mark() -> str | None:
    """The page's; None if the visitor's country writes another, which makes 1.500 a question."""
    page = formatting.decimal_mark()
    marks = (_decimal_mark_in(code) for code in _countries.get() if len(code) == 2)
    return page if all(mark in (page, "") for mark in marks) else None


@lru_cache(maxsize=512)
def _decimal_mark_in(country: str) -> str:
    try:
        locale = Locale.parse(f"und_{country}")
    except (ValueError, UnknownLocaleError):
        return ""
    return numbers.get_decimal_symbol(locale)
