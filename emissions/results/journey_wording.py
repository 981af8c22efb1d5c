"""A journey in words, as it is counted."""

import re

from django.utils.translation import gettext as _

from actcalc.i18n.formatting import words
from actcalc.method.figures import Figures
from emissions.method.journey import Cabin, Journey
from emissions.method.journey_lines import legs_of, passenger_km
from emissions.method.places import Found, Place
from emissions.results.wording import place_name

AIRPORT_CODE = re.compile(r"\(([A-Z]{3,4})\)")


def stop_name(place: Place) -> str:
    """Short, to stand in a route: an airport goes by its code."""
    code = AIRPORT_CODE.search(place.name) if place.found is Found.AIRPORT else None
    return code[1] if code else place_name(place.short_name)


def way_of(journey: Journey, host: Place | None, factors: Figures) -> str:
    """Such as “Coach + Airplane, Business · one way”."""
    if journey.reading.is_online:
        return _("Online")
    if not journey.is_counted or (journey.km is None and not host):
        return _("Not placed")
    legs = list(legs_of([journey], host, factors))
    if legs and not passenger_km(legs) and not journey.mode:
        return _("In the same town")
    modes = " + ".join(
        words(way.mode) if way.cabin is Cabin.ECONOMY else f"{words(way.mode)}, {words(way.cabin)}"
        for way in (leg.way for leg in legs)
    )
    remarks = [_("one way")] * journey.one_way + [_("the same people")] * journey.reading.is_sequel
    return " · ".join(filter(None, [modes, *remarks]))
