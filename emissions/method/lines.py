"""Lines are what every calculation gives, and what every page, export and route shows."""

from collections.abc import Iterable
from dataclasses import dataclass
from math import fsum

from actcalc.method.figures import Figure
from actcalc.method.working import Amount
from emissions.method.categories import Category


@dataclass(frozen=True, slots=True)
class Line:
    category: Category
    item: str
    """What within the category, such as "bus"."""
    label: str
    quantity: Amount
    factor: Amount
    kg: float
    route: str = ""
    """For a flight, its two places."""

    @property
    def figures(self) -> tuple[Figure, ...]:
        return (*self.quantity.figures, *self.factor.figures)

    @property
    def cautions(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(f.caution for f in self.figures if f.caution))


@dataclass(frozen=True, slots=True)
class Subtotal:
    category: Category
    kg: float
    share: float
    """Of the total."""
    length: float
    """Against the largest category, for a bar."""


def line(category: Category, item: str, label: str, quantity: Amount, factor: Amount) -> Line:
    return Line(category, str(item), label, quantity, factor, quantity.value * factor.value)


def total_kg(lines: Iterable[Line]) -> float:
    return fsum(each.kg for each in lines)


def kg_beside(lines: Iterable[Line], others: Iterable[Line]) -> tuple[float, ...]:
    """For each line, the kilograms of its like among `others`; zero where it has none."""
    waiting: dict[tuple[str, str], list[float]] = {}
    for other in others:
        waiting.setdefault((other.category, other.label), []).append(other.kg)
    return tuple((waiting.get((each.category, each.label)) or [0.0]).pop(0) for each in lines)


def kg_by_category(lines: Iterable[Line]) -> dict[Category, float]:
    kg: dict[Category, float] = {}
    for each in lines:
        kg[each.category] = kg.get(each.category, 0) + each.kg
    return kg


def subtotals(kg: dict[Category, float]) -> list[Subtotal]:
    total, largest = fsum(kg.values()) or 1, max(kg.values(), default=0) or 1
    return [Subtotal(name, part, part / total, part / largest) for name, part in kg.items()]
