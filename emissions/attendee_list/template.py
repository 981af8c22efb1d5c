"""The attendee list that an organiser downloads to fill in."""

from django.utils.translation import gettext as _

from actcalc.output.exports import Cell, Export
from actcalc.reference import countries
from actcalc.reference.countries import local_name
from emissions.method.journey import Cabin
from emissions.method.modes import Mode


def template() -> Export:
    headers = [_("City"), _("State"), _("Country"), _("People"), _("Mode"), _("Cabin"), _("Trip")]
    headers.append(_("Via"))
    both_ways = _("return")
    rows: list[list[Cell]] = [
        [_("Hanoi"), "", local_name("VN"), 4, _("Airplane"), _("Economy"), both_ways, ""],
        [_("Busan"), "", local_name("KR"), 12, _("Train"), "", both_ways, ""],
        ["Portland", "Oregon", local_name("US"), 1, "", _("Business"), _("one way"), ""],
    ]
    choices = {
        _("Country"): [name for _group, named in countries.choices() for _code, name in named],
        # In a list, “Bus” is read as a coach.
        _("Mode"): [*(_(mode.label) for mode in Mode if mode is not Mode.BUS), _("Online")],
        _("Cabin"): [_(cabin.label) for cabin in Cabin],
        _("Trip"): [both_ways, _("one way")],
    }
    return Export(_("Attendees"), headers, rows, choices)
