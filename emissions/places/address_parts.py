"""Cuts an address into its names, each with the kind of place that the address says it is."""

import re
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from actcalc.method.text import plain_words
from emissions.places import index
from emissions.places.kinds import AFTER, BEFORE, INSTITUTIONS, KOREAN_ENDINGS, Kind, Marker
from emissions.places.spelling import key

MOST_WORDS = 40
HANGUL = re.compile("[가-힣]")
_UNSPACED = re.compile("[\u0e00-\u109f\u1780-\u17ff가-힣]")
"""Scripts in which a name has no spaces, and the word for its kind is joined to it."""
_JOINED = [
    sorted((w[0] for w in markers if len(w[0]) > 1 and _UNSPACED.match(w[0])), key=len)[::-1]
    for markers in (BEFORE, AFTER)
]
_KIND_AND_NAME = re.compile(f"({'|'.join(_JOINED[0])})?(.*?)({'|'.join(_JOINED[1])})?")
_SEPARATORS = re.compile(r"[,;/()，、\n]| [-–] ")


class Part(NamedTuple):
    name: str
    kind: Kind | None = None
    countries: tuple[str, ...] = ()
    """Where the word for its kind is written."""

    @property
    def is_institution(self) -> bool:
        words = self.name.split()
        return not INSTITUTIONS.isdisjoint([*words, *map("".join, pairwise(words))])


def parts_of(typed: str) -> list[Part]:
    """From the smallest place to the largest, as far as the order of writing tells."""
    parts = [part for piece in _SEPARATORS.split(typed) for part in _parts_of_piece(piece)]
    return parts[::-1] if HANGUL.search(typed) else parts


def is_marked(typed: str) -> bool:
    """It has a word for a region, or for a kind of place that only the members write."""
    words = _words(typed)
    if HANGUL.search(typed):
        return len(words) > 1
    markers = (listed.get((word,)) for word in words for listed in (BEFORE, AFTER))
    return any(marker and (marker.countries or marker.kind is Kind.REGION) for marker in markers)


def _parts_of_piece(piece: str) -> Iterator[Part]:
    words = _words(piece)
    whole = " ".join(words)
    is_kind_of_region = any(
        marker and marker.kind is Kind.REGION
        for marker in (BEFORE.get(tuple(words[:1])), AFTER.get(tuple(words[-1:])))
    )
    is_town = bool(words) and bool(index.towns(key(piece)))
    if is_town and not is_kind_of_region:
        yield Part(" ".join(plain_words(piece)))  # Kota Kinabalu is not a kota called Kinabalu.
    elif words and index.areas(whole) and not is_kind_of_region and not HANGUL.search(whole):
        yield Part(whole)
    else:
        yield from _cut(words)


def _words(piece: str) -> list[str]:
    return [
        each
        for word in plain_words(piece)[:MOST_WORDS]
        for each in (_unjoined(word) if _UNSPACED.match(word) else [word])
    ]


def _unjoined(word: str) -> list[str]:
    found = _KIND_AND_NAME.fullmatch(word)
    return [each for each in found.groups() if each] if found else [word]


def _cut(words: list[str]) -> Iterator[Part]:
    """At each number and each word for a kind."""
    name: list[str] = []
    opened: Marker | None = None

    def closed(marker: Marker | None) -> Iterator[Part]:
        if name:
            yield Part(" ".join(name), *marker) if marker else Part(" ".join(name))
        name.clear()

    while words:
        word, size = words[0], 1
        before, before_size = _marker(BEFORE, words)
        after, after_size = _marker(AFTER, words)
        if re.search(r"\d", word):
            yield from closed(opened)
            is_house_number = len(word) < 4 and not opened
            opened = Marker(Kind.STREET, ()) if is_house_number else None
        elif after and name:
            yield from closed(after)
            opened, size = None, after_size
        elif before and words[before_size:] and (name or not opened or not opened.countries):
            yield from closed(opened)
            opened, size = before, before_size
        elif HANGUL.match(word):
            yield from closed(opened)
            kind = KOREAN_ENDINGS.get(word[-1]) if len(word) > 2 or word[-1] == "구" else None
            is_known = index.areas(word) or index.towns(word)
            yield Part(word, None if is_known and kind is not Kind.DISTRICT else kind, ("KR",))
            opened = None
        else:
            if name and _UNSPACED.match(word):
                yield from closed(opened)
                opened = None
            name.append(word)
        words = words[size:]
    yield from closed(opened)


def _marker(markers: dict[tuple[str, ...], Marker], words: list[str]) -> tuple[Marker | None, int]:
    for size in (2, 1):
        if len(words) >= size and (marker := markers.get(tuple(words[:size]))):
            return marker, size
    return None, 0
