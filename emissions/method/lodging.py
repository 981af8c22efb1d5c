"""A first figure for an event's rooms and nights, which the organiser may take or leave."""

import math
from typing import NamedTuple

from emissions.method.attendance import head_count, journeys_of
from emissions.method.event import Event
from emissions.method.journey import Journey
from emissions.method.journey_lines import distance_km

SLEEPS_AT_HOME_KM = 50


class Stay(NamedTuple):
    rooms: int
    nights: int


def likely_stay(event: Event) -> Stay | None:
    """A room for each who comes from afar, for the night before each day."""

    def is_far(journey: Journey) -> bool:
        has_distance = journey.is_counted and (journey.km is not None or event.host_place)
        return bool(has_distance) and distance_km(journey, event.host_place) > SLEEPS_AT_HOME_KM

    rooms = min(event.participants, round(head_count(filter(is_far, journeys_of(event)))))
    return Stay(rooms, math.ceil(event.days)) if rooms else None
