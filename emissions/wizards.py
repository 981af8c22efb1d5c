"""The two wizards: their steps, in order."""

from dataclasses import dataclass

from actcalc.method.words import N_
from emissions.forms import event, person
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


@dataclass(frozen=True)
class Wizard:
    kind: Kind
    title: str
    steps: tuple[Step, ...]

    def find(self, slug: str) -> Step | None:
        return next((step for step in self.steps if step.slug == slug), None)

    def beside(self, step: Step, offset: int) -> Step | None:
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
            person.TrashForm,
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
            person.ElectricityForm,
            "slider",
            "electricity",
            N_("Think of cooling, heating, lights and screens."),
        ),
        Step(
            "fuel",
            N_("Fuel"),
            N_("How much fuel does your home burn for you?"),
            person.FuelForm,
            "slider",
            "fuel",
            N_("Think of gas, kerosene or coal for cooking, hot water and heating."),
        ),
        Step(
            "water",
            N_("Water"),
            N_("How much water do you use?"),
            person.WaterForm,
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
            "food",
            N_("Food"),
            N_("How many people eat each diet?"),
            event.DietsForm,
            "fields",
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
            event.LodgingForm,
            "fields",
            "lodging",
            N_("Leave this empty if nobody does."),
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
)

WIZARDS = {wizard.kind: wizard for wizard in (INDIVIDUAL, EVENT)}
