"""What travel is possible at all. The limits sit far above real use: they catch slips."""

from collections.abc import Iterator

from actcalc.method.problems import Path, Problem
from actcalc.method.words import N_
from emissions.method.modes import Mode

TOO_FAR = N_("%(km)s km is further than anyone can go this way in that time (%(most)s km).")
NOT_SHARED = N_("This way of travelling is counted for one passenger already, so it is not shared.")


def distance_problems(path: Path, mode: Mode, km: float, days: int = 1) -> Iterator[Problem]:
    most = mode.vehicle.max_km_a_day * days
    if km > most:
        yield Problem(path, TOO_FAR, {"km": km, "most": most})


def sharing_problems(row: Path, mode: Mode, occupants: float) -> Iterator[Problem]:
    if occupants != 1 and not mode.is_per_vehicle:
        yield Problem((*row, "occupants"), NOT_SHARED)
