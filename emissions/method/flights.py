"""A person's flights between two places."""

from collections.abc import Iterator
from dataclasses import replace

from actcalc.method.figures import Figures
from actcalc.method.problems import Path, Problem
from actcalc.method.questions import Answers, Flag, Number, Text, ask
from actcalc.method.words import N_
from actcalc.method.working import amount
from emissions.method.categories import Category
from emissions.method.journey import Cabin
from emissions.method.journey_lines import FLIGHTS, flight_factor, takeoff_lines
from emissions.method.lines import Line, line
from emissions.method.modes import Mode
from emissions.method.places import Place, great_circle_km

NO_PLACE = N_("Give a town or an airport.")
SAME_PLACE = N_("The flight ends where it starts. Give another place.")


class Flight(Answers):
    origin: Text = ask(N_("From"), default="", max_length=300)
    destination: Text = ask(N_("To"), default="", max_length=300)
    trips_per_year: Number = ask(
        N_("How often"), "Once in five years is 0.2.", default=1, ge=0, le=366
    )
    cabin: Cabin = ask(N_("Cabin"), default=Cabin.ECONOMY)
    one_way: Flag = ask(N_("One way only"), default=False)
    origin_place: Place | None = ask("Where the origin is", "Found if left out.", default=None)
    destination_place: Place | None = ask(
        "Where the destination is", "Found if left out.", default=None
    )

    @property
    def places(self) -> tuple[Place, Place]:
        assert self.origin_place and self.destination_place, "problems() asks for both"  # noqa: PT018
        return self.origin_place, self.destination_place

    def problems(self, row: Path) -> Iterator[Problem]:
        missing = [end for end in ("origin", "destination") if not getattr(self, f"{end}_place")]
        yield from (Problem((*row, end), NO_PLACE) for end in missing)
        if not missing and great_circle_km(*self.places) < 1:
            yield Problem((*row, "destination"), SAME_PLACE)


def flight_lines(flight: Flight, factors: Figures) -> Iterator[Line]:
    flown = amount(flight.trips_per_year, N_("trips a year"))
    flown = flown if flight.one_way else flown.times(2, N_("ways"))
    distance = flown.times(great_circle_km(*flight.places), "km").gives(N_("passenger-km"))
    factor = flight_factor(flight.cabin, factors)
    lines = [
        line(Category.TRANSPORT, Mode.AIRPLANE, FLIGHTS[flight.cabin], distance, factor),
        *takeoff_lines(Category.TRANSPORT, flown, flight.cabin, factors),
    ]
    route = " – ".join(place.short_name for place in flight.places)
    return (replace(each, route=route) for each in lines)
