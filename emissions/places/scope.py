"""Splits what was typed into the names to look for and the area to look in."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from emissions.method.places import great_circle_km
from emissions.places import index, nearness
from emissions.places.spelling import DISTRICT, NOT_A_PLACE, key, tidied
from emissions.places.town import CITY, CODED_STATES, MEMBERS, PART, TOWN, Area, Town

TERRITORIES = {"CN": ["HK", "MO"], "US": ["PR", "GU", "VI"]}
"""GeoNames lists these apart, but people name them with the country."""
BORDER_KM = 150
PART_KM = 110
"""How far from its main town a province is taken to reach, where its border is not known."""
THAI_ELLIPSIS = "ฯ"
"""It ends a name that is cut short: อุบลฯ is Ubon Ratchathani."""


@dataclass(frozen=True)
class Scope:
    names: Sequence[str]
    areas: Sequence[Area] = ()
    """Several where a qualifier reads two ways: MA is Morocco, and Massachusetts."""
    unknown_area: bool = False
    is_rough: bool = False
    """A province was given that could not narrow the search as far as it should."""
    is_guess: bool = False
    """The country rests on a district's name alone, and another country may have one so named."""

    @property
    def countries(self) -> list[str]:
        return list(dict.fromkeys(area.country for area in self.areas))

    @property
    def has_region(self) -> bool:
        return any(area.region for area in self.areas)

    @property
    def is_city(self) -> bool:
        return len(self.areas) == 1 and index.facts(self.areas[0]).is_city

    @property
    def meant_alone(self) -> Sequence[Area]:
        """With no town beside it: the likeliest area, or the countries that share a name."""
        outlying = {code for codes in TERRITORIES.values() for code in codes}
        countries = [a for a in self.areas if not a.region and a.country not in outlying]
        return countries if countries[1:] else self.areas[:1]

    def in_country(self, town: Town) -> bool:
        return not self.areas or town.country in self.countries

    def holding(self, towns: Sequence[Town]) -> list[Town]:
        if len(self.areas) == 1:
            return [town for town in towns if _holds(self.areas[0], town)]
        return [t for t in towns if not self.areas or any(_holds(area, t) for area in self.areas)]

    def bordering(self, towns: Sequence[Town]) -> list[Town]:
        """Just outside the region: a capital is often a region of its own, inside another."""
        return [
            town
            for town in towns
            for area in self.areas
            if town.country == area.country
            and not town.is_alias
            and (town.country not in MEMBERS or town.population >= TOWN or area.holds(town))
            and (town.country != "US" or town.region == "DC")
            and great_circle_km(town, index.facts(area).main_town) < BORDER_KM
        ]

    def areas_named(self, name: str) -> list[Area]:
        """The countries and regions within this scope that `name` could stand for."""
        if self.has_region:
            return [
                area for area, is_code in index.areas(name) if area in self.areas and not is_code
            ]
        # With no country, a few letters are any region's: NCR is Manila's, and Delhi's.
        is_short = not self.areas and len(key(name)) <= 3 and name.isascii()
        return [
            area
            for area, is_code in index.areas(name)
            if (not self.areas or area.country in self.countries)
            and not (area.region and (is_code or is_short))
        ]

    def provinces_spelt_like(self, name: str) -> list[Area]:
        if name.endswith(THAI_ELLIPSIS) and len(key(name)) > 3:
            starting = index.provinces_starting(name.removesuffix(THAI_ELLIPSIS))
            is_open = not self.has_region and (not self.areas or "TH" in self.countries)
            return starting if is_open and [area.country for area in starting] == ["TH"] else []
        like = index.provinces_spelt_like(name) if self.areas and not self.has_region else []
        return [area for area in like if area.country in self.countries]


def _holds(area: Area, town: Town) -> bool:
    return area.holds(town) and (
        PART not in area.region or great_circle_km(town, index.facts(area).main_town) < PART_KM
    )


