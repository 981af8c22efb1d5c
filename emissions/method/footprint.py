"""The one way through: answers and factors in, lines out."""

from actcalc.method.figures import Figures
from actcalc.method.words import N_, Labelled
from emissions.method.event import Event
from emissions.method.event_lines import event_lines
from emissions.method.lines import Line
from emissions.method.person import Person
from emissions.method.person_lines import person_lines


class Kind(Labelled):
    INDIVIDUAL = "individual", N_("Individual")
    EVENT = "event", N_("Group or event")


QUESTIONS: dict[Kind, type[Person] | type[Event]] = {Kind.INDIVIDUAL: Person, Kind.EVENT: Event}


def kind_of(answers: Person | Event) -> Kind:
    return Kind.INDIVIDUAL if isinstance(answers, Person) else Kind.EVENT


def footprint_lines(answers: Person | Event, factors: Figures) -> tuple[Line, ...]:
    if isinstance(answers, Person):
        return person_lines(answers, factors)
    return event_lines(answers, factors)
