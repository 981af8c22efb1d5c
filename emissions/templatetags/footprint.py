from collections.abc import Iterable
from html import escape

from django import template
from django.utils.safestring import SafeString
from django.utils.translation import gettext as _

from actcalc.i18n.formatting import mass, words
from actcalc.method.figures import Figure
from actcalc.reference import countries
from actcalc.templatetags.components import bar
from emissions.forms.places import place_label
from emissions.method.after_cuts import beside_average, beside_others
from emissions.method.attendance import coverage_of
from emissions.method.choices import Diet
from emissions.method.event import Event
from emissions.method.footprint import Kind
from emissions.method.journey import Cabin
from emissions.method.lines import Subtotal
from emissions.method.modes import Mode
from emissions.method.origins import Origin
from emissions.method.report import Report
from emissions.method.stages import Stage
from emissions.models import Result
from emissions.results import journey_map, wording
from emissions.results.plan_wording import told_beside_plan

register = template.Library()


@register.simple_tag
def breakdown(subtotals: Iterable[Subtotal]) -> SafeString:
    """The running total's chart. It is in Python because it is drawn at every move of a slider."""
    rows = "".join(
        f'<tr><th scope="row">{escape(words(part.category))}</th>'
        f'<td class="bar-cell">{bar(part.length)}</td><td class="figure">{mass(part.kg)}</td></tr>'
        for part in subtotals
    )
    return SafeString(f'<table class="bars">{rows}</table>')


@register.filter
def heading(report: Report) -> str:
    if report.occasion:
        return report.occasion.name or _("An event in trees")
    return _("A year in trees")


@register.filter
def footprint_name(report: Report) -> str:
    if report.stage is Stage.PLANNED:
        return _("Planned footprint")
    return _("Actual footprint") if report.stage else _("Footprint")


@register.filter
def whereabouts(report: Report) -> str:
    """The host town, and the country whose figures count unless the town's name ends in it."""
    country = countries.local_name(report.country.code, report.country.name)
    if not (host := report.host):
        return country
    if host.country == report.country.code:
        town = wording.place_name(host.short_name)
        return country if town == country else f"{town}, {country}"
    return f"{wording.place_name(host.name)} · {country}"


@register.filter
def has_countries(origins: Iterable[Origin]) -> bool:
    return any(origin.whole_country for origin in origins)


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


register.simple_tag(journey_map.journey_map)
register.filter(journey_map.origin_name)
register.filter(wording.advice)
register.filter(beside_average)
register.filter(beside_others)
register.filter(wording.default_notes)
register.filter(wording.likely)
register.filter(wording.listed)
register.filter(wording.method_notes)
register.filter(wording.place_name)
register.filter(place_label)
register.filter(told_beside_plan)
register.filter("mode_name", lambda mode: words(Mode(mode)))
register.filter("diet_name", lambda diet: words(Diet(diet)))
register.filter("cabin_name", lambda cabin: words(Cabin(cabin)))


@register.filter
def result_name(result: Result) -> str:
    return result.name or (_("Event with no name") if result.kind == Kind.EVENT else _("My year"))
