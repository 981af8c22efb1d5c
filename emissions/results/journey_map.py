"""An event's journeys as arcs to its host, each as wide as its CO2."""

import math
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from django.utils.html import format_html, format_html_join
from django.utils.safestring import SafeString
from django.utils.translation import ngettext

from actcalc.i18n.formatting import mass, number
from actcalc.output.base_map import XY, BaseMap, Size
from actcalc.output.map_labels import MapLabel, labels_on
from actcalc.reference import countries
from emissions.method.origins import Origin, Origins
from emissions.results.journey_wording import AIRPORT_CODE
from emissions.results.wording import place_name

ON_SCREEN, ON_PAPER = Size(400, 190, 300), Size(300, 194, 194)
ARC, DOT, HOST = "#b45f06", "#7a4a0b", "#173f2e"
THINNEST, WIDEST = 0.6, 6
HOST_RADIUS = 5.5
BEND = 0.18
LONGEST_HOP = 200 / 360
"""Of the way round the world. A longer arc leaves by one edge and comes back by the other."""


class Curve(NamedTuple):
    """A quadratic Bézier curve: its start, the point that pulls it, and its end."""

    x0: float
    y0: float
    x1: float
    y1: float
    x2: float
    y2: float

    def at(self, part: float) -> XY:
        a, b, c = (1 - part) ** 2, 2 * part * (1 - part), part**2
        return a * self.x0 + b * self.x1 + c * self.x2, a * self.y0 + b * self.y1 + c * self.y2


class Arc(NamedTuple):
    curves: list[Curve]
    width: float

    @property
    def path(self) -> str:
        return "".join("M{} {}Q{} {} {} {}".format(*map(round, curve)) for curve in self.curves)


def journey_map(origins: Origins, small: bool = False) -> SafeString:
    stops = [stop for route in origins.routes for stop in route.stops]
    size = ON_PAPER if small else ON_SCREEN
    base = BaseMap.fitting([origins.host_at, *stops], size, hub=origins.host_at)
    host = base.at(origins.host_at)
    arcs, dots = list(_arcs(origins, base)), list(_dots(origins, base))
    # Names keep off the dots above all, and then off the widest arcs.
    busy: list[XY] = [(x, y) for x, y, _radius in dots[:40] * 4]
    busy += [c.at(step / 12) for arc in arcs[:16] for c in arc.curves for step in range(1, 12)]
    marks = format_html(
        '<g class="arcs" fill="none" stroke="{}" stroke-opacity=".55" stroke-linecap="round" '
        'stroke-linejoin="round">{}</g><g fill="{}" stroke="#fff" stroke-width=".7">{}</g>'
        '<circle cx="{}" cy="{}" r="{}" fill="{}" stroke="#fff" stroke-width="1.6"/>{}',
        ARC,
        format_html_join(
            "", '<path d="{}" stroke-width="{}"/>', ((arc.path, f"{arc.width:.1f}") for arc in arcs)
        ),
        DOT,
        format_html_join("", '<circle cx="{}" cy="{}" r="{}"/>', dots),
        round(host[0]),
        round(host[1]),
        str(HOST_RADIUS),
        HOST,
        labels_on(base, list(_labels(origins, base, 5 if small else 10)), busy),
    )
    return base.svg(marks, _description(origins))


def origin_name(origin: Origin) -> str:
    if origin.whole_country:
        return countries.local_name(origin.whole_country, origin.name)
    return place_name(origin.name)


def _arcs(origins: Origins, base: BaseMap) -> Iterator[Arc]:
    heaviest = max(route.kg for route in origins.routes) or 1
    # Many arcs meet at the host, and must leave some land to be seen.
    widest = WIDEST / max(1, len(origins.routes) / 16) ** 0.3
    for route in origins.routes:
        points = [base.at(stop) for stop in (*route.stops, origins.host_at)]
        hops = [(start, end) for start, end in pairwise(points) if math.dist(start, end) >= 2]
        if curves := [curve for start, end in hops for curve in _hop(start, end, base)]:
            yield Arc(curves, max(THINNEST, widest * route.kg / heaviest))


def _hop(start: XY, end: XY, base: BaseMap) -> list[Curve]:
    east = end[0] - start[0]
    if abs(east) <= LONGEST_HOP * base.world_width:
        return [_curve(start, end)]
    around = math.copysign(base.world_width, east)
    return [_curve(start, (end[0] - around, end[1])), _curve((start[0] + around, start[1]), end)]


def _curve(start: XY, end: XY) -> Curve:
    """It bows upward, and stays on the map. A great circle would run off over the pole."""
    (x0, y0), (x1, y1) = start, end
    bend = math.copysign(BEND, x1 - x0)
    x, y = (x0 + x1) / 2 + bend * (y1 - y0), (y0 + y1) / 2 - bend * (x1 - x0)
    return Curve(x0, y0, x, max(y, 0), x1, y1)


def _dots(origins: Origins, base: BaseMap) -> Iterator[tuple[int, int, str]]:
    people: dict[tuple[int, int], float] = {}
    for route in origins.routes:
        for index, stop in enumerate(route.stops):
            x, y = map(round, base.at(stop))
            people[x, y] = people.get((x, y), 0) + (0 if index else route.people)
    most = max(people.values()) or 1
    for (x, y), count in sorted(people.items(), key=lambda dot: -dot[1]):
        yield x, y, f"{1.4 + 2.6 * math.sqrt(count / most):.1f}"


def _labels(origins: Origins, base: BaseMap, most: int) -> Iterator[MapLabel]:
    host = base.at(origins.host_at)
    yield MapLabel(_short(place_name(origins.host)), host, HOST_RADIUS + 1, 14, is_bold=True)
    for origin in origins.listed[:most]:
        if math.dist(at := base.at(origin.at), host) > HOST_RADIUS:
            yield MapLabel(_short(origin_name(origin)), at, 4, 12)


def _short(name: str) -> str:
    """An airport goes by its code."""
    code = AIRPORT_CODE.search(name)
    return code[1] if code else name.partition(",")[0]


def _description(origins: Origins) -> str:
    largest = origins.listed[0]
    return ngettext(
        "A map of the journeys to %(host)s. They come from %(largest)s: %(mass)s of CO₂e.",
        "A map of the journeys to %(host)s from %(count)s places. "
        "Those from %(largest)s come to the most, %(mass)s of CO₂e.",
        origins.place_count,
    ) % {
        "host": _short(place_name(origins.host)),
        "count": number(origins.place_count),
        "largest": _short(origin_name(largest)),
        "mass": mass(largest.kg),
    }
