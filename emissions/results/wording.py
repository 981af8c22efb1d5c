"""Sentences about a report that the page, the printout and the spreadsheet all use."""

from collections.abc import Iterable, Iterator

from babel.lists import format_list
from django.utils.translation import get_language
from django.utils.translation import gettext as _

from actcalc.i18n.formatting import mass_range, number, page_locale, sentence, words
from actcalc.method.words import N_, NN_, Label
from actcalc.reference import countries
from emissions.method.attendance import Coverage
from emissions.method.categories import Category
from emissions.method.cuts import COUNTED_ADVICE, Cut
from emissions.method.report import Report
from emissions.method.uncertainty import LikelyRange

HEAD_COUNTS = {
    "unplaced": N_("People whose origin could not be placed, with no journey counted: %(count)s."),
    "approximate": N_(
        "People counted only approximately, from the main city of their region or country: "
        "%(count)s."
    ),
    "without_journey": N_("Participants with no journey given: %(count)s."),
    "online": N_("People on the list who attend online: %(count)s."),
    "unfed": N_("Participants with no meals counted: %(count)s."),
}
TOO_MANY_TRAVEL = NN_(
    "Journeys are counted for %(travellers)s travellers, but the event has one participant.",
    "Journeys are counted for %(travellers)s travellers, but the event has %(count)s participants.",
)
CAPITALS = {
    N_("Thimphu"),
    N_("Bandar Seri Begawan"),
    N_("Phnom Penh"),
    N_("Jakarta"),
    N_("Astana"),
    N_("Bishkek"),
    N_("Vientiane"),
    N_("Kuala Lumpur"),
    N_("Ulaanbaatar"),
    N_("Ulan Bator"),  # As in results that were saved earlier.
    N_("Nay Pyi Taw"),
    N_("Manila"),
    N_("Singapore"),
    N_("Seoul"),
    N_("Bangkok"),
    N_("Dili"),
    N_("Hanoi"),
}


def place_name(name: str) -> str:
    """The country, and a member's capital, in the page's language. Other towns are as GeoNames'."""
    if get_language() == "en":
        return name
    parts = name.split(", ")
    if len(parts) > 1:
        parts[-1] = countries.translated(parts[-1])
    return ", ".join([words(parts[0]) if parts[0] in CAPITALS else parts[0], *parts[1:]])


def advice(cut: Cut) -> str:
    text = COUNTED_ADVICE.get(cut.key, cut.advice)
    return sentence(text, **cut.details, subject=Label(cut.subject))


def likely(span: LikelyRange) -> str:
    low, high = mass_range(span.low_kg, span.high_kg)
    return _("likely %(low)s to %(high)s") % {"low": low, "high": high}


def method_notes(report: Report) -> Iterator[str]:
    """Where the figures are not the reader's own country's."""
    if report.is_on_koreas_grid:
        yield _("Electricity is counted on Korea’s grid, wherever you live.")
    if report.not_national:
        country = countries.local_name(report.country.code, report.country.name)
        text = _("%(country)s: we have no national figure for %(parts)s, so a regional one counts.")
        yield text % {"country": country, "parts": listed(report.not_national)}


def default_notes(report: Report) -> Iterator[str]:
    if report.left_at_default:
        yield _("Left at the average: %(parts)s.") % {"parts": listed(report.left_at_default)}
    if not report.occasion and report.travel_kg is None:
        yield _("Travel was left empty, and counts as none.")


def listed(categories: Iterable[Category]) -> str:
    return format_list([words(each).lower() for each in categories], locale=page_locale())


def head_count_warning(coverage: Coverage) -> Iterator[str]:
    if coverage.extra_travellers:
        participants = round(coverage.travellers - coverage.extra_travellers)
        yield sentence(TOO_MANY_TRAVEL, travellers=round(coverage.travellers), count=participants)


def coverage_notes(coverage: Coverage) -> Iterator[str]:
    yield from head_count_warning(coverage)
    if coverage.survey_answers:
        parts = ", ".join(map(words, coverage.survey_supplies))
        details = {"count": number(coverage.survey_answers), "parts": parts}
        if coverage.survey_is_scaled:
            yield (
                _("Survey answers: %(count)s, scaled up to all participants. Used for: %(parts)s.")
                % details
            )
        else:
            yield _("Survey answers: %(count)s, not scaled. Used for: %(parts)s.") % details
    for name, text in HEAD_COUNTS.items():
        if count := round(getattr(coverage, name)):
            yield _(text) % {"count": number(count)}
