"""Reads an address from its largest place inwards, so that each name vouches for the next."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from emissions.method.journey import Doubt
from emissions.method.places import Found, Point, great_circle_km
from emissions.places import index
from emissions.places.address_parts import Part, parts_of
from emissions.places.kinds import MAIN_DISTRICT, Kind
from emissions.places.match import Match, main_city
from emissions.places.namesakes import best_of
from emissions.places.scope import Scope, country_in
from emissions.places.spelling import NOT_A_PLACE, key, tidied
from emissions.places.town import CITY, MEMBERS, NEIGHBOUR_KM, SAME_PLACE_KM, TOWN, Area, Town

LONGEST_NAME = 4
"""In words."""
SMALL_DISTRICTS = ("BN", "BT", "TL")
"""Members whose regions are so small that any village is near the main town."""


def read_address(town: str, region: str, country: str) -> Match | None:
    """None if it can say nothing more than that it is unsure."""
    parts = [*parts_of(town), *(parts_of(region) if key(region) not in NOT_A_PLACE else [])]
    parts = [each for part in parts for each in _peeled(part)]
    named = [part for part in parts if not part.kind and _countries(part)]
    areas = country_in(country) if key(country) else _countries(named[-1]) if named else []
    if (key(country) and not areas) or any(_countries(p)[0] not in areas for p in named):
        return None
    parts = [part for part in parts if part not in named]
    match = _inwards(parts, areas)
    if match and match.place and match.place.country not in MEMBERS and not areas:
        # In “Berlin, Wisconsn”, the last name is the one that matters.
        last = _towns(parts[-1], Scope([]))
        return match if any(_is_near(town, match.place) for town in last) else None
    return match


def _inwards(parts: Sequence[Part], areas: Sequence[Area]) -> Match | None:
    scope = Scope([], areas or _implied(parts))
    outermost_first = parts[::-1]
    for part in sorted(outermost_first, key=lambda each: each.kind is not Kind.REGION):
        if regions := _regions(part, scope):
            inner = [each for each in parts if each is not part]
            return _in_region(inner, part, replace(scope, areas=regions))
        if part.kind is Kind.REGION or _towns(part, scope):
            break
    if match := _town_among(parts, scope):
        return match
    return _city_itself(parts, areas[0]) if areas else None


def _peeled(part: Part) -> list[Part]:
    """“Bogor Jawa Barat Indonesia” has no commas, but ends in names that are well known."""
    words = part.name.split()
    if len(words) < 2 or index.towns(key(part.name)) or index.areas(part.name):
        return [part]
    for cut in range(max(1, len(words) - LONGEST_NAME), len(words)):
        start, end = part._replace(name=" ".join(words[:cut])), Part(" ".join(words[cut:]))
        is_area = any(a.country in MEMBERS and not code for a, code in index.areas(end.name))
        is_named_after = start.is_institution or (part.kind is Kind.STREET and cut == 1)
        if len(key(end.name)) > 3 and not is_named_after and (is_area or _is_city(end, 3 * CITY)):
            return [*_peeled(start), end]
    return [part]


def _countries(part: Part) -> list[Area]:
    return [area for area, is_code in index.areas(part.name) if not area.region and not is_code]


def _implied(parts: Sequence[Part]) -> list[Area]:
    """The countries where all its words for kinds of place are written."""
    said = [set(part.countries) for part in parts if part.countries]
    return [Area(code) for code in sorted(set.intersection(*said))] if said else []


def _regions(part: Part, scope: Scope) -> list[Area]:
    if part.kind in (Kind.STREET, Kind.DISTRICT):
        return []
    regions = [area for area in scope.areas_named(part.name) if area.region]
    if not regions and (part.kind is Kind.REGION or not _towns(part, scope)):
        regions = scope.provinces_spelt_like(part.name)
    cities = [area for area in regions if index.facts(area).is_city]
    if part.kind is Kind.REGION:
        regions = [area for area in regions if area not in cities] or regions
    elif cities or part.kind is Kind.TOWN:
        regions = cities  # Almaty and Vientiane are cities, and provinces beside them.
    if scope.areas or part.kind is Kind.REGION:
        return regions
    abroad = (t for t in _towns(part, scope) if t.population >= CITY and not t.is_alias)
    is_sure = all(any(area.country == town.country for area in regions) for town in abroad)
    return regions if is_sure and (cities or {a.country for a in regions} <= MEMBERS) else []


def _in_region(inner: Sequence[Part], named: Part, scope: Scope) -> Match | None:
    if match := _town_among(inner, scope):
        return match
    if len(scope.areas) > 1:
        return None
    if match := _city_itself(inner, scope.areas[0]):
        return match
    main = index.facts(scope.areas[0]).main_town
    is_its_name = any(town.id == main.id for town in _towns(named, scope))
    is_main_district = any(part.name.split()[0] in MAIN_DISTRICT for part in inner)
    unread = [
        part
        for part in inner
        if part.kind is not Kind.STREET and not part.is_institution and not is_main_district
    ]
    if main.country in SMALL_DISTRICTS and not any(_is_elsewhere(part, main) for part in inner):
        return main_city(scope.areas)
    if unread or (inner and not is_its_name):
        return Match(index.place(main, Found.APPROXIMATE), Doubt.UNKNOWN)
    return Match(index.place(main)) if inner else main_city(scope.areas)


def _city_itself(parts: Sequence[Part], area: Area) -> Match | None:
    """Whatever is in Seoul or Singapore is near enough to its centre."""
    facts = index.facts(area)
    is_there = facts.is_city and not any(_is_elsewhere(part, facts.main_town) for part in parts)
    return Match(index.place(facts.main_town)) if is_there else None


def _town_among(parts: Sequence[Part], scope: Scope) -> Match | None:
    """The outermost sure town, or a place beside it that is named further in."""
    names = [each for part in reversed(parts) for each in _names_in(part, scope)]
    for number, part in enumerate(names):
        if not (towns := _towns(part, scope)):
            continue
        inner = names[number + 1 :]
        town = _sure_town(part, towns, scope, vouches=bool(inner))
        if not town or any(_is_elsewhere(each, town) for each in names):
            return None
        within = (t for each in inner for t in index.towns(key(each.name)) if not t.is_alias)
        beside = (t for t in within if great_circle_km(t, town) < NEIGHBOUR_KM)
        return Match(index.place(next(beside, town)))
    return None


def _names_in(part: Part, scope: Scope) -> Iterator[Part]:
    """An institution is in the member's city that it names. Elsewhere, many a one is not."""
    if part.kind is Kind.STREET:
        return
    if not part.is_institution or _towns(part, scope):
        yield part
        return
    words = part.name.split()
    for start in range(len(words)):
        for end in range(start + 1, min(start + LONGEST_NAME, len(words)) + 1):
            name = Part(" ".join(words[start:end]))
            is_saint = words[start] in ("san", "santa", "santo")
            if len(key(name.name)) > 3 and not is_saint and _is_city(name, CITY):
                yield name


