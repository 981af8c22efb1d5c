"""Where a position is, by its nearest town, and which day it is in a country."""

from dataclasses import dataclass
from datetime import date
from typing import Protocol
from zoneinfo import ZoneInfo

from babel.core import get_global
from django.conf import settings
from django.utils import timezone
from django.utils.module_loading import import_string
from django.utils.translation import gettext as _

from actcalc.i18n.formatting import number
from actcalc.reference import countries
from trees.method.positions import Position

BORDER_KM = 15
"""We know towns and no borders. A foreign town may be this much nearer than one's own."""
REMOTE_KM = 150
"""Further than this from any town, a position is more likely at sea."""


class Town(Protocol):
    @property
    def name(self) -> str: ...
    @property
    def country(self) -> str: ...


@dataclass(frozen=True)
class Whereabouts:
    position: Position
    town: Town | None
    km: float
    is_in_country: bool

    @property
    def description(self) -> str:
        if not self.town:
            return _("%(position)s is far from any town.") % {"position": self.position.text}
        return _("%(position)s is %(distance)s km from %(town)s, %(country)s.") % {
            "position": self.position.text,
            "distance": number(max(1, round(self.km))),
            "town": self.town.name,
            "country": countries.local_name(self.town.country),
        }


def locate(position: Position, country: str) -> Whereabouts:
    towns: list[tuple[float, Town]] = import_string(settings.TOWNS_NEAR)(position)
    if not towns:
        return Whereabouts(position, None, 0, is_in_country=False)
    reach_km = min(towns[0][0] + BORDER_KM, REMOTE_KM)
    own = [(km, town) for km, town in towns if town.country == country and km <= reach_km]
    km, town = (own or towns)[0]
    return Whereabouts(position, town, km, is_in_country=bool(own))


def likelier(position: Position, country: str) -> list[Whereabouts]:
    """The slips of the pen that would bring a position home."""
    located = (locate(other, country) for other in position.slips)
    return [each for each in located if each.is_in_country]


def today_in(country: str) -> date:
    """In its easternmost zone. A team at dawn may be a day ahead of the server."""
    zones = get_global("territory_zones").get(country, ())
    days = (timezone.localdate(timezone=ZoneInfo(zone)) for zone in zones)
    return max(days, default=timezone.localdate())
