"""The outline of the land: Natural Earth's 1:110m (public domain), to 0.1°, without Antarctica."""

import json
from functools import cache
from pathlib import Path

Ring = tuple[tuple[float, float], ...]


@cache
def land_rings() -> tuple[Ring, ...]:
    """Closed rings of (longitude, latitude), to be filled even-odd: the Caspian is a hole.

    Longitudes run past 180 where a shore crosses it.
    """
    polygons = json.loads(Path(__file__).with_suffix(".geojson").read_bytes())["coordinates"]
    return tuple(tuple((x, y) for x, y in ring) for polygon in polygons for ring in polygon)
