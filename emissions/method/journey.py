"""A journey to the venue, made once for the event."""

from collections.abc import Iterator
from itertools import chain, repeat
from typing import Annotated

from pydantic import Field
from pydantic.json_schema import SkipJsonSchema

from actcalc.method.questions import Answers, Count, Flag, Number, Text, ask
from actcalc.method.words import N_, Labelled
from emissions.method.modes import Mode
from emissions.method.places import Found, Place

MAX_PEOPLE = 1_000_000
MAX_ORIGINS = 20_000
MAX_STOPOVERS = 10
MAX_KM = 40_000


class Cabin(Labelled):
    ECONOMY = "economy", N_("Economy")
    PREMIUM_ECONOMY = "premium_economy", N_("Premium economy")
    BUSINESS = "business", N_("Business")
    FIRST = "first", N_("First")


class Doubt(Labelled):
    BLANK = "blank", N_("No place is given.")
    AMBIGUOUS = "ambiguous", N_("Several places have this name.")
    UNSURE = "unsure", N_("We are not sure that this is the place meant.")
    UNKNOWN = "unknown", N_("We do not know this place.")
    UNKNOWN_AREA = "unknown_area", N_("We do not know this country or region.")
    HOST_COUNTRY = "host_country", N_("The event is in this country. Which town do they come from?")


class Ride(Answers):
    """How one goes on from a stopover."""

    mode: Mode | None = None
    cabin: Cabin = Cabin.ECONOMY


class OpenStop(Answers):
    """A stopover that is still to be asked about."""

    position: Annotated[Count, Field(ge=0)]
    """In `Journey.via`."""
    doubt: Doubt
    candidates: tuple[Place, ...] = ()


class Reading(Answers):
    """How a row was understood, and what is still to be asked about it."""

    rows: tuple[Count, ...] = ()
    """The first few rows of the list that it stands for."""
    row_count: Count = 0
    doubt: Doubt | None = None
    candidates: tuple[Place, ...] = ()
    unread_mode: Text = ""
    unread_cabin: Text = ""
    is_online: Flag = False
    open_stops: tuple[OpenStop, ...] = ()
    is_sequel: Flag = False
    """More travel by people whom another journey counts, such as a different way home."""
    table_country: Text = ""
    """The code of the member country whose box in the quick table it is."""


class Journey(Answers):
    """Give `origin` or `km`. With no `mode`, a leg that is long or over the sea is flown."""

    origin: Text = ask(
        N_("From"), N_("A town, an airport code or a country."), default="", max_length=300
    )
    place: Place | None = ask(
        "Where the origin is", "Found from `origin` if left out.", default=None
    )
    via: tuple[Annotated[Text, Field(min_length=1, max_length=300)], ...] = ask(
        N_("Via"),
        N_("Any stopovers, in order, such as Denpasar; Singapore."),
        default=(),
        max_length=MAX_STOPOVERS,
    )
    stopovers: tuple[Place, ...] = ask(
        "Where the stopovers are",
        "Found from `via` if left out.",
        default=(),
        max_length=MAX_STOPOVERS,
    )
    onward: SkipJsonSchema[tuple[Ride, ...]] = ask(
        "The ride from each of `via`, where they are not all alike", default=()
    )
    km: Number | None = ask(
        N_("Or the distance, one way"), unit="km", default=None, ge=0, le=MAX_KM
    )
    km_is_straight: Flag = ask("The distance is a great circle, so a detour applies", default=False)
    people: Number = ask(N_("People"), default=1, ge=0, le=MAX_PEOPLE * 1000)
    mode: Mode | None = ask(N_("Way of travelling"), default=None)
    cabin: Cabin = ask(N_("Cabin, if flying"), default=Cabin.ECONOMY)
    occupants: Number = ask(N_("People in each car"), default=1, ge=1, le=20)
    one_way: Flag = ask(N_("One way only"), default=False)
    takeoffs: SkipJsonSchema[Number] = ask("Take-offs that `km` stands for", default=0, ge=0, le=20)
    reading: SkipJsonSchema[Reading] = Reading()

    @property
    def is_counted(self) -> bool:
        return not self.reading.is_online and (self.km is not None or self.place is not None)

    @property
    def is_approximate(self) -> bool:
        return self.is_counted and bool(self.place and self.place.found is Found.APPROXIMATE)

    @property
    def has_question(self) -> bool:
        read = self.reading
        return bool(read.doubt or read.unread_mode or read.unread_cabin or read.open_stops)

    @property
    def heads(self) -> float:
        """What it adds to the number of travellers."""
        return 0 if self.reading.is_sequel else self.people

    def stops(self) -> Iterator[tuple[Place, Ride]]:
        """Each stopover that was found, with the ride on from it."""
        unfound = {stop.position for stop in self.reading.open_stops}
        rides = (ride for position, ride in enumerate(self.onward) if position not in unfound)
        same = repeat(Ride(mode=self.mode, cabin=self.cabin))
        return zip(self.stopovers, chain(rides, same), strict=False)
