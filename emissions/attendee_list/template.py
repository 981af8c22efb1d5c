"""The attendee list that an organiser downloads to fill in."""

from django.utils.translation import get_language
from django.utils.translation import gettext as _

from actcalc.i18n import catalogues
from actcalc.method.words import N_
from actcalc.output.exports import Cell, Export
from actcalc.reference import countries
from actcalc.reference.countries import local_name
from emissions.attendee_list.layout import LAYOUT
from emissions.attendee_list.template_words import CABIN_CHOICES, MODE_CHOICES, TRIP_CHOICES

COLUMNS = ("city", "state", "country", "people", "mode", "cabin", "trip", "via")


def template() -> Export:
    headers = [_(LAYOUT.column(name).template_header) for name in COLUMNS]
    both_ways = _("return")
    rows: list[list[Cell]] = [
        [_town(N_("Hanoi")), "", local_name("VN"), 4, _("Airplane"), _("Economy"), both_ways, ""],
        [_town(N_("Busan")), "", local_name("KR"), 12, _("Train"), "", both_ways, ""],
        ["Portland", "Oregon", local_name("US"), 1, "", _("Business"), _("one way"), ""],
    ]
    choices = {
        _("Country"): [name for _group, named in countries.choices() for _code, name in named],
        _("Mode"): [_(choice) for choice in MODE_CHOICES],
        _("Cabin"): [_(choice) for choice in CABIN_CHOICES],
        _("Trip"): [_(choice) for choice in TRIP_CHOICES],
    }
    return Export(_("Attendees"), headers, rows, choices)


def _town(name: str) -> str:
    """The place index lacks most foreign towns in such scripts as Khmer and Burmese."""
    return _(name) if get_language() in catalogues.COMPLETE else name
