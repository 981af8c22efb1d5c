from typing import NamedTuple

MEMBERS = frozenset(
    ("BN", "BT", "ID", "KG", "KH", "KR", "KZ", "LA", "MM", "MN", "MY", "PH", "SG", "TH", "TL", "VN")
)
"""The countries whose provinces and ways of writing an address are known."""
PART = "/"
"""In a region's code, it marks a province that is only a part of GeoNames' region."""
CODED_STATES = ("US", "CA", "AU")
"""People write these countries' states as a code, and leave the country out."""
TOWN = 15_000
"""Below this population, a place is taken only under its own exact name."""
CITY = 100_000
"""From this population, a place is well enough known to be meant by any of its names."""
SAME_PLACE_KM = 50
"""Rivals this close make no difference to a journey."""
NEIGHBOUR_KM = 25
"""A city's quarters and its twin towns are this close."""


class Town(NamedTuple):
    id: int
    name: str
    country: str
    region: str
    lat: float
    lon: float
    population: int
    is_alias: bool = False
    """It was found under another name than its own."""


class Area(NamedTuple):
    country: str
    region: str = ""

    def holds(self, town: Town) -> bool:
        return town.country == self.country and self.region.partition(PART)[0] in ("", town.region)
