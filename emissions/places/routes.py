"""A route as people write it: “Paro via Bangkok”, “DIL-DPS-SIN”, “Dili → Denpasar”."""

import re
from collections.abc import Callable, Iterable, Iterator
from itertools import islice, pairwise
from typing import NamedTuple

from emissions.method.journey import MAX_STOPOVERS, Journey, OpenStop
from emissions.method.journey_route import TRANSFER_KM
from emissions.method.places import great_circle_km
from emissions.places import index
from emissions.places.match import Match
from emissions.places.resolve import resolve
from emissions.places.spelling import key

Finder = Callable[..., Match]
"""`resolve`, or a cache of it."""

_ONWARD = re.compile(r"(?i)(?<=[^\W\d]|[).])[\s,]+\(?(?:via|через)\b[:\s]+|-*>|[→⇒➔]")
_KOREAN_VIA = re.compile(r"(.+?)[\s,(]+([^\s,(]+?) ?경유\)?")
_CODES = re.compile(r"[A-Z]{3}(?: ?[-–—/] ?[A-Z]{3})+|[a-z]{3}(?:[-/][a-z]{3}){2,}")
_DASH = re.compile(r"[-–—]|\bto\b")
_LISTING = re.compile(r"[-–—,/&+]|\b(?:and|then|и)\b")
_NO_STOP = re.compile(r"(?i)[-–—0]*|direct|non.?stop|none|no|n/?a|직항|없음|нет|прямой")


class Stop(NamedTuple):
    typed: str
    match: Match


def read_route(
    typed: str, region: str = "", country: str = "", find: Finder = resolve
) -> list[Stop]:
    """The origin, then any stopovers. `region` and `country` are the origin's."""
    first, *others = _marked_parts(typed) or [typed]
    stops = _stops_in(first, _DASH, find, region, country)
    return [*stops, *read_stops(others, find)] if others else stops


def read_stops(typed: Iterable[str], find: Finder = resolve) -> list[Stop]:
    """The places in “Via” boxes or cells. It reads one more than may be, for a refusal."""
    parts = (part for text in typed for each in text.split(";") for part in _marked_parts(each))
    bare = (re.sub(r"(?i)^via\s+|\s*경유$", "", part) for part in parts)
    named = (part for part in bare if not _NO_STOP.fullmatch(part))
    stops = (stop for part in named for stop in _stops_in(part, _LISTING, find))
    return list(islice(stops, MAX_STOPOVERS + 1))


def is_route(typed: str) -> bool:
    is_marked = _CODES.fullmatch(typed) or len(_marked_parts(typed)) > 1
    return bool(is_marked) and all(map(_is_sure, read_route(typed)))


def stops_of(journey: Journey) -> Iterator[Stop]:
    """What `with_stops` was given."""
    in_doubt = {stop.position: stop for stop in journey.reading.open_stops}
    found = iter(journey.stopovers)
    for position, typed in enumerate(journey.via):
        stop = in_doubt.get(position)
        match = Match(None, stop.doubt, stop.candidates) if stop else Match(next(found, None))
        yield Stop(typed, match)


def with_stops(journey: Journey, stops: Iterable[Stop]) -> Journey:
    """A stopover in doubt is a question, and the route leaves it out until that is answered."""
    stops = list(stops)
    open_stops = tuple(
        OpenStop(position=position, doubt=match.doubt, candidates=match.candidates)
        for position, (_typed, match) in enumerate(stops)
        if match.doubt
    )
    changes = {
        "via": tuple(stop.typed for stop in stops),
        "stopovers": tuple(match.place for _, match in stops if match.place and not match.doubt),
        "reading": journey.reading.model_copy(update={"open_stops": open_stops}),
    }
    return journey.model_copy(update=changes)


def _marked_parts(typed: str) -> list[str]:
    """Split where nothing but a route can be meant."""
    korean = _KOREAN_VIA.fullmatch(typed) if "경유" in typed else None
    parts = (part.strip() for part in (korean.groups() if korean else _ONWARD.split(typed)))
    return [part if "(" in part else part.removesuffix(")") for part in parts if part]


def _stops_in(typed: str, between: re.Pattern[str], find: Finder, *area: str) -> list[Stop]:
    """A dash or comma is also part of names, so it divides only what is no one place."""
    if _CODES.fullmatch(typed):
        codes = re.findall(r"\w+", typed.upper())[: MAX_STOPOVERS + 2]
        stops = [Stop(code, find(code, airport=True)) for code in codes]
        if len(codes) > 2 or all(map(_is_sure, stops)):
            return stops
    whole = Stop(typed, find(typed, *area))
    parts = [each.strip() for each in between.split(typed)]
    if 1 < len(parts) <= MAX_STOPOVERS + 2 and not _is_one_name(typed):
        stops = [Stop(parts[0], find(parts[0], *area))]
        if _is_sure(stops[0]):
            stops += [Stop(part, find(part)) for part in parts[1:]]
        if all(map(_is_sure, stops)) and (whole.match.doubt or _is_more_than(whole, stops)):
            return stops
    return [whole]


def _is_one_name(typed: str) -> bool:
    """Such as Sorel-Tracy, Kyoto-shi and Stuttgart-Ost, whose halves are towns somewhere too."""
    name = typed.partition(",")[0]
    ends = re.findall(r"[\w’]-(\w+)", name)
    is_capitalised = typed[:1].isupper()
    has_suffix = any(
        (len(end) < 4 and not end.isupper()) or (is_capitalised and end.islower()) for end in ends
    )
    return bool(ends) and (has_suffix or bool(index.towns(key(name))))


def _is_more_than(whole: Stop, parts: list[Stop]) -> bool:
    """Read as an address, “Dili - Denpasar” is only one of two towns far apart."""
    places = [part.match.place for part in parts if part.match.place]
    is_far = all(great_circle_km(*pair) > TRANSFER_KM for pair in pairwise(places))
    return is_far and whole.match.place in places


def _is_sure(stop: Stop) -> bool:
    return bool(not stop.match.doubt and stop.match.place and stop.match.place.found.is_exact)
