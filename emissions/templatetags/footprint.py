from collections.abc import Iterable

from django import template
from django.utils.html import format_html, format_html_join
from django.utils.safestring import SafeString

from actcalc.formatting import mass, words
from actcalc.method.figures import Figure
from actcalc.templatetags.components import bar
from emissions import wording
from emissions.forms.places import place_label
from emissions.method.attendance import coverage_of
from emissions.method.choices import Diet, Mode
from emissions.method.event import Event
from emissions.method.journey import Cabin
from emissions.method.lines import Subtotal
from emissions.method.report import Report

register = template.Library()


@register.simple_tag
def breakdown(subtotals: Iterable[Subtotal]) -> SafeString:
    """The running total's chart. It is in Python because it is drawn at every move of a slider."""
    rows = format_html_join(
        "",
        '<tr><th scope="row">{}</th><td class="bar-cell">{}</td><td class="figure">{}</td></tr>',
        ((words(part.category), bar(part.length), mass(part.kg)) for part in subtotals),
    )
    return format_html('<table class="bars">{}</table>', rows)


@register.filter
def trees_saved(kg: float, report: Report) -> int:
    return report.trees_saved(kg)


@register.filter
def coverage_notes(subject: Report | Event | None) -> list[str]:
    if not subject:
        return []
    coverage = subject.coverage if isinstance(subject, Report) else coverage_of(subject)
    return list(wording.coverage_notes(coverage))


@register.filter
def by_source(figures: Iterable[Figure]) -> list[list[Figure]]:
    """Figures from one source together, so that a printout names it once."""
    groups: dict[tuple[str, str], list[Figure]] = {}
    for figure in figures:
        groups.setdefault((figure.basis, figure.source), []).append(figure)
    return list(groups.values())


register.filter(wording.advice)
register.filter(place_label)
register.filter("mode_name", lambda mode: words(Mode(mode)))
register.filter("diet_name", lambda diet: words(Diet(diet)))
register.filter("cabin_name", lambda cabin: words(Cabin(cabin)))
