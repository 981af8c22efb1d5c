"""What is declared about a category."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from actcalc.method.glossary import Entry
from actcalc.method.words import N_, Labelled


class NetZeroHeading(Labelled):
    """The nine of Net Zero Carbon Events. Each one's value is the category whose icon it takes."""

    MATERIALS = "items", N_("Production and materials")
    FREIGHT = "freight", N_("Freight")
    FOOD = "food", N_("Food")
    TRAVEL = "journeys", N_("Travel to the destination")
    LOCAL_TRANSPORT = "transport", N_("Local transport")
    ACCOMMODATION = "lodging", N_("Accommodation")
    ENERGY = "energy", N_("Energy and water")
    WASTE = "trash", N_("Waste")
    DIGITAL = "online", N_("Digital")


class ErrorGroup(Labelled):
    """Lines whose factors would be wrong together, and the quantities that are only guessed."""

    SLIDER = "slider", N_("Uncertainty of a slider’s amount")
    FOOD = "food", N_("Uncertainty of diets")
    ELECTRICITY = "electricity", N_("Uncertainty of electricity")
    FOSSIL_FUEL = "fossil_fuel", N_("Uncertainty of gas, kerosene, coal and diesel")
    OTHER_FUEL = "other_fuel", N_("Uncertainty of wood, charcoal, district heat and mixed fuel")
    WATER = "water", N_("Uncertainty of water")
    TRASH = "trash", N_("Uncertainty of trash")
    SURFACE_TRAVEL = "surface_travel", N_("Uncertainty of travel by land and sea")
    FLYING = "flying", N_("Uncertainty of flights")
    LODGING = "lodging", N_("Uncertainty of hotel nights")
    ITEMS = "items", N_("Uncertainty of shirts, flyers and plastics")
    FREIGHT = "freight", N_("Uncertainty of freight")
    ONLINE = "online", N_("Uncertainty of online attendance")

    @property
    def key(self) -> str:
        return f"uncertainty.{self}"


@dataclass(frozen=True)
class TopicFacts:
    icon: str
    rules: Sequence[str]
    """For the methodology page."""
    factors: Mapping[str, Entry]


@dataclass(frozen=True)
class CategoryFacts(TopicFacts):
    heading: NetZeroHeading
    """Where an event's chart shows it."""
    error_group: ErrorGroup
    """For the range. `uncertainty.py` has the few lines that are exceptions."""


class Declared(Labelled):
    """A choice that carries its facts. They are optional only so that Category("food") types."""

    def __init__(self, _value: str, _label: str = "", facts: TopicFacts | None = None) -> None:
        assert facts, f"{_value} must be declared with its facts"
        self.facts, self.icon = facts, facts.icon


def rate(label: str, unit: str, help: str = "") -> Entry:
    """A factor that may be zero. One whose help begins with “Optional” may be left out."""
    return Entry(label, unit, help, may_be_zero=True, optional=help.startswith("Optional"))


def multiple(label: str, unit: str) -> Entry:
    return Entry(label, unit, least=1, most=20)
