from typing import NamedTuple

CODED_STATES = ("US", "CA", "AU")
"""People write these countries' states as a code, and leave the country out."""
TOWN = 15_000
"""Below this population, a place is taken only under its own exact name."""
CITY = 100_000
"""From this population, a place is well enough known to be meant by any of its names."""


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
        return town.country == self.country and self.region in ("", town.region)
