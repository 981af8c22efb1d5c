"""From what somebody typed to a place, or to a question. It never guesses silently."""

from dataclasses import replace

from actcalc.method.text import plain_words
from emissions.method.journey import Doubt
from emissions.method.places import Found, great_circle_km
from emissions.places import index, nearness
from emissions.places.address_parts import is_marked
from emissions.places.addresses import read_address
from emissions.places.match import (
    Match,
    ambiguous,
    as_places,
    main_city,
)
from emissions.places.namesakes import (
    airport_or_namesake,
    best_of,
    coded_airport,
    country_or_namesake,
    province_before_namesakes,
)
from emissions.places.scope import Scope, read_scope
from emissions.places.spelling import DISTRICT, KINDS, QUARTERS, key, tidied
from emissions.places.town import CITY, MEMBERS, NEIGHBOUR_KM, SAME_PLACE_KM, TOWN, Town


def resolve(town: str, region: str = "", country: str = "", *, airport: bool = False) -> Match:
    """`town` may hold the rest as well: “Cambridge, MA, USA”.

    `airport` says that it comes from a column of airports, where a code is nothing else.
    """
    if airport and (port := coded_airport(town)):
        return Match(index.place(port, Found.AIRPORT))
    scope = read_scope(town, region, country)
    match = _by_name(scope)
    if not _may_be_an_address(town, region, scope, match):
        return match
    address = read_address(town, region, country)
    if not address or (address.doubt and not match.doubt):
        return match
    return replace(address, candidates=match.candidates) if address.doubt else address


def _may_be_an_address(town: str, region: str, scope: Scope, match: Match) -> bool:
    if scope.has_region and MEMBERS.isdisjoint(scope.countries) and not scope.is_city:
        return False  # Another country's addresses are read no better than its names were.
    if match.doubt is Doubt.BLANK:
        return False
    is_one_known_name = len(scope.names) == 1 and scope.holding(index.towns(key(scope.names[0])))
    if is_one_known_name and not scope.is_rough and not scope.unknown_area:
        return False
    # “Kab. Sleman” is no slip for another name, and “Almaty region” is not the city.
    return bool(match.doubt) or is_marked(f"{town} {region}")


def _by_name(scope: Scope) -> Match:
    if scope.unknown_area:
        near = [each for name in scope.names for each in index.towns(key(name))]
        return Match(None, Doubt.UNKNOWN_AREA, as_places(near))
    if not scope.names:
        return main_city(scope.meant_alone) if scope.areas else Match(None, Doubt.BLANK)
    for name in scope.names:
        for attempt in (_as_typed, _tidied, _as_area, _by_parts, _by_spelling, _by_start):
            if match := attempt(name, scope):
                return _counted_meanwhile(_unless_contradicted(match, name, scope), scope)
    return _counted_meanwhile(Match(None, Doubt.UNKNOWN, as_places(near_misses(scope))), scope)


def _unless_contradicted(match: Match, name: str, scope: Scope) -> Match:
    """In “San Antonio, Makati”, the first name is a quarter of the second, and not a far town."""
    if not match.place or match.doubt:
        return match
    for other in scope.names[scope.names.index(name) + 1 :]:
        named = [*index.towns(key(other)), *index.towns(f"{key(other)}city")]
        cities = [t for t in scope.holding(named) if t.population >= CITY / 2 and not t.is_alias]
        is_far = all(great_circle_km(match.place, town) > NEIGHBOUR_KM for town in cities)
        if cities and is_far and cities[0].country in MEMBERS:
            return ambiguous([*as_places(cities), match.place])
    return match


def near_misses(scope: Scope) -> list[Town]:
    """To offer in a question: namesakes in the country, near spellings, then parts of the name."""
    name = scope.names[0]
    near = nearness.towns_near(key(name), scope.countries or [""], 1 + (len(key(name)) > 6))
    words = [word for word in plain_words(name)[:6] if len(word) > 3]
    parts = [town for word in words for town in index.towns(word) if not town.is_alias]
    same = index.towns(key(name))
    inside = [town for town in [*same, *scope.holding(near + parts)] if scope.in_country(town)]
    return inside or [town for town in same if not town.is_alias and town.population >= TOWN]


