"""The countries, cached and named in the page's language."""

from babel import Locale
from django.utils.translation import get_language, gettext

from actcalc.i18n.formatting import page_locale
from actcalc.i18n.sorting import alphabetical
from actcalc.method.problems import InputError, Problem
from actcalc.method.text import plain, vocabulary
from actcalc.method.words import N_
from actcalc.models import Country
from actcalc.reference import worker_cache
from actcalc.reference.country_names import EVERYDAY, names_in

UNKNOWN = N_("“%(code)s” is not a country on our list. Use a two-letter code, such as KR.")

WITH_ARTICLE = {"AE", "GB", "NL", "PH", "US"}
Choices = list[tuple[str, list[tuple[str, str]]]]


@worker_cache.cached
def by_code() -> dict[str, Country]:
    return {country.code: country for country in Country.objects.all()}


def find(code: str) -> Country:
    if country := by_code().get(code.strip().upper()):
        return country
    raise InputError(Problem(("country",), UNKNOWN, {"code": code}))


def local_name(code: str, english: str = "") -> str:
    """Staff keep the English names; the others are Unicode CLDR's."""
    english = english or (by_code()[code].name if code in by_code() else code)
    return english if get_language() == "en" else page_locale().territories.get(code, english)


def in_a_sentence(code: str) -> str:
    name = local_name(code)
    return f"the {name}" if get_language() == "en" and code in WITH_ARTICLE else name


def translated(english: str) -> str:
    code = _codes_by_name().get(plain(english))
    return local_name(code, english) if code else english


@worker_cache.cached
def _codes_by_name() -> dict[str, str]:
    usual = {plain(name): code for code, name in Locale("en").territories.items()}
    return usual | {plain(country.name): code for code, country in by_code().items()}


@worker_cache.cached
def codes_by_any_name() -> dict[str, str]:
    """By `plain` code, everyday name, or usual or formal name in English, Korean or Russian."""
    everyday = {name: code for code, names in EVERYDAY.items() for name in vocabulary(names)}
    others = {
        plain(name): code for code in by_code() for name in names_in(code, ("ko", "ru")) if name
    }
    codes = everyday | others | _codes_by_name() | {plain(code): code for code in by_code()}
    return {name: code for name, code in codes.items() if code in by_code()}


def choices() -> Choices:
    """For a select: the members first."""
    return _choices(get_language())


@worker_cache.cached
def _choices(_language: str) -> Choices:
    def group(members: bool) -> list[tuple[str, str]]:
        named = [(c.code, local_name(c.code)) for c in by_code().values() if c.is_member == members]
        return sorted(named, key=lambda pair: alphabetical(pair[1]))

    return [(gettext("AFoCO members"), group(True)), (gettext("Other countries"), group(False))]
