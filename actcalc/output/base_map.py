"""The land around some points as SVG, with no borders. A page adds its own marks.

Like the charts, it is styled by attributes alone.
"""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cache
from itertools import pairwise
from typing import NamedTuple, Protocol

from django.utils.html import format_html
from django.utils.safestring import SafeString

from actcalc.i18n.formatting import quantity
from actcalc.method.land import land_rings

SEA, LAND, SCALE_INK = "#e9f1ee", "#c8d9b4", "#46564c"
MARGIN = 22
"""Between the outermost point and the edge, in the picture's units."""
NARROWEST = 7
"""Degrees. The outline is too coarse for a closer view."""
CLOSE_UP = 35
"""Under so many degrees, a map gets a scale bar, and the coast's corners are rounded off."""
KM_PER_DEGREE = 111.2
MOST_OF_THE_WORLD = 240
OCEAN_MERIDIANS = (-28, -169)
"""Where a map of the world can be cut without parting a continent."""
FURTHEST_OCEAN = 75
"""Degrees. Moving the cut by more would push the hub towards an edge."""
DETAIL = 1.5
"""The shortest stretch of coast that is drawn, in the picture's units."""

XY = tuple[float, float]


class Point(Protocol):
    @property
    def lat(self) -> float: ...
    @property
    def lon(self) -> float: ...


class Size(NamedTuple):
    """A map takes the height that its points need, within these limits."""

    width: int
    min_height: int
    max_height: int


@dataclass(frozen=True)
class BaseMap:
    width: int
    height: int
    scale: float
    """Units for a degree of longitude."""
    cut: float
    """Longitudes count eastward from this one, so they run on across the date line."""
    left: float
    top: float

    @classmethod
    def fitting(cls, points: Sequence[Point], size: Size, hub: Point | None = None) -> "BaseMap":
        """With a `hub`, each point lies on the side from which it is nearer to it."""
        cut = _cut([point.lon for point in points], hub)
        xs = [_east_of(cut, point.lon) for point in points]
        ys = [_miller(point.lat) for point in points]
        across, down = max(max(xs) - min(xs), NARROWEST), max(max(ys) - min(ys), 1)
        scale = min((size.width - 2 * MARGIN) / across, (size.max_height - 2 * MARGIN) / down)
        height = min(max(round(down * scale) + 3 * MARGIN, size.min_height), size.max_height)
        left = (min(xs) + max(xs) - size.width / scale) / 2
        top = (min(ys) + max(ys) + height / scale) / 2
        return cls(size.width, height, scale, cut, left, top)

    @property
    def world_width(self) -> float:
        return 360 * self.scale

    @property
    def is_close_up(self) -> bool:
        return self.width / self.scale < CLOSE_UP

    def at(self, point: Point) -> XY:
        x, y = _east_of(self.cut, point.lon), _miller(point.lat)
        return (x - self.left) * self.scale, (self.top - y) * self.scale

    def svg(self, marks: SafeString, description: str) -> SafeString:
        # The land's stroke keeps small islands in sight.
        return format_html(
            '<svg class="map" viewBox="0 0 {width} {height}" width="{width}" height="{height}" '
            'role="img" aria-label="{description}">'
            '<rect width="{width}" height="{height}" fill="{sea}"/>'
            '<path d="{coasts}" fill="{land}" fill-rule="evenodd" stroke="{land}" '
            'stroke-width="{rounding}" stroke-linejoin="round"/>{scale_bar}{marks}</svg>',
            width=self.width,
            height=self.height,
            description=description,
            sea=SEA,
            land=LAND,
            rounding=f"{min(max(self.scale / 6, 0.8), 4):.1f}",
            coasts="".join(map(_path, self.coasts())),
            scale_bar=self._scale_bar() if self.is_close_up else "",
            marks=marks,
        )

    def _scale_bar(self) -> SafeString:
        """True at the middle of the map."""
        lat = _latitude(self.top - self.height / 2 / self.scale)
        units_per_km = self.scale / (KM_PER_DEGREE * max(math.cos(math.radians(lat)), 0.1))
        km = max(km for km in (10, 20, 50, 100, 200, 500) if km * units_per_km <= self.width / 4)
        return format_html(
            '<path d="M10 {0}v3h{1}v-3" fill="none" stroke="{2}" stroke-width=".8"/>'
            '<text x="13" y="{0}" font-size="10" fill="{2}">{3}</text>',
            self.height - 11,
            round(km * units_per_km),
            SCALE_INK,
            quantity(km, "km"),
        )

    def coasts(self) -> Iterator[list[XY]]:
        """Each ring of land that shows, with no more points than can be seen."""
        right = self.left + self.width / self.scale
        bottom = self.top - self.height / self.scale
        for ring, west, east, south, north in _projected_land():
            if south > self.top or north < bottom:
                continue
            for shift in (self.left - 360, self.left, self.left + 360):
                if west - shift <= right - self.left and east >= shift:
                    placed = [
                        ((x - shift) * self.scale, (self.top - y) * self.scale) for x, y in ring
                    ]
                    shown = self._cropped(placed)
                    yield _thinned(_rounded(_rounded(shown)) if self.is_close_up else shown)

    def _cropped(self, ring: list[XY]) -> list[XY]:
        """Drops a point that lies beyond the same edge as both its neighbours."""
        right, bottom = self.width + MARGIN, self.height + MARGIN
        beyond = [
            (x < -MARGIN) | (x > right) << 1 | (y < -MARGIN) << 2 | (y > bottom) << 3
            for x, y in ring
        ]
        kept, last = [ring[0]], beyond[0]
        for point, (edges, following) in zip(ring[1:], pairwise([*beyond[1:], 0]), strict=True):
            if not last & edges & following:
                kept.append(point)
                last = edges
        return kept


