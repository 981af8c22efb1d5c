"""Whether the straight line between two places crosses the sea."""

from collections import defaultdict
from collections.abc import Iterator
from functools import cache
from itertools import pairwise, product

from actcalc.method.land import land_rings
from emissions.method.places import Point, great_circle_km

LEAST_SHARE, LEAST_KM = 0.6, 80
"""The outline is coarse, and roads go round a bay, so less water than this is not a crossing."""
CELL_DEGREES = 2

Edge = tuple[float, float, float, float]
"""A stretch of shore: longitude and latitude of one end, then of the other."""


def crosses_sea(start: Point, end: Point) -> bool:
    km = great_circle_km(start, end)
    return km > LEAST_KM and share_at_sea(start, end) > max(LEAST_SHARE, LEAST_KM / km)


def share_at_sea(start: Point, end: Point) -> float:
    """The line is drawn on a flat map, which serves as far as anybody takes a coach."""
    x, y = start.lon, start.lat
    east, north = (end.lon - x + 180) % 360 - 180, end.lat - y
    shores = sorted({0, 1, *_shores_met(x, y, east, north)})
    return sum(
        after - before
        for before, after in pairwise(shores)
        if not _is_land(x + east * (before + after) / 2, y + north * (before + after) / 2)
    )


def _shores_met(x: float, y: float, east: float, north: float) -> Iterator[float]:
    """Each as a share of the way."""
    cells, _columns = _shores()
    for cell in product(_span(x, x + east), _span(y, y + north)):
        for x1, y1, x2, y2 in cells.get(cell, ()):
            if slant := east * (y2 - y1) - north * (x2 - x1):
                along = ((x1 - x) * (y2 - y1) - (y1 - y) * (x2 - x1)) / slant
                if 0 < along < 1 and 0 <= ((x1 - x) * north - (y1 - y) * east) / slant <= 1:
                    yield along


def _is_land(x: float, y: float) -> bool:
    """A point on land has an odd number of shores to its south."""
    _cells, columns = _shores()
    is_land = False
    for x1, y1, x2, y2 in columns.get(int(x // CELL_DEGREES), ()):
        if (x1 <= x) != (x2 <= x) and y1 + (y2 - y1) * (x - x1) / (x2 - x1) < y:
            is_land = not is_land
    return is_land


def _span(one: float, other: float) -> range:
    return range(int(min(one, other) // CELL_DEGREES), int(max(one, other) // CELL_DEGREES) + 1)


@cache
def _shores() -> tuple[dict[tuple[int, int], list[Edge]], dict[int, list[Edge]]]:
    """By cell and by column of a grid, so that a line is tried against a few of the thousands."""
    cells, columns = defaultdict(list), defaultdict(list)
    for ring, turn in product(land_rings(), (-360, 0, 360)):  # Both sides of the date line.
        for (x1, y1), (x2, y2) in pairwise(ring):
            edge = (x1 + turn, y1, x2 + turn, y2)
            for column in _span(edge[0], edge[2]) if abs(edge[0]) < 230 else ():
                columns[column].append(edge)
                for row in _span(y1, y2):
                    cells[column, row].append(edge)
    return dict(cells), dict(columns)