def read_scope(town: str, region: str, country: str) -> Scope:
    if key(region) in NOT_A_PLACE:
        region = ""  # NA is a missing answer far more often than the province of Naples.
    if not town and not region and not index.areas(country) and _holds_a_town(country):
        town, country = country, ""
    areas = country_in(country) if key(country) else []
    if key(country) and not areas:
        return Scope([town], unknown_area=True)
    if key(region):
        areas = _narrowed(areas, region) or areas
    parts = _parts(town, areas)
    has_country = bool(key(country)) or any(map(_country_named, [region, *parts[1:]]))
    for cut in range(1, len(parts) - 1):
        if whole := _narrowed([], " ".join(parts[cut:])) if not areas else []:
            areas, parts, has_country = whole, parts[:cut], True  # “Seoul, Korea, Republic of”
    names: list[str] = []
    while len(parts) > 1:
        last = parts.pop()
        narrower = _narrowed(areas, last) or ([] if areas else country_in(last))
        areas = narrower or areas
        if not narrower or index.towns(key(last)):
            names.insert(0, last)
    if names and not areas:
        return Scope([*parts, *names], unknown_area=True)
    if key(region) and not areas:
        return Scope(parts or [region], unknown_area=bool(parts))
    # A region must not stand in for an unknown town, but a city may for its district.
    is_district = bool(parts and DISTRICT.search(parts[0]))
    towns = [name for name in names if is_district or not _narrowed(areas, name)]
    outlying = [
        Area(code) for a in areas if not a.region for code in TERRITORIES.get(a.country, ())
    ]
    is_rough = any(_is_rough(areas, name) for name in (region, *names))
    return Scope(
        [*parts, *towns],
        [*areas, *outlying],
        is_rough=is_rough,
        is_guess=is_rough and not has_country,
    )


def _is_rough(areas: Sequence[Area], qualifier: str) -> bool:
    return len(key(qualifier)) > 3 and not any(
        (area, False) in index.areas(qualifier) for area in areas
    )


def _holds_a_town(country_cell: str) -> bool:
    cities = (t for t in index.towns(key(country_cell)) if not t.is_alias and t.population >= CITY)
    return "," in country_cell or any(cities)


def _parts(typed: str, areas: Sequence[Area]) -> list[str]:
    """The town first, then its qualifiers."""
    if not key(typed) or key(typed) in NOT_A_PLACE:
        return []
    is_whole = index.towns(key(typed)) and "," not in typed
    if is_whole or _country_named(typed):
        return [typed]
    if airport := re.fullmatch(r"(.*irport.*\([A-Z]{3}\))(?:,.*)?", typed):
        return [airport[1]]
    parts = [
        part.strip() for part in re.split(r"[,;/()，]| (?:[-–]|b\.|bei|near) ", typed) if key(part)
    ]
    parts = [part for part in parts if not key(part).isdigit()] or parts
    if len(parts) == 1 and not index.areas(typed):
        parts = _split_at_a_space(parts[0], areas)
    leading = Scope([], _country_named(parts[0])) if len(parts) > 1 else None
    if (
        leading
        and leading.areas
        and not _country_named(parts[-1])
        and leading.holding(index.towns(key(parts[-1])))
    ):
        parts.reverse()  # “Korea, Seoul”
    return parts


def _split_at_a_space(typed: str, areas: Sequence[Area]) -> list[str]:
    """“Hanoi Vietnam”, “Boston MA” or “경기도 수원시”, if the rest is then a town there."""
    words = typed.split()[:12]
    for cut in range(1, len(words)):
        start, end = " ".join(words[:cut]), " ".join(words[cut:])
        for name, qualifier in ((start, end), (end, start))[
            : 1 if typed.isascii() and not areas else 2
        ]:
            narrower = _narrowed(areas, qualifier)
            named = (town for spelling in tidied(name) for town in index.towns(spelling))
            if narrower and Scope([], narrower).holding(list(named)):
                return [name, qualifier]
    return [typed]


def _country_named(name: str) -> list[Area]:
    return [area for area, _ in index.areas(name) if not area.region]


def country_in(name: str) -> list[Area]:
    """What a country cell says: a country, a part of one such as Scotland, or a slip for one."""
    bare = re.sub(r"\(.*", "", name)
    return (
        _country_named(name)
        or _narrowed([], name)
        or _country_named(bare)
        or _country_named(nearness.country_key_near(name))
    )


def _narrowed(areas: Sequence[Area], qualifier: str) -> list[Area]:
    named = index.areas(re.sub(r"[\s-]*\d[\d-]{3,}$", "", qualifier))
    if areas:
        within = {area.country for area in areas}
        regions = [area for area, _ in named if area.region and area.country in within]
        return regions or [area for area in areas if (Area(area.country), False) in named]
    is_short = len(key(qualifier)) <= 3 and qualifier.isascii()
    found = [a for a, _ in named if not a.region or not is_short or a.country in CODED_STATES]
    return sorted(found, key=lambda area: (bool(area.region), -index.facts(area).population))
