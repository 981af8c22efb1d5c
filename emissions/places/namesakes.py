"""Chooses among the places that share a name, or asks."""

import re
from collections.abc import Sequence

from emissions.method.journey import Doubt
from emissions.method.places import Found, great_circle_km
from emissions.places import index
from emissions.places.match import (
    SAME_PLACE_KM,
    Match,
    ambiguous,
    as_places,
    main_cities,
)
from emissions.places.scope import Scope
from emissions.places.spelling import key
from emissions.places.town import CITY, TOWN, Area, Town


def best_of(towns: Sequence[Town], scope: Scope, regions: Sequence[Area], is_latin: bool) -> Match:
    """The town that dwarfs its namesakes, if one does."""
    own = [town for town in towns if not town.is_alias]
    best = own[0] if own else towns[0]
    # Aliases are noisy. One outranks a town's own name only as a metropolis does a village.
    if towns[0].population >= max(CITY, 50 * best.population) and best.population < CITY:
        best = towns[0]
    margin = 4 if scope.areas else 10
    is_overshadowed = best.population < min(CITY, towns[0].population) and not scope.has_region
    rivals = [
        town
        for town in towns
        if town.population * margin > best.population
        and (best.is_alias or not town.is_alias or is_overshadowed)
        and great_circle_km(best, town) > SAME_PLACE_KM
    ]
    namesakes = [
        area
        for area in regions
        if not area.holds(best)
        and index.facts(area).population * (1 if best.population >= CITY else margin)
        > best.population
        and (not scope.areas or best.population < CITY)
        and great_circle_km(best, index.facts(area).main_town) > SAME_PLACE_KM
    ]
    if (
        not rivals
        and not namesakes
        and not scope.areas
        and is_latin
        and best.is_alias
        and best.population < CITY
    ):
        return Match(None, Doubt.UNKNOWN, as_places([best]))
    if rivals or namesakes:
        return ambiguous([*main_cities(namesakes), *as_places([best, *rivals, *own])])
    return Match(index.place(best))


def country_or_namesake(
    name: str, countries: Sequence[Area], areas: Sequence[Area], towns: Sequence[Town]
) -> Match:
    country = countries[0]
    is_code = len(key(name)) <= 3 and key(name).isascii()
    # Many a city has some two letters among its aliases, which nobody would type for it.
    least = CITY if len(key(name)) == 3 else 30 * CITY
    abroad = [t for t in towns if is_code and t.population >= least and not country.holds(t)]
    states = [area for area in areas if area.country == "US" != country.country and area.region]
    if abroad or states or countries[1:]:
        return ambiguous([*main_cities([*countries, *states]), *as_places(abroad)])
    main = index.facts(country).main_town
    is_city_state = key(main.name) == key(index.facts(country).name)
    return Match(index.place(main, Found.TOWN if is_city_state else Found.COUNTRY))


def airport_or_namesake(name: str, scope: Scope, towns: Sequence[Town]) -> Match | None:
    code = re.fullmatch(r"([A-Za-z]{3}|[A-Z]{4})(?: [Aa]irport)?|.*\(([A-Z]{3})\)", name)
    airport = code and index.airport((code[1] or code[2]).upper())
    if not airport or not scope.in_country(airport):
        return None
    own = [town for town in towns if not town.is_alias]
    if own and not name.isupper():
        return None
    elsewhere = [
        t for t in own if t.population >= TOWN and great_circle_km(t, airport) > SAME_PLACE_KM
    ]
    if elsewhere or (
        len(name) == 4 and towns and great_circle_km(towns[0], airport) > SAME_PLACE_KM
    ):
        return ambiguous([*as_places(elsewhere or towns), index.place(airport, Found.AIRPORT)])
    return Match(index.place(airport, Found.AIRPORT))
