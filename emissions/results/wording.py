"""Sentences about a report that the page, the printout and the spreadsheet all use."""

from collections.abc import Iterable, Iterator

from babel.lists import format_list
from django.utils.translation import get_language
from django.utils.translation import gettext as _

from actcalc.i18n.formatting import mass_range, page_locale, sentence, words
from actcalc.method.words import N_, NN_, Label
from actcalc.reference import countries
from emissions.method.attendance import Coverage
from emissions.method.categories import Category
from emissions.method.cuts import COUNTED_ADVICE, Cut
from emissions.method.report import Report
from emissions.method.uncertainty import LikelyRange

HEAD_COUNTS = {
    "unplaced": NN_(
        "We could not place one person, so that journey is not counted.",
        "We could not place %(count)s people, so their journeys are not counted.",
    ),
    "approximate": NN_(
        "One person is counted only roughly, from the main city of their region or country.",
        "%(count)s people are counted only roughly, from the main city of their region or country.",
    ),
    "without_journey": NN_(
        "No journey is given for one participant.",
        "No journey is given for %(count)s participants.",
    ),
    "online": NN_(
        "One person on the list attends online.", "%(count)s people on the list attend online."
    ),
    "unfed": NN_(
        "No meals are counted for one participant.",
        "No meals are counted for %(count)s participants.",
    ),
}
SURVEY_SCALED = NN_(
    "Survey answers: %(count)s, which is scaled up to all participants.",
    "Survey answers: %(count)s, which are scaled up to all participants.",
)
SURVEY_NOT_SCALED = NN_(
    "Survey answers: %(count)s, which is not scaled up.",
    "Survey answers: %(count)s, which are not scaled up.",
)
LEFT_AT_DEFAULT = NN_(
    "Your %(parts)s was left at the average.", "Your %(parts)s were left at the average."
)
TOO_MANY_TRAVEL = NN_(
    "Journeys are counted for %(travellers)s travellers, but the event has one participant.",
    "Journeys are counted for %(travellers)s travellers, but the event has %(count)s participants.",
)
STOPOVER_LEFT_OUT = NN_(
    "One person’s journey is counted without a stopover that we could not place.",
    "%(count)s people’s journeys are counted without a stopover that we could not place.",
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
    if left := report.left_at_default:
        yield sentence(LEFT_AT_DEFAULT, count=len(left), parts=listed(left))
    if not report.occasion and report.travel_kg is None:
        yield _("Travel was left empty, and counts as none.")


def listed(categories: Iterable[Category | str]) -> str:
    return format_list([words(each).lower() for each in categories], locale=page_locale())


def head_count_warning(coverage: Coverage) -> Iterator[str]:
    if coverage.extra_travellers:
        participants = round(coverage.travellers - coverage.extra_travellers)
        yield sentence(TOO_MANY_TRAVEL, travellers=round(coverage.travellers), count=participants)


def survey_use(coverage: Coverage) -> str:
    if not coverage.survey_supplies:
        return _("The survey is not used in the total.")
    return _("The survey is used for %(parts)s.") % {"parts": listed(coverage.survey_supplies)}


def coverage_notes(coverage: Coverage) -> Iterator[str]:
    yield from head_count_warning(coverage)
    if coverage.open_stopover:
        yield sentence(STOPOVER_LEFT_OUT, count=round(coverage.open_stopover))
    if coverage.survey_answers:
        scaling = SURVEY_SCALED if coverage.survey_is_scaled else SURVEY_NOT_SCALED
        yield f"{sentence(scaling, count=coverage.survey_answers)} {survey_use(coverage)}"
    for name, text in HEAD_COUNTS.items():
        if count := round(getattr(coverage, name)):
            yield sentence(text, count=count)