def _sure_town(part: Part, towns: Sequence[Town], scope: Scope, *, vouches: bool) -> Town | None:
    regions = [] if part.kind is Kind.TOWN else scope.areas_named(part.name)
    place = best_of(part.name, towns, scope, regions).place
    town = next((t for t in towns if place and (t.lat, t.lon) == (place.lat, place.lon)), None)
    if not town or scope.has_region:
        return town
    if part.kind is Kind.DISTRICT and not all(_is_near(each, town) for each in towns):
        return None
    if part.kind and town.country not in MEMBERS:
        return None  # No Washington County is at Washington.
    if vouches and town.country not in MEMBERS:
        # “Valencia” after an unknown name is as likely the province.
        is_province = regions or index.subdivision(part.name, town.country)
        return town if town.population >= 5 * CITY and not is_province else None
    is_seat = town.country in MEMBERS and index.is_seat(town)
    return town if is_seat or town.population >= (TOWN if scope.areas else CITY / 2) else None


def _towns(part: Part, scope: Scope) -> list[Town]:
    for spelling in dict.fromkeys([key(part.name), *tidied(part.name)]):
        is_short = len(spelling) < 3 and spelling != key(part.name)
        if not is_short and (towns := scope.holding(index.towns(spelling))):
            return towns
    return []


def _is_city(part: Part, population: int) -> bool:
    return any(
        town.country in MEMBERS and town.population >= population and not town.is_alias
        for town in index.towns(key(part.name))
    )


def _is_elsewhere(part: Part, town: Town) -> bool:
    """It names a well-known place, and none near `town`: the address contradicts itself."""
    named = index.towns(key(part.name))
    if part.kind is Kind.STREET or any(_is_near(each, town) for each in named):
        return False
    if not part.kind and not named:  # “Seoul or Bangkok”
        cities = (t for word in part.name.split() for t in index.towns(word) if not t.is_alias)
        return any(t.population >= 10 * CITY and not _is_near(t, town) for t in cities)
    known = [each for each in named if not each.is_alias or not part.name.isascii()]
    if any(Area(town.country, town.region).holds(t) and t.population >= TOWN for t in known):
        return True
    at_home = [each for each in known if each.country == town.country]
    least = CITY if at_home else 3 * CITY
    return part.kind is not Kind.DISTRICT and any(t.population >= least for t in at_home or known)


def _is_near(one: Point, other: Point) -> bool:
    return great_circle_km(one, other) <= SAME_PLACE_KM
