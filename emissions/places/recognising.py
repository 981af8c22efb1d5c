"""Whether a cell looks like a place, for guessing a column. Nothing here searches by spelling."""

import re

from emissions.places import index
from emissions.places.spelling import key
from emissions.places.town import CITY, CODED_STATES, TOWN, Area

_OTHER_ANSWERS = {"no", "na"}
"""Far more often answers than the codes of Norway and Namibia."""


def is_country(text: str) -> bool:
    """A name in any language, or a code in capitals."""
    return any(not area.region for area in _areas(text))


def is_region(text: str) -> bool:
    """A province's or state's name, or a code in capitals where states are written so."""
    return any(area.region for area in _areas(text))


def is_town(text: str) -> bool:
    """A sizeable town's exact name, or any town's with the country or region that it is in."""
    name, *qualifiers = text.split(",")
    towns = index.towns(key(name))
    if not qualifiers:
        is_long = len(key(name)) > 3 or not name.isascii()
        return any(
            town.population >= CITY and is_long if town.is_alias else town.population >= TOWN
            for town in towns
        )
    areas = [area for each in (qualifiers[-1], ",".join(qualifiers)) for area in _areas(each)]
    return any(area.holds(town) for area in areas for town in towns)


def is_airport_code(text: str) -> bool:
    """IATA's or ICAO's, in capitals. Most three letters are one, so judge by a whole column."""
    code = text.strip()
    return bool(re.fullmatch("[A-Z]{3,4}", code) and index.airport(code))


def _areas(text: str) -> list[Area]:
    may_be_code = text.isupper() and key(text) not in _OTHER_ANSWERS
    return [
        area
        for area, is_code in index.areas(text)
        if not is_code or (may_be_code and (not area.region or area.country in CODED_STATES))
    ]
