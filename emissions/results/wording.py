"""Sentences about a report that the page, the printout and the spreadsheet all use."""

from collections.abc import Iterator

from django.utils.translation import get_language
from django.utils.translation import gettext as _

from actcalc.i18n.formatting import message, number, words
from actcalc.method.problems import Problem
from actcalc.method.words import N_, Label
from actcalc.reference import countries
from emissions.method.attendance import Coverage
from emissions.method.cuts import Cut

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
CAPITALS = {
    N_("Thimphu"),
    N_("Bandar Seri Begawan"),
    N_("Phnom Penh"),
    N_("Jakarta"),
    N_("Astana"),
    N_("Bishkek"),
    N_("Vientiane"),
    N_("Kuala Lumpur"),
    N_("Ulan Bator"),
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
    return message(Problem((), cut.advice, {**cut.details, "subject": Label(cut.subject)}))


def coverage_notes(coverage: Coverage) -> Iterator[str]:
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
    for name, sentence in HEAD_COUNTS.items():
        if count := round(getattr(coverage, name)):
            yield _(sentence) % {"count": number(count)}