def _miller(lat: float) -> float:
    """Miller's cylindrical projection, in degrees of longitude."""
    return math.degrees(1.25 * math.asinh(math.tan(0.8 * math.radians(lat))))


def _latitude(miller: float) -> float:
    return math.degrees(1.25 * math.atan(math.sinh(0.8 * math.radians(miller))))


def _east_of(cut: float, lon: float) -> float:
    return cut + (lon - cut) % 360


def _cut(lons: Sequence[float], hub: Point | None) -> float:
    """Opposite the hub, or in the widest gap; for most of the world, in an ocean near that."""
    if hub:
        cut = hub.lon + 180
    else:
        ordered = sorted(lons)
        west, east = max(pairwise([*ordered, ordered[0] + 360]), key=lambda gap: gap[1] - gap[0])
        cut = (west + east) / 2
    xs = [_east_of(cut, lon) for lon in lons]
    away, ocean = min((abs(math.remainder(each - cut, 360)), each) for each in OCEAN_MERIDIANS)
    if max(xs) - min(xs) > MOST_OF_THE_WORLD and away <= FURTHEST_OCEAN:
        return ocean
    return math.remainder(cut, 360)


@cache
def _projected_land() -> list[tuple[list[XY], float, float, float, float]]:
    """Each ring, with its west, east, south and north."""
    found = []
    for ring in land_rings():
        points = [(lon, _miller(lat)) for lon, lat in ring]
        xs, ys = zip(*points, strict=True)
        found.append((points, min(xs), max(xs), min(ys), max(ys)))
    return found


def _rounded(ring: list[XY]) -> list[XY]:
    """Cuts each corner, but by so little that one beyond the margin stays out of sight."""
    points = []
    for (x0, y0), (x1, y1) in pairwise(ring):
        cut = min(0.25, MARGIN / (math.hypot(x1 - x0, y1 - y0) or 1))
        points += [(x0 + part * (x1 - x0), y0 + part * (y1 - y0)) for part in (cut, 1 - cut)]
    return points + points[:1]


def _thinned(ring: list[XY]) -> list[XY]:
    kept = ring[:1]
    for point in ring:
        if math.dist(point, kept[-1]) >= DETAIL:
            kept.append(point)
    return kept


def _path(ring: list[XY]) -> str:
    """Whole steps from point to point, which are short to send. A speck of land stays a dot."""
    points = [(round(x), round(y)) for x, y in ring]
    steps = " ".join(f"{x - a} {y - b}" for (a, b), (x, y) in pairwise(points)) or "1 0"
    return f"M{points[0][0]} {points[0][1]}l{steps}z".replace(" -", "-")
