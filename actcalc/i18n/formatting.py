"""Numbers, dates and messages in the page's language."""

import math
import re
from datetime import date, datetime
from decimal import Decimal
from functools import cache, lru_cache

from babel import Locale, dates, numbers
from django.utils import timezone
from django.utils.translation import get_language, gettext, ngettext

from actcalc.i18n import local_names, units
from actcalc.method.numbers import WithPoint
from actcalc.method.problems import Problem
from actcalc.method.words import Label, Labelled, Plural, RowText
from actcalc.method.working import Amount

DATE_PATTERNS = {"lo": "d MMMM G y"}
"""Laos also counts years in the Buddhist era, so a date names its own. CLDR's Thai does already."""
SINGULAR = {unit: text.singular.removeprefix("%(count)s ") for unit, text in units.COUNTED.items()}
"""For programs written against 1.0.0."""
SAME_MONTH = {"ko": "{first}~{to}일"}
FULL_STOPS = {"km": "។", "my": "။", "th": ""}


def page_locale() -> Locale:
    return _locale(get_language() or "en")


def decimal_mark(language: str = "") -> str:
    return _marks(language or get_language() or "en")[ord(".")]


def fixed(value: float, places: int = 0) -> str:
    return f"{value:,.{places}f}".translate(_marks(get_language() or "en"))


def number(value: float, digits: int = 6) -> str:
    """At most `digits` significant digits, but whole units are never rounded away."""
    if not value:
        return "0"
    places = _places(value, digits)
    text = f"{value:,.{places}f}"
    return (text.rstrip("0").rstrip(".") if places else text).translate(
        _marks(get_language() or "en")
    )


def as_typed(value: float) -> str:
    """Every digit and no grouping, for a field or a link: anybody reads it back the same."""
    text = f"{Decimal(repr(value)).normalize():f}"
    looks_grouped = re.fullmatch(r"-?[1-9]\d{0,2}\.\d{3}", text)
    return (f"{text}0" if looks_grouped else text).replace(".", decimal_mark())


def mass(kg: float) -> str:
    """As people say it: 380 kg, 4.2 t."""
    if abs(kg) >= 1e9:
        return _symbol_after(number(kg / 1e9, 3), units.MEGATONNE)
    if abs(kg) >= 995:
        return _symbol_after(fixed(kg / 1000, 1 if abs(kg) < 99_950 else 0), units.TONNE)
    return _symbol_after(number(float(f"{kg:.2g}")), units.KILOGRAM)


def mass_range(low_kg: float, high_kg: float) -> tuple[str, str]:
    """The two ends, for “1.6 to 2.7 t”. The first has its unit only if that differs."""
    low, high = mass(low_kg), mass(high_kg)
    return low.removesuffix(high[high.rindex("\N{NO-BREAK SPACE}") :]), high


def area(hectares: float) -> str:
    if hectares < 0.1:
        return _symbol_after(number(float(f"{hectares * 10_000:.3g}")), units.SQUARE_METRE)
    return _symbol_after(number(hectares, 3 if hectares >= 1 else 2), units.HECTARE)


def words(text: str) -> str:
    """A label, unit or stored sentence, translated where the catalogue has it."""
    if isinstance(text, RowText) and (given := local_names.given_by_staff(text)):
        return given
    return (
        _words(text.label if isinstance(text, Labelled) else text, get_language()) if text else ""
    )


@lru_cache(maxsize=4096)
def _words(text: str, _language: str) -> str:
    return gettext(text).replace("CO2", "CO₂").replace("/m3", "/m³")


def quantity(value: float, unit: str, digits: int = 6) -> str:
    if counted := units.COUNTED.get(unit.label if isinstance(unit, Labelled) else unit):
        shown = round(value, _places(value, digits))
        return _agreeing(counted, shown) % {"count": number(value, digits)}
    name = words(unit)
    gap = "" if "가" <= name[:1] <= "힣" else " "  # Korean joins a counter to its number.
    return f"{number(value, digits)}{gap}{name}".rstrip()


def working(amount: Amount) -> str:
    """The terms written out, such as “500 km a month × 12 months”."""
    text = ""
    for term in amount.terms:
        operand = quantity(term.value, term.unit)
        text = f"{text} {term.operator} {operand}" if text else operand
        if term.operator == "+":
            text = f"({text})"
    return text


def day(value: date) -> str:
    if isinstance(value, datetime):
        value = timezone.localdate(value)
    return dates.format_date(value, _date_pattern(), _date_locale())


def days(start: date | None, end: date | None) -> str:
    if not start or not end or start == end:
        return day(start) if start else ""
    if (start.year, start.month) == (end.year, end.month):
        details = {"first": day(start), "last": day(end), "from": start.day, "to": end.day}
        usual = "{from}–{last}" if _date_pattern().startswith("d") else "{first}–{to}"
        return SAME_MONTH.get(get_language(), usual).format_map(details)
    return f"{day(start)} – {day(end)}"


def sentence(text: str, /, **details: object) -> str:
    """A text marked with `N_` or `NN_`, translated and filled in."""
    translated = _agreeing(text, details[text.by]) if isinstance(text, Plural) else gettext(text)
    if "%" not in text:  # A translation may still write "percent" as its sign.
        return translated
    return translated % {name: _detail(value) for name, value in details.items()}


def full_stop(text: str) -> str:
    """A label or a note, ended once as the page's language ends a sentence."""
    stop = FULL_STOPS.get(get_language(), ".")
    return text.rstrip("." + stop) + stop


def message(problem: Problem) -> str:
    text = sentence(problem.message, **problem.details)
    match problem.path:
        case ("file", int(row), str(column)):
            where = gettext("Row %(number)s") % {"number": row}
            return f"{where}, {column}: {text}" if column else f"{where}: {text}"
    return text


def _agreeing(text: Plural, count: object) -> str:
    # gettext's rules take whole numbers only. A fraction reads as two does, in Russian too.
    whole = abs(int(count)) if isinstance(count, int | float) and count % 1 == 0 else 2
    return ngettext(text.singular, str(text), whole)


def _places(value: float, digits: int) -> int:
    return max(0, digits - 1 - math.floor(math.log10(abs(value)))) if value else 0


def _detail(value: object) -> object:
    if isinstance(value, Label | Labelled):
        return words(value)
    if isinstance(value, WithPoint):
        return value.replace(".", decimal_mark())
    return number(value, 9) if isinstance(value, int | float) else value


def _date_pattern() -> str:
    return DATE_PATTERNS.get(get_language()) or str(_date_locale().date_formats["long"].pattern)


def _symbol_after(digits: str, symbol: str) -> str:
    return f"{digits}\N{NO-BREAK SPACE}{words(symbol)}"


def _date_locale() -> Locale:
    return _locale("en-GB") if get_language() == "en" else page_locale()


@cache
def _locale(language: str) -> Locale:
    return Locale.parse(language, sep="-")


@cache
def _marks(language: str) -> dict[int, str]:
    locale = _locale(language)
    return {
        ord("."): numbers.get_decimal_symbol(locale),
        ord(","): numbers.get_group_symbol(locale),
    }
