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
