"""The two wizards: their steps, in order."""

from dataclasses import dataclass

from actcalc.method.words import N_
from emissions.forms import (
    diets,
    event,
    home_fuels,
    journeys,
    lodging,
    person,
    sliders,
    travellers,
    whole_event,
)
from emissions.forms.step import StepForm
from emissions.method.footprint import Kind


@dataclass(frozen=True)
class Step:
    slug: str
    title: str
    question: str
    form: type[StepForm]
    template: str
    icon: str
    hint: str = ""
    branch_of: str = ""
    """For an optional part: the step whose answer may also lead to it."""


@dataclass(frozen=True)
class Wizard:
    kind: Kind
    title: str
    steps: tuple[Step, ...]

    extras: tuple[Step, ...] = ()
    """Optional parts, reached from the review."""

    def find(self, slug: str) -> Step | None:
        return next((step for step in self.steps + self.extras if step.slug == slug), None)

    def beside(self, step: Step, offset: int) -> Step | None:
        if step in self.extras:
            return None
        index = self.steps.index(step) + offset
        return self.steps[index] if 0 <= index < len(self.steps) else None


INDIVIDUAL = Wizard(
    Kind.INDIVIDUAL,
    N_("Your year"),
    (
        Step(
            "country",
            N_("Country"),
            N_("Where do you live?"),
            person.CountryForm,
            "country",
            "place",
        ),
        Step("food", N_("Food"), N_("What do you usually eat?"), person.DietForm, "diet", "food"),
        Step(
            "trash",
            N_("Trash"),
            N_("How much do you throw away?"),
            sliders.TrashForm,
            "slider",
            "trash",
            N_("Count your own share only. If you are not sure, leave it at the average."),
        ),
        Step(
            "transport",
            N_("Transport"),
            N_("How do you get around?"),
            person.TravelForm,
            "travel",
            "transport",
            N_("Add each way that you travel, holidays and flights too."),
        ),
        Step(
            "electricity",
            N_("Electricity"),
            N_("How much electricity do you use?"),
            sliders.ElectricityForm,
            "slider",
            "electricity",
            N_("Think of cooling, heating, lights and screens."),
        ),
        Step(
            "fuel",
            N_("Fuel"),
            N_("What does your home burn?"),
            home_fuels.FuelForm,
            "fuel",
            "fuel",
            N_("For cooking, hot water and heating. Tap each that you use."),
        ),
        Step(
            "water",
            N_("Water"),
            N_("How much water do you use?"),
            sliders.WaterForm,
            "slider",
            "water",
            N_("Think of washing, cooking, the toilet and the garden."),
        ),
    ),
)

EVENT = Wizard(
    Kind.EVENT,
    N_("Your event"),
    (
        Step(
            "about", N_("Event"), N_("Tell us about the event"), event.AboutForm, "about", "people"
        ),
        Step(
            "travellers",
            N_("Travellers"),
            N_("Does anyone come from another town?"),
            travellers.TravellersForm,
            "travellers",
            "place",
            N_("If so, their journeys are often most of the footprint."),
        ),
        Step(
            "food",
            N_("Food"),
            N_("How many people eat each diet?"),
            diets.DietsForm,
            "diets",
            "food",
            N_(
                "Each person counts for all meals, every day of the event. Leave all three empty "
                "if everyone eats a bit of everything."
            ),
        ),
        Step(
            "trash",
            N_("Trash"),
            N_("How much trash does the event leave?"),
            event.BagsForm,
            "bags",
            "trash",
        ),
        Step(
            "transport",
            N_("Transport"),
            N_("How do people get to the venue each day?"),
            event.DailyTravelForm,
            "travel",
            "transport",
            N_("Add each way that people travel. It counts once for every day of the event."),
        ),
        Step(
            "lodging",
            N_("Lodging"),
            N_("Does anyone stay overnight?"),
            lodging.LodgingForm,
            "lodging",
            "lodging",
            N_("Type 0 rooms if nobody does. Left empty, it counts as not measured."),
        ),
        Step(
            "items",
            N_("Items"),
            N_("What do you hand out?"),
            event.ItemsForm,
            "fields",
            "items",
            N_("Leave empty what you do not use."),
        ),
    ),
    extras=(
        Step(
            "journeys",
            N_("Journeys"),
            N_("Where do people come from?"),
            travellers.JourneysByCountryForm,
            "journeys",
            "journeys",
            N_(
                "The journey to the event and home again, counted once. For an international "
                "meeting it is most of the footprint."
            ),
            branch_of="travellers",
        ),
        Step(
            "survey",
            N_("Survey"),
            N_("Ask the attendees"),
            journeys.SurveyUseForm,
            "survey",
            "people",
            N_("Each tells you from where and how they came, their nights and their diet."),
            branch_of="travellers",
        ),
        Step(
            "venue",
            N_("Venue energy"),
            N_("What does the venue use?"),
            whole_event.VenueForm,
            "fields",
            "energy",
            N_("For the whole event, with setting up. Leave empty what you do not know."),
        ),
        Step(
            "freight",
            N_("Freight"),
            N_("What is shipped for the event?"),
            whole_event.FreightForm,
            "freight",
            "freight",
            N_("Stands, exhibits, equipment and supplies."),
        ),
        Step(
            "plastics",
            N_("Plastics"),
            N_("How much plastic is made for the event?"),
            whole_event.PlasticsForm,
            "fields",
            "items",
        ),
        Step(
            "online",
            N_("Online"),
            N_("Who joins online?"),
            whole_event.OnlineForm,
            "fields",
            "online",
        ),
    ),
)

WIZARDS = {wizard.kind: wizard for wizard in (INDIVIDUAL, EVENT)}
