"""Chooses among the places that share a name, or asks."""

import re
from collections.abc import Sequence
from difflib import SequenceMatcher

from emissions.method.journey import Doubt
from emissions.method.places import Found, great_circle_km
from emissions.places import index
from emissions.places.match import (
    Match,
    ambiguous,
    as_places,
    main_cities,
    main_city,
)
from emissions.places.scope import Scope
from emissions.places.spelling import key
from emissions.places.town import CITY, CODED_STATES, MEMBERS, PART, SAME_PLACE_KM, TOWN, Area, Town


def best_of(name: str, towns: Sequence[Town], scope: Scope, regions: Sequence[Area]) -> Match:
    """The town that dwarfs its namesakes, if one does."""
    own = [town for town in towns if not town.is_alias]
    best = own[0] if own else towns[0]
    # Aliases are noisy. One outranks a town's own name only as a metropolis does a village.
    if towns[0].population >= max(CITY, 50 * best.population) and best.population < CITY:
        best = towns[0]
    rivals = _rivals(best, towns, scope)
    if best is towns[0] and best.population >= CITY and name == best.name and not name.isascii():
        rivals = [town for town in rivals if town.name == name]  # Los Baños is not Los Banos.
    # Almaty is a city with its own region, and gives its name to the province around it.
    is_city = any(
        area.region and area.holds(best) and index.facts(area).is_city for area in regions
    )
    namesakes = [
        area
        for area in regions
        if _could_be_meant(area, best, scope) and not (is_city and area.country == best.country)
    ]
    if len(name) == 2 and not scope.areas:  # QC is Quezon City, and Quebec.
        namesakes += [a for a, _ in index.areas(name) if a.region and a.country in CODED_STATES]
    if rivals or namesakes:
        return ambiguous([*main_cities(namesakes), *as_places([best, *rivals, *own])])
    if _is_far_fetched(name, best, scope) or _is_another_province(name, best, scope):
        return Match(None, Doubt.UNSURE, as_places([best, *own]))
    return Match(index.place(best))


def province_before_namesakes(
    name: str, towns: Sequence[Town], scope: Scope, regions: Sequence[Area]
) -> Match | None:
    """In a member country, a province is better known than the small towns of its name."""
    if not scope.areas or scope.has_region or len(regions) != 1:
        return None
    if not regions[0].region or regions[0].country not in MEMBERS:
        return None
    main = index.facts(regions[0]).main_town
    if any(town.id == main.id for town in towns):
        is_largest = all(t.id == main.id or t.population < CITY or t.is_alias for t in towns)
        return Match(index.place(main)) if is_largest else None
    # Phú Yên is not Phù Yên.
    spelt_so = [t for t in towns if name.isascii() or t.is_alias or t.name == name]
    spelt_so += scope.holding(index.towns(f"{key(name)}city"))
    is_unrivalled = all(t.population < (CITY if t.is_alias else TOWN) for t in spelt_so)
    is_own_town = any(regions[0].holds(town) and not town.is_alias for town in spelt_so)
    return main_city(regions) if is_unrivalled and not is_own_town else None


def _rivals(best: Town, towns: Sequence[Town], scope: Scope) -> list[Town]:
    if len(towns) == 1:
        return []
    is_rough = scope.is_rough or any(PART in area.region for area in scope.areas)
    margin = 20 if is_rough else 4 if scope.areas else 10
    # A place of unknown size may be a city's district, and far larger than a village.
    is_bounded = scope.has_region and not (is_rough and best.country in MEMBERS)
    is_small = best.population < TOWN and not is_bounded and not index.is_seat(best)
    is_overshadowed = best.population < min(CITY, towns[0].population) and not scope.has_region
    return [
        town
        for town in towns
        if (town.population * margin > best.population or (is_small and not town.population))
        and (best.is_alias or not town.is_alias or is_overshadowed)
        and great_circle_km(best, town) > SAME_PLACE_KM
    ]


def _could_be_meant(area: Area, best: Town, scope: Scope) -> bool:
    region = index.facts(area)
    is_elsewhere = not area.holds(best) and great_circle_km(best, region.main_town) > SAME_PLACE_KM
    is_outranked = (
        best.population >= CITY
        and not best.is_alias
        and (scope.areas or best.population > region.population)
    )
    return is_elsewhere and not is_outranked