def _as_typed(name: str, scope: Scope) -> Match | None:
    towns = scope.holding(index.towns(key(name)))
    areas = scope.areas_named(name)
    if not scope.areas and (countries := [area for area in areas if not area.region]):
        return country_or_namesake(name, countries, areas, towns)
    if match := airport_or_namesake(name, scope, towns):
        return match
    if province := province_before_namesakes(name, towns, scope, areas):
        return province
    if towns and all(town.is_alias for town in towns):
        # A region's name, or a slip for a city, is likelier than a small town's alias.
        if (
            len(areas) == 1
            and areas[0].holds(towns[0])
            and towns[0].id != index.facts(areas[0]).main_town.id
        ):
            return main_city(areas)
        near = (
            scope.holding(nearness.one_slip_from(name, scope.countries))
            if towns[0].population < TOWN
            else []
        )
        if (
            near
            and near[0].population > 10 * towns[0].population
            and great_circle_km(near[0], towns[0]) > SAME_PLACE_KM
        ):
            return ambiguous(as_places([near[0], *towns]))
    return best_of(name, towns, scope, areas) if towns else None


def _by_start(name: str, scope: Scope) -> Match | None:
    """The first words of just one longer name in a known country, or a name and its quarter."""
    words = plain_words(name)
    if (
        not scope.areas
        or len(key(name)) < nearness.SHORTEST
        or any(map(scope.in_country, index.towns(key(name))))
    ):
        return None
    longer = (
        t
        for t in nearness.towns_starting(name, scope.countries)
        if plain_words(t.name)[: len(words)] == words
    )
    towns = [t for t in scope.holding(list(longer)) if scope.has_region or t.population >= TOWN]
    if not towns and scope.has_region:
        bare = key(" ".join(word for word in words if word not in QUARTERS))
        towns = [town for town in scope.holding(index.towns(bare)) if not town.is_alias]
    return Match(index.place(towns[0], Found.SPELLING)) if len(towns) == 1 else None


def _as_area(name: str, scope: Scope) -> Match | None:
    areas = scope.areas_named(name) or scope.provinces_spelt_like(name)
    return main_city(areas) if areas else None


def _by_parts(name: str, scope: Scope) -> Match | None:
    """Twin towns, or a city and its district: parts that name neighbours vouch for each other."""
    words = [word for word in plain_words(name)[:6] if word not in KINDS]
    for cut in range(1, len(words)):
        halves = ("".join(words[:cut]), "".join(words[cut:]))
        first, second = (scope.holding(index.towns(key(half))) for half in halves)
        for town in first[:1]:
            is_district = town.population >= CITY and bool(DISTRICT.search(name))
            if is_district or any(great_circle_km(town, other) < NEIGHBOUR_KM for other in second):
                return Match(index.place(town)) if scope.areas or town.population >= CITY else None
    return None


def _tidied(name: str, scope: Scope) -> Match | None:
    for spelling in dict.fromkeys([key(name), *tidied(name)]):
        named = index.towns(spelling)
        if towns := scope.holding(named) or scope.bordering(named):
            if len(spelling) < 3 and spelling.isascii():
                continue
            if DISTRICT.search(name) and not scope.has_region and _is_scattered(towns):
                return ambiguous(as_places(towns))
            areas = scope.areas_named(spelling)
            province = province_before_namesakes(name, towns, scope, areas)
            return province or best_of(spelling, towns, scope, areas)
    return None


def _is_scattered(towns: list[Town]) -> bool:
    return any(great_circle_km(towns[0], other) > SAME_PLACE_KM for other in towns)


def _by_spelling(name: str, scope: Scope) -> Match | None:
    """One slip of the finger, where the country is known and only one town can be meant."""
    if not scope.areas or any(scope.in_country(each) for each in index.towns(key(name))):
        return None
    if any(index.subdivision(name, country) for country in scope.countries):
        return None
    towns = scope.holding(nearness.one_slip_from(name, scope.countries))
    if not towns or (towns[0].population < TOWN and not scope.has_region):
        return None
    if _is_scattered(towns):
        return None
    return Match(index.place(towns[0], Found.SPELLING))


def _counted_meanwhile(match: Match, scope: Scope) -> Match:
    """While a question is open, the main city of the region or country stands in."""
    if match.place or not scope.areas or scope.is_guess:
        return match
    main = index.facts(scope.areas[0]).main_town
    return replace(match, place=index.place(main, Found.APPROXIMATE))
