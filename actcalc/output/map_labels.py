"""Names beside the points of a map, placed so that none covers another."""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from django.utils.html import format_html
from django.utils.safestring import SafeString

from actcalc.output.base_map import XY, BaseMap

INK, HALO = "#17281f", "#f6f8f0"
LONGEST = 22
GAP = 2
EMS = {"CYRILLIC": 0.62, "KHMER": 0.7, "LAO": 0.62, "MYANMAR": 0.85, "THAI": 0.6}
"""The width of a letter, in scripts where it is more than in the Latin."""
_TALL = re.compile("[\u0e00-\u0eff\u1000-\u109f\u1780-\u17ff]")
_STACKERS = "\N{KHMER SIGN COENG}\N{MYANMAR SIGN VIRAMA}"


class MapLabel(NamedTuple):
    text: str
    at: XY
    radius: float
    """Of the mark that it names."""
    font_size: float
    is_bold: bool = False


class Box(NamedTuple):
    left: float
    top: float
    right: float
    bottom: float

    def meets(self, other: "Box") -> bool:
        is_level = self.top < other.bottom and other.top < self.bottom
        return is_level and self.left < other.right and other.left < self.right

    def holding(self, spots: Sequence[XY]) -> list[XY]:
        left, top, right, bottom = self
        return [(x, y) for x, y in spots if top < y < bottom and left < x < right]


def labels_on(base: BaseMap, labels: Sequence[MapLabel], busy: Sequence[XY] = ()) -> SafeString:
    """Give the most important first: a name that finds no room is left out.

    Each takes the side where it covers the fewest `busy` spots.
    """
    marks = [Box(x - r, y - r, x + r, y + r) for _, (x, y), r, *_ in labels]
    taken: list[Box] = []
    texts = []
    for label in labels:
        label = label._replace(text=_shortened(label.text))
        free = [
            box
            for box in _boxes_around(label)
            if min(box.left, box.top, base.width - box.right, base.height - box.bottom) >= GAP
            and not any(map(box.meets, taken))
        ]
        clear = [box for box in free if not any(map(box.meets, marks))]
        # The first name is shown even if it must cover a mark.
        if room := clear or (not taken and free):
            taken.append(_emptiest(room, busy))
            texts.append(_text(label, taken[-1]))
    return SafeString("".join(texts))


def _emptiest(boxes: Sequence[Box], busy: Sequence[XY]) -> Box:
    lefts, tops, rights, bottoms = zip(*boxes, strict=True)
    near = Box(min(lefts), min(tops), max(rights), max(bottoms)).holding(busy)
    return min(boxes, key=lambda box: len(box.holding(near)))


def _boxes_around(label: MapLabel) -> Iterator[Box]:
    (x, y), away = label.at, label.radius + GAP
    width, height = _width(label), (1.15 + 2 * _stacking(label)) * label.font_size
    before, above = x - away - width, y - away - height
    beside = [(left, y - part * height) for part in (0.5, 0, 1) for left in (x + away, before)]
    starts = (x - width / 2, x - away, x + away - width)
    for left, top in [*beside, *((left, top) for left in starts for top in (y + away, above))]:
        yield Box(left, top, left + width, top + height)


def _width(label: MapLabel) -> float:
    """An estimate, as the reader's font is unknown."""
    ems = sum(map(_ems, label.text))
    return ems * label.font_size * (1.12 if label.is_bold else 1)


def _ems(character: str) -> float:
    if character.isascii():
        return 0.56
    if unicodedata.category(character) in ("Mn", "Cf"):  # It stands above or below a letter.
        return 0
    if unicodedata.east_asian_width(character) == "W":
        return 1
    return EMS.get(unicodedata.name(character, "").partition(" ")[0], 0.56)


def _stacking(label: MapLabel) -> float:
    """The ems that marks add, above the line and again below it."""
    return 0.25 if _TALL.search(label.text) else 0


def _shortened(text: str) -> str:
    """Never cut between a letter and its marks."""
    starts = [
        at
        for at, character in enumerate(text)
        if unicodedata.category(character)[0] != "M" and not (at and text[at - 1] in _STACKERS)
    ]
    return text if len(starts) <= LONGEST else f"{text[: starts[LONGEST - 1]]}…"


def _text(label: MapLabel, box: Box) -> SafeString:
    # The end nearest the mark is fixed, so that a wrong estimate leaves no gap there.
    anchors = {"start": box.left, "middle": (box.left + box.right) / 2, "end": box.right}
    anchor = min(anchors, key=lambda name: abs(anchors[name] - label.at[0]))
    # The halo is a text of its own, since WeasyPrint has no paint-order.
    return format_html(
        '<g font-size="{size}" font-weight="{weight}" text-anchor="{anchor}">'
        '<text x="{x}" y="{y}" fill="{halo}" stroke="{halo}" stroke-width="3" '
        'stroke-linejoin="round">{text}</text><text x="{x}" y="{y}" fill="{ink}">{text}</text></g>',
        size=f"{label.font_size:g}",
        weight=700 if label.is_bold else 400,
        anchor=anchor,
        x=round(anchors[anchor]),
        y=f"{box.bottom - (0.24 + _stacking(label)) * label.font_size:.0f}",
        halo=HALO,
        ink=INK,
        text=label.text,
    )
