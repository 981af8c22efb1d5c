"""Where a visitor is, as far as we can tell, and so how they may write a number."""

from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager
from contextvars import ContextVar
from functools import lru_cache

from babel import Locale, UnknownLocaleError, numbers
from django.conf import settings
from django.http import HttpRequest
from django.utils.translation import get_language

from actcalc.i18n import formatting

HOME_OF = {
    "dz": "BT", "fil": "PH", "id": "ID", "ja": "JP", "kk": "KZ", "km": "KH", "ko": "KR", "ky": "KG",
    "lo": "LA", "mn": "MN", "ms": "MY", "my": "MM", "tet": "TL", "th": "TH", "tl": "PH", "vi": "VN",
}  # fmt: skip
FACTORY_SETTINGS = {"en-us", "en-gb", "es-es", "fr-fr", "pt-pt", "pt-br", "ru-ru", "zh-cn"}
"""Phones all over the world are left on these, so they name no country."""
DOUBTFUL_MARK = {"km": ".", "lo": ",", "ru": "."}
"""Writers of these use this mark for decimals and for thousands, whatever CLDR says."""

_other_marks: ContextVar[tuple[str, ...]] = ContextVar("visitor_decimal_marks", default=())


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


def browsers_language(request: HttpRequest) -> str:
    """The first of the browser's languages that the site has; else empty."""
    offers = request.META.get("HTTP_ACCEPT_LANGUAGE", "")[:200].lower().split(",")
    codes = (offer.partition(";")[0].partition("-")[0].strip() for offer in offers)
    return next((code for code in codes if code in dict(settings.LANGUAGES)), "")


def including(country: str) -> AbstractContextManager[None]:
    """Within this, a typed number must also be clear to somebody from `country`."""
    return _also_writing(_decimal_mark_in(country) if len(country) == 2 else "")


def also_reading(language: str) -> AbstractContextManager[None]:
    """Within this, a typed number must also be clear to a reader of `language`."""
    return _also_writing(formatting.decimal_mark(language) if language else "")


def typed_decimal_mark(typed: str = "") -> str | None:
    """The page's; None if the visitor may mean another, which makes 1.500 a question."""
    page, doubtful = formatting.decimal_mark(), DOUBTFUL_MARK.get(get_language())
    if doubtful and doubtful in typed:
        return None
    return page if all(mark in (page, "") for mark in _other_marks.get()) else None


@contextmanager
def _also_writing(decimal_mark: str) -> Iterator[None]:
    token = _other_marks.set((*_other_marks.get(), decimal_mark))
    try:
        yield
    finally:
        _other_marks.reset(token)


@lru_cache(maxsize=512)
def _decimal_mark_in(country: str) -> str:
    try:
        locale = Locale.parse(f"und_{country}")
    except (ValueError, UnknownLocaleError):
        return ""
    return numbers.get_decimal_symbol(locale)