def _is_far_fetched(name: str, best: Town, scope: Scope) -> bool:
    """Almost any word is some village's name or alias somewhere."""
    typed, own = key(name), key(best.name)
    if best.population >= (5 * CITY if best.is_alias and typed.isascii() else CITY / 2):
        return False
    is_written_locally = not name.isascii() and (not typed.isascii() or name == best.name)
    if is_written_locally and best.country in MEMBERS and best.population >= TOWN / 3:
        return False
    if best.country in MEMBERS and _is_known_by(name, best):
        return False
    if not scope.areas:
        return not index.is_seat(best) or (typed.isascii() and typed not in own)
    if not best.population and not scope.has_region and not index.is_seat(best):
        return True  # A hamlet, whose better-known namesake may be a suburb that is not listed.
    is_small_alias = best.is_alias and best.population < CITY / 4
    return is_small_alias and typed.isascii() and not _resembles(typed, own)


def _is_known_by(name: str, town: Town) -> bool:
    """A member's town goes by its province's or district's name, and by its older names."""
    typed, own = key(name), key(town.name)
    is_long = len(typed) >= 5
    provinces = (area for area, is_code in index.areas(name) if area.holds(town) and not is_code)
    if town.population >= CITY:  # “Baguio City”, “Penang”, “Moulmein”
        return own in typed or is_long or any(provinces)
    if not is_long or typed == own:
        return town.population >= TOWN and len(typed) > 6
    is_main_town = any(index.facts(area).main_town.id == town.id for area in provinces)
    return is_main_town or not town.is_alias or (index.is_seat(town) and _resembles(typed, own))


def _resembles(typed: str, own: str) -> bool:
    return typed in own or own in typed or SequenceMatcher(None, typed, own).ratio() > 0.55


def _is_another_province(name: str, best: Town, scope: Scope) -> bool:
    """The name is a province's, and nothing says that this town lies in it."""
    if scope.has_region or (best.population >= 3 * CITY and _resembles(key(name), key(best.name))):
        return False
    province = index.subdivision(name, best.country)
    if not province or index.is_seat(best):
        return False
    regions = [
        area for area, _ in index.areas(name) if area.region and area.country == best.country
    ]
    if regions:
        return not any(area.holds(best) for area in regions)
    # Small provinces are named after their towns. Phú Yên is not named after Phù Yên.
    twins = (t for t in index.towns(key(name)) if t.country == best.country and t.id != best.id)
    return province != (best.name, True) or any(
        t.population > TOWN and not t.is_alias for t in twins
    )


def country_or_namesake(
    name: str, countries: Sequence[Area], areas: Sequence[Area], towns: Sequence[Town]
) -> Match:
    country = countries[0]
    is_code = len(key(name)) <= 3 and key(name).isascii()
    # Many a city has some two letters among its aliases, which nobody would type for it.
    least = CITY if len(key(name)) == 3 else 30 * CITY
    abroad = [t for t in towns if is_code and t.population >= least and not country.holds(t)]
    states = [area for area in areas if area.country == "US" != country.country and area.region]
    if key(name) != key(index.facts(country).name):  # Granada is Grenada only in Spanish.
        cities = (town for town in towns if town.population >= CITY and town.name == name)
        abroad += [town for town in cities if not country.holds(town)]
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
    is_major = index.is_major_airport(airport.name[-4:-1])
    if not is_major and any(t.country in MEMBERS and t.population >= CITY for t in own):
        return None  # HCMC is Ho Chi Minh City, and not an airstrip in Somalia.
    elsewhere = [
        t for t in own if t.population >= TOWN and great_circle_km(t, airport) > SAME_PLACE_KM
    ]
    if elsewhere or (
        len(name) == 4 and towns and great_circle_km(towns[0], airport) > SAME_PLACE_KM
    ):
        return ambiguous([*as_places(elsewhere or towns), index.place(airport, Found.AIRPORT)])
    # Most three letters are some airstrip's code.
    is_known = scope.areas or "irport" in name or is_major
    place = index.place(airport, Found.AIRPORT)
    return Match(place) if is_known else Match(None, Doubt.UNSURE, (place,))


def coded_airport(typed: str) -> Town | None:
    """In a column of airports: “FRA”, “fra”, “FRA - Frankfurt” or “Frankfurt (FRA)”."""
    code = re.fullmatch(
        r"([A-Za-z]{3}|[A-Z]{4})|([A-Z]{3}) ?[-–,/(] .*|.*\(([A-Z]{3})\)", typed.strip()
    )
    if not code:
        return None
    port = index.airport((code[1] or code[2] or code[3]).upper())
    # “Hue” and “Osh” are towns with airports, and the codes of others far away.
    towns = [] if typed.isupper() else index.towns(key(typed))
    return None if any(not t.is_alias and t.population >= CITY for t in towns) else port
