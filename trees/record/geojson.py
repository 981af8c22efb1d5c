"""Plantings as GeoJSON (RFC 7946), for a record's export and for the API."""

import datetime
from typing import Literal

from pydantic import BaseModel, Field

from trees.method.positions import Position
from trees.models import PlantingEntry


class Point(BaseModel):
    type: Literal["Point"] = "Point"
    coordinates: tuple[float, float] = Field(description="Longitude, then latitude.")


class PlantingProperties(BaseModel):
    pledge: str
    url: str = Field(description="The path of the pledge's record. Its plantings share it.")
    pledged: int = Field(description="For the whole pledge.")
    country: str
    date: datetime.date
    site: str
    nearest_town: str
    species: str
    planted: int
    replacements: int = Field(
        description="Seedlings that replace dead ones add nothing to planted."
    )
    alive: float | None = Field(description="Null until it is counted.")
    low: float | None
    high: float | None
    counted_on: datetime.date | None
    checked: bool = Field(description="Staff checked the planting. Its count may be newer.")
    position_is_rounded: bool


class PlantingFeature(BaseModel):
    type: Literal["Feature"] = "Feature"
    geometry: Point | None
    properties: PlantingProperties


class PlantingCollection(BaseModel):
    type: Literal["FeatureCollection"] = "FeatureCollection"
    features: list[PlantingFeature]


def feature(planting: PlantingEntry, position: Position | None) -> PlantingFeature:
    """`position` is as much of it as the reader may know."""
    count, pledge = planting.latest_count, planting.pledge
    survival = count.survival if count else None
    return PlantingFeature(
        geometry=Point(coordinates=(position.lon, position.lat)) if position else None,
        properties=PlantingProperties(
            pledge=pledge.name,
            url=pledge.get_absolute_url(),
            pledged=pledge.trees,
            country=pledge.country,
            date=planting.date,
            site=planting.site,
            nearest_town=planting.town,
            species=planting.species_name,
            planted=0 if planting.is_replacement else planting.trees,
            replacements=planting.trees if planting.is_replacement else 0,
            alive=survival.alive if survival else None,
            low=survival.low if survival else None,
            high=survival.high if survival else None,
            counted_on=count.date if count else None,
            checked=bool(planting.checked_at),
            position_is_rounded=bool(position and position == position.rough),
        ),
    )
