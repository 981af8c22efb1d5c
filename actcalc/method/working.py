"""Arithmetic that keeps its working, so that the sum shown is the sum done."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import reduce
from operator import add, mul, truediv
from typing import Literal

from actcalc.method.figures import Figure

Operator = Literal["×", "÷", "+"]
_APPLY = {"×": mul, "÷": truediv, "+": add}


@dataclass(frozen=True, slots=True)
class Term:
    operator: Operator
    value: float
    unit: str
    figures: tuple[Figure, ...] = ()


@dataclass(frozen=True, slots=True)
class Amount:
    """A value and the terms that gave it, read from left to right."""

    value: float
    unit: str
    terms: tuple[Term, ...]

    @property
    def figures(self) -> tuple[Figure, ...]:
        if len(self.terms) == 1:
            return self.terms[0].figures
        unique = {figure.key: figure for term in self.terms for figure in term.figures}
        return tuple(unique.values())

    def times(self, by: Figure | float, unit: str = "") -> "Amount":
        term = _term("×", by, unit)
        return Amount(self.value * term.value, self.unit, (*self.terms, term))

    def over(self, by: Figure | float, unit: str = "") -> "Amount":
        term = _term("÷", by, unit)
        return Amount(self.value / term.value, self.unit, (*self.terms, term))

    def plus(self, addend: Figure) -> "Amount":
        return Amount(self.value + addend.value, self.unit, (*self.terms, _term("+", addend, "")))

    def gives(self, unit: str) -> "Amount":
        return Amount(self.value, unit, self.terms)


def amount(start: Figure | float, unit: str = "") -> Amount:
    term = _term("×", start, unit)
    return Amount(term.value, term.unit, (term,))


def value_of(terms: Sequence[Term]) -> float:
    return reduce(lambda value, term: _APPLY[term.operator](value, term.value), terms, 1.0)


def _term(operator: Operator, operand: Figure | float, unit: str) -> Term:
    if isinstance(operand, Figure):
        return Term(operator, operand.value, operand.unit, (operand,))
    return Term(operator, operand, unit)
