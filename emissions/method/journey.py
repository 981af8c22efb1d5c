"""A journey to the venue, made once for the event."""

from pydantic.json_schema import SkipJsonSchema

from actcalc.method.questions import Answers, Count, Flag, Number, Text, ask
from actcalc.method.words import N_, Labelled
from emissions.method.modes import Mode
from emissions.method.places import Found, Place

MAX_PEOPLE = 1_000_000
MAX_ORIGINS = 20_000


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


class Journey(Answers):
    """Give `origin` or `km`. With no `mode`, the distance decides between coach and airplane."""

    origin: Text = ask(
        N_("From"), N_("A town, an airport code or a country."), default="", max_length=300
    )
    place: Place | None = ask(
        "Where the origin is", "Found from `origin` if left out.", default=None
    )
    stopovers: SkipJsonSchema[tuple[Place, ...]] = ask(
        "Where the journey stops on its way to the host, in order", default=()
    )
    km: Number | None = ask(
        N_("Or the distance, one way"), unit="km", default=None, ge=0, le=40_000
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
        return bool(self.reading.doubt or self.reading.unread_mode or self.reading.unread_cabin)
