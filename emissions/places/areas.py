"""Names for countries and regions, gathered while the index is built."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from functools import partial
from heapq import nsmallest
from typing import Any

import airportsdata
import pycountry
from babel.languages import get_official_languages

from actcalc.reference.country_names import EVERYDAY, catalogue, names_in
from emissions.method.places import great_circle_km
from emissions.places.members import Province
from emissions.places.spelling import area_key
from emissions.places.town import MEMBERS, Town

MEMBERS_LANGUAGES = [
    "en",
    "ko",
    "ru",
    "vi",
    "th",
    "id",
    "ms",
    "mn",
    "km",
    "lo",
    "my",
    "kk",
    "ky",
    "fil",
]
LANGUAGES = [*MEMBERS_LANGUAGES, "pt", "zh", "ja", "fr", "de", "es", "it", "nl"]
ISO_CODED = ("US", "GB", "CH", "BE")
"""GeoNames uses ISO's own codes for these countries' regions."""


def country_names(code: str, known: Mapping[str, Any]) -> Iterator[str]:
    yield from (code, known["iso3"], known["name"], *EVERYDAY.get(code, "").split(","))
    yield from names_in(code, ["en"])
    yield from names_in(code, {*LANGUAGES, *get_official_languages(code, de_facto=True)})


def province_names(province: Province) -> Iterator[tuple[str, bool]]:
    """Of a member's province, the best first, each with whether it is a code."""
    if iso := pycountry.subdivisions.get(code=province.code):  # type: ignore[no-untyped-call]
        # “Bicol (Region V)” is two names.
        yield from ((name.strip(), False) for name in re.split("[()]", iso.name))
        yield from ((name, False) for name in _translations(iso.name))
        number = iso.code.partition("-")[2]
        if re.search(r"\(Region [IVX]+\)", iso.name):
            yield f"Region {int(number)}", False
        yield number, True
    yield from ((name, False) for name in province.other_names)


def region_names(towns: Sequence[Town]) -> Iterator[tuple[str, str, str, bool]]:
    """(country, GeoNames' region code, name, whether it is a code), the best names first.

    The packaged GeoNames data has no names for regions, and ISO 3166-2 numbers them differently.
    An airport has both a region's name and a position, and so joins the two. The members have a
    table instead.
    """
    towns = [town for town in towns if town.country not in MEMBERS]
    regions = {(town.country, town.region) for town in towns}
    by_airport = _regions_by_airport(towns)
    known = {(country, area_key(name)): region for (country, name), region in by_airport.items()}
    known |= _regions_named_for_their_city(towns)
    listed = sorted(pycountry.subdivisions, key=lambda each: (bool(each.parent_code), each.code))
    of_code: dict[str, str] = {}
    for iso in listed:
        country, code = iso.code.split("-")
        names = list(_translations(iso.name.partition(" [")[0]))
        if country in ISO_CODED and (country, code) in regions:
            region = code
        else:
            region = next(filter(None, (known.get((country, area_key(n))) for n in names)), "")
        region = of_code[iso.code] = of_code.get(iso.parent_code or "") or region
        if region:
            known[country, area_key(iso.name)] = region
            # A county or a city within a region narrows a search, but does not name the region.
            yield from ((country, region, name, bool(iso.parent_code)) for name in names)
            yield country, region, code, True
    for country, name in by_airport:
        yield country, known[country, area_key(name)], name.replace("-", " "), False


def subdivisions() -> Iterator[tuple[str, str, str, bool]]:
    """(key, country, name, whether it is part of a region), even where its towns are not known."""
    for iso in pycountry.subdivisions:
        name = iso.name.partition(" [")[0]
        yield area_key(name), iso.country_code, name, bool(iso.parent_code)


def _regions_named_for_their_city(towns: Sequence[Town]) -> dict[tuple[str, str], str]:
    main = {(town.country, town.region): town for town in reversed(towns)}
    by_size = sorted(main.values(), key=lambda town: town.population)
    return {(town.country, area_key(town.name)): town.region for town in by_size if town.region}


def _regions_by_airport(towns: Sequence[Town]) -> dict[tuple[str, str], str]:
    """An airport votes for the region of its nearest town, if all the nearest few agree."""
    nearby = defaultdict(list)
    for town in towns:
        nearby[town.country, round(town.lat), round(town.lon)].append(town)
    votes: dict[tuple[str, str], Counter[str]] = defaultdict(Counter)
    for port in airportsdata.load().values():
        spot = Town(0, "", port["country"], "", port["lat"], port["lon"], 0)
        if not port["subd"] or votes[spot.country, port["subd"]].total() >= 15:
            continue
        around = nearby.get((spot.country, round(spot.lat), round(spot.lon)), [])
        regions = {town.region for town in nsmallest(2, around, partial(great_circle_km, spot))}
        if len(regions) == 1:
            votes[spot.country, port["subd"]].update(regions - {""})
    return {
        name: region
        for name, count in votes.items()
        for region, n in count.items()
        if 2 * n > count.total()
    }


def _translations(name: str) -> Iterator[str]:
    yield name
    yield from (catalogue("iso3166-2", language).gettext(name) for language in LANGUAGES)
