"""The towns around a position."""

import math

from emissions.method.places import Point, great_circle_km
from emissions.places import index
from emissions.places.town import Town

KM_PER_DEGREE = 111.2
SEARCH_KM = (40, 300)


def towns_near(point: Point) -> list[tuple[float, Town]]:
    """With their distances in km, the nearest first. It looks further only if it must."""
    for reach_km in SEARCH_KM:
        north = reach_km / KM_PER_DEGREE
        east = north / max(math.cos(math.radians(point.lat)), 0.05)
        box = index.towns_within(point.lat - north, point.lat + north, point.lon, east)
        found = sorted((great_circle_km(point, town), town) for town in box)
        if found and found[0][0] <= reach_km / 2:
            break
    return found
