"""What an organiser is asked."""

from dataclasses import dataclass
from typing import Annotated, Any

from pydantic.json_schema import SkipJsonSchema

from actcalc.method.questions import MAX_FORM_ROWS, Answers, Count, Day, Flag, Number, Text, ask
from actcalc.method.words import N_, Labelled
from emissions.method.answers import FootprintAnswers
from emissions.method.categories import Category
from emissions.method.choices import Diet
from emissions.method.journey import MAX_ORIGINS, MAX_PEOPLE, Journey
from emissions.method.modes import Mode
from emissions.method.places import Place

MAX_DAYS = 366
MAX_HOSTS = 30
NIGHTS_AROUND = 31
"""How many more nights than the event has days anybody may be said to stay for it."""


def _diners(diet: Diet) -> Any:
    return ask(diet.label, unit=N_("people"), default=0, ge=0, le=MAX_PEOPLE)


class Diets(Answers):
    carnivorous: Count = _diners(Diet.CARNIVOROUS)
    omnivorous: Count = _diners(Diet.OMNIVOROUS)
    vegetarian: Count = _diners(Diet.VEGETARIAN)

    def counts(self) -> dict[Diet, int]:
        return {diet: getattr(self, diet) for diet in Diet}


class Travellers(Labelled):
    """A yes is named after the step that it leads to."""

    JOURNEYS = "journeys", N_("Yes, and I know from where")
    SURVEY = "survey", N_("Yes, and I want to ask them")
    NOBODY = "nobody", N_("No")


class TrashBags(Answers):
    litres: Number = ask(N_("Size of one bag"), unit=N_("litres"), gt=0, le=50_000)
    count: Number = ask(N_("Full bags, for the whole event"), ge=0, le=100_000_000)


class DailyTravel(Answers):
    mode: Mode = ask(N_("Way of travelling"))
    people: Count = ask(N_("People who travel this way"), ge=0, le=MAX_PEOPLE)
    km_per_day: Number = ask(
        N_("Each person’s distance, there and back"), unit=N_("km a day"), ge=0, le=25_000
    )
    occupants: Number = ask(N_("People in each vehicle"), default=1, ge=1, le=20)


class Carrier(Labelled):
    VAN = "van", N_("Van")
    TRUCK = "truck", N_("Truck")
    RAIL = "rail", N_("Freight train")
    SHIP = "ship", N_("Ship")
    AIR = "air", N_("Air freight")


class Freight(Answers):
    mode: Carrier = ask(N_("Carried by"), default=Carrier.TRUCK)
    weight_kg: Number = ask(N_("Weight of the load"), unit="kg", ge=0, le=10**9)
    km: Number = ask(N_("Distance, with any way back"), unit="km", ge=0, le=100_000)


class Tally(Answers):
    """A survey's replies, added up."""

    answers: Count = ask("Answers", ge=1, le=MAX_PEOPLE)
    diets: Diets
    nights: Number = ask("Nights", ge=0, le=MAX_PEOPLE * 400)
    journeys: tuple[Journey, ...]


@dataclass(frozen=True)
class Meter:
    """Marks a question whose line is simply its answer times one factor."""

    step: str
    """The wizard's step that asks it."""
    category: Category
    factor: str
    label: str = ""
    """The line's name, where the question's will not do."""


def _measured(label: str, unit: str, most: float = 10**9, hint: str = "") -> Any:
    """Left out, it is not measured. Zero is a measurement."""
    return ask(label, hint, unit=unit, default=None, ge=0, le=most)


