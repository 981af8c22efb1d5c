"""The hops of a journey, from its origin through its stopovers to the host."""

from typing import NamedTuple

from emissions.method.journey import Cabin, Journey
from emissions.method.modes import Mode
from emissions.method.places import Found, Place, great_circle_km
from emissions.method.sea import crosses_sea

TRANSFER_KM = 80
"""An airport this near a town serves it: nobody flies between the two."""


class Hop(NamedTuple):
    """It has no end where a distance was given, and no mode where none was."""

    start: Place | None
    end: Place | None
    km: float
    mode: Mode | None
    cabin: Cabin

    @property
    def crosses_sea(self) -> bool:
        return bool(self.start and self.end and crosses_sea(self.start, self.end))


def hops_of(journey: Journey, host: Place | None) -> list[Hop]:
    if journey.km is not None:
        return [Hop(journey.place, None, journey.km, journey.mode, journey.cabin)]
    assert journey.place and host, "event_problems asks for the host"  # noqa: PT018
    start, mode, cabin = journey.place, journey.mode, journey.cabin
    if not journey.stopovers:
        return [_hop(start, host, mode, cabin)]
    hops = []
    for stop, ride in journey.stops():
        between_airports = start.found is stop.found is Found.AIRPORT
        hops.append(_hop(start, stop, mode or (Mode.AIRPLANE if between_airports else None), cabin))
        start, mode, cabin = stop, ride.mode, ride.cabin
        # A route as a ticket gives it names the host's airport, and may go on home.
        if _is_transfer(_hop(stop, host, mode, cabin)):
            break
    hops.append(_hop(start, host, mode, cabin))
    return [hop for hop in hops if not _is_transfer(hop)] or [
        _hop(journey.place, host, journey.mode, journey.cabin)
    ]


def _hop(start: Place, end: Place, mode: Mode | None, cabin: Cabin) -> Hop:
    return Hop(start, end, great_circle_km(start, end), mode, cabin)


def _is_transfer(hop: Hop) -> bool:
    at_airport = any(end and end.found is Found.AIRPORT for end in (hop.start, hop.end))
    is_flown = hop.mode is Mode.AIRPLANE or (at_airport and not hop.mode)
    return hop.km < (TRANSFER_KM if is_flown else 1)
