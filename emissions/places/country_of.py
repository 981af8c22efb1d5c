"""The country that a place lies in, as a place."""

import re

from emissions.method.places import Found, Place
from emissions.places import index
from emissions.places.town import Area

TOLD_APART = re.compile(r" \([-\d.]+°, [-\d.]+°\)$")


def country_of(place: Place) -> Place | None:
    """At its main city. A survey's reply has no code, but its name ends in the country."""
    parts = TOLD_APART.sub("", place.name).split(", ")
    endings = (", ".join(parts[start:]) for start in range(len(parts)))
    named = (area for ending in endings for area, is_code in index.areas(ending) if not is_code)
    code = next((area.country for area in named if not area.region), None)
    if not code:
        return None
    facts = index.facts(Area(code))
    town = facts.main_town
    return Place(name=facts.name, lat=town.lat, lon=town.lon, country=code, found=Found.COUNTRY)