class Event(FootprintAnswers):
    name: Text = ask(N_("Name of the event"), default="", max_length=120)
    organiser: Text = ask(
        N_("Organiser"), N_("As it should appear on the summary."), default="", max_length=120
    )
    start_date: Day | None = ask(N_("First day"), default=None)
    end_date: Day | None = ask(N_("Last day"), default=None)
    days: Number = ask(
        N_("Length of the event"),
        N_("Give this or the dates. Half a day is 0.5."),
        unit=N_("days"),
        gt=0,
        le=MAX_DAYS,
    )
    participants: Count = ask(
        N_("Participants"),
        N_("Everyone who is there in person, staff and speakers too."),
        unit=N_("people"),
        ge=1,
        le=MAX_PEOPLE,
    )
    diets: Diets | None = ask(N_("People on each diet"), default=None)
    others_diet: Diet | None = ask(
        N_("Everyone else"), "The diet of the participants whom `diets` leaves out.", default=None
    )
    trash_bags: tuple[TrashBags, ...] | None = ask(
        N_("Trash bags"), default=None, max_length=MAX_FORM_ROWS
    )
    travel: tuple[DailyTravel, ...] = ask(
        N_("Daily transport"), default=(), max_length=MAX_FORM_ROWS
    )
    lodging_rooms: Count | None = _measured(N_("Rooms"), "", MAX_PEOPLE)
    lodging_nights_each: Number | None = _measured(
        N_("Nights in each room"), "", MAX_DAYS + NIGHTS_AROUND
    )
    lodging_nights: Number | None = _measured(
        N_("Room-nights, for everyone over the whole event"),
        N_("room-nights"),
        hint=N_("Rooms times nights: 40 rooms for 3 nights are 120 room-nights."),
    )
    shirts: Count | None = _measured(N_("Shirts made for the event, in all"), N_("shirts"), 10**8)
    flyers: Count | None = _measured(
        N_("Flyers and other printed pages, in all"),
        N_("sheets"),
        hint=N_("Count each A4 sheet as one."),
    )

    host: Text = ask(
        N_("Town where the event is held"),
        N_("With its country, such as Seoul, Korea."),
        default="",
        max_length=300,
    )
    host_place: Place | None = ask(
        "Where the host is", "Found from `host` if left out.", default=None
    )
    journeys: tuple[Journey, ...] = ask(N_("Journeys"), default=(), max_length=MAX_FORM_ROWS)
    candidate_hosts: tuple[Place, ...] = ask(
        "Host cities to compare",
        "The members' capitals, if left out.",
        default=(),
        max_length=MAX_HOSTS,
    )

    # These come from the wizard, an upload or a survey, and are no part of the public API.
    travellers: SkipJsonSchema[Travellers | None] = ask(N_("Travellers"), default=None)
    listed_journeys: SkipJsonSchema[tuple[Journey, ...]] = ask(
        "List", default=(), max_length=MAX_ORIGINS
    )
    survey: SkipJsonSchema[Tally | None] = None
    journeys_from_survey: SkipJsonSchema[Flag] = ask(N_("Journeys"), default=False)
    nights_from_survey: SkipJsonSchema[Flag] = ask(
        N_("Hotel nights, a room for each person"), default=False
    )
    diets_from_survey: SkipJsonSchema[Flag] = ask(N_("Diets"), default=False)
    scale_survey: SkipJsonSchema[Flag] = ask(
        N_("Scale the answers up to all participants"),
        N_("Those who did not answer are taken to be like those who did."),
        default=True,
    )

    plastic_kg: Annotated[
        Number | None, Meter("plastics", Category.ITEMS, "plastic.co2_per_kg", N_("Plastics"))
    ] = _measured(N_("Banners, badges, bottles and other plastic, in all"), "kg")
    venue_kwh: Annotated[
        Number | None, Meter("venue", Category.ENERGY, "electricity.co2_per_kwh")
    ] = _measured(N_("Electricity"), "kWh")
    venue_gas_m3: Annotated[
        Number | None, Meter("venue", Category.ENERGY, "natural_gas.co2_per_m3")
    ] = _measured(N_("Piped gas"), "m³")
    venue_lpg_kg: Annotated[Number | None, Meter("venue", Category.ENERGY, "lpg.co2_per_kg")] = (
        _measured(N_("Bottled gas (LPG)"), "kg")
    )
    venue_diesel_litres: Annotated[
        Number | None, Meter("venue", Category.ENERGY, "diesel.co2_per_litre")
    ] = _measured(N_("Diesel for generators"), N_("litres"))
    venue_kerosene_litres: Annotated[
        Number | None, Meter("venue", Category.ENERGY, "kerosene.co2_per_litre")
    ] = _measured(N_("Kerosene"), N_("litres"))
    venue_coal_kg: Annotated[Number | None, Meter("venue", Category.ENERGY, "coal.co2_per_kg")] = (
        _measured(N_("Coal"), "kg")
    )
    venue_water_m3: Annotated[Number | None, Meter("venue", Category.WATER, "water.co2_per_m3")] = (
        _measured(N_("Water"), "m³")
    )
    freight: tuple[Freight, ...] = ask(N_("Freight"), default=(), max_length=MAX_FORM_ROWS)
    online_people: Count | None = _measured(N_("People who join online"), N_("people"), 10**8)
    online_hours: Number | None = _measured(
        N_("Each one’s time online, over the whole event"), N_("hours"), 24 * MAX_DAYS
    )


METERS = {
    name: mark
    for name, question in Event.model_fields.items()
    for mark in question.metadata
    if isinstance(mark, Meter)
}
