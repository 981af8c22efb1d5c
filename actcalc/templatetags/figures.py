"""Filters that put numbers and stored wording into the page's language."""

from django import template
from django.utils import timezone

from actcalc.i18n import formatting
from actcalc.method.figures import Basis, Figure
from actcalc.method.working import Amount, Term, value_of
from actcalc.reference import countries

register = template.Library()
for function in (
    formatting.area,
    formatting.day,
    formatting.days,
    formatting.fixed,
    formatting.full_stop,
    formatting.mass,
    formatting.number,
    formatting.quantity,
    formatting.words,
    formatting.working,
):
    register.filter(function.__name__, function)
register.filter("country_name", countries.local_name)
register.filter("country_in_a_sentence", countries.in_a_sentence)


@register.simple_tag
def today() -> str:
    return formatting.day(timezone.localdate())


@register.filter
def percent(share: float) -> str:
    return "<1%" if 0 < share < 0.005 else f"{formatting.fixed(100 * share)}%"


@register.filter
def valued(figure: Figure) -> str:
    """A stored value with all its digits, and its unit."""
    return formatting.quantity(figure.value, figure.unit, 10)


@register.filter
def basis_name(basis: str) -> str:
    return formatting.words(Basis(basis))


@register.filter
def as_fraction(amount: Amount) -> dict[str, list[Term]]:
    """The terms above and below the line. A sum's first part is worked out, to need no brackets."""
    terms = list(amount.terms)
    if plus := next((i for i, term in enumerate(terms) if term.operator == "+"), 0):
        terms[:plus] = [Term("×", value_of(terms[:plus]), amount.unit)]
    return {
        "above": [term for term in terms if term.operator != "÷"],
        "below": [term for term in terms if term.operator == "÷"],
    }
