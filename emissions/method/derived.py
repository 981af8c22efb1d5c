"""The values that follow from others, each with its formula."""

from collections.abc import Iterator
from dataclasses import dataclass

from actcalc.method.figures import Figures
from actcalc.method.words import N_
from actcalc.method.working import Amount
from emissions.method.categories import Category
from emissions.method.event_lines import flyer_factor, shirt_factor
from emissions.method.modes import Mode
from emissions.method.transport import kg_per_km


@dataclass(frozen=True)
class Derived:
    category: Category
    label: str
    amount: Amount


def derived_values(factors: Figures) -> Iterator[Derived]:
    """Leaves out what this set of factors stores outright."""
    values = [
        *(Derived(Category.TRANSPORT, mode.label, kg_per_km(mode, factors)) for mode in Mode),
        Derived(Category.ITEMS, N_("Making a shirt"), shirt_factor(factors)),
        Derived(Category.ITEMS, N_("Making a flyer"), flyer_factor(factors)),
    ]
    return (value for value in values if len(value.amount.terms) > 1)
