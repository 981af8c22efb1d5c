"""A point on the earth, and the distance between two."""

from math import asin, cos, radians, sin, sqrt
from typing import Protocol

from actcalc.method.questions import Answers, Number, Text, ask
from actcalc.method.words import N_, Labelled

EARTH_RADIUS_KM = 6371.0088


class Found(Labelled):
    TOWN = "town", N_("town")
    AIRPORT = "airport", N_("airport")
    SPELLING = "spelling", N_("closest spelling")
    REGION = "region", N_("main city of the region")
    COUNTRY = "country", N_("main city of the country")
    APPROXIMATE = "approximate", N_("approximate: the main city there")

    @property
    def is_exact(self) -> bool:
        return self in (Found.TOWN, Found.AIRPORT, Found.SPELLING)


class Place(Answers):
    name: Text = ask("Name", max_length=300)
    lat: Number = ask("Latitude", ge=-90, le=90)
    lon: Number = ask("Longitude", ge=-180, le=180)
    country: Text = ask("Country", default="", max_length=2)
    found: Found = ask("How it was found", default=Found.TOWN)

    @property
    def short_name(self) -> str:
        return self.name.partition(",")[0]


class Point(Protocol):
    @property
    def lat(self) -> float: ...
    @property
    def lon(self) -> float: ...


def great_circle_km(a: Point, b: Point) -> float:
    north, east = radians(b.lat - a.lat), radians(b.lon - a.lon)
    half_chord = (
        sin(north / 2) ** 2 + cos(radians(a.lat)) * cos(radians(b.lat)) * sin(east / 2) ** 2
    )
    return 2 * EARTH_RADIUS_KM * asin(min(1, sqrt(half_chord)))
