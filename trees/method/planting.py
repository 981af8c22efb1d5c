"""Kilograms of CO2 in, trees to plant out."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from decimal import Decimal
from fractions import Fraction
from typing import Annotated

from pydantic import Field

from actcalc.method.figures import Figure
from actcalc.method.problems import InputError, Problem, refuse_any
from actcalc.method.questions import Answers, Number, Text, ask
from actcalc.method.words import N_
from trees.method.species import Tree

UNKNOWN_SPECIES = N_("“%(slug)s” is not a species that we have a value for.")
SHARES_OFF = N_("The shares add up to %(total)s. They must add up to 100.")
BOTH_GIVEN = N_("Give a species or a mix, not both.")
NO_SPECIES = N_("No species with a value is on offer. Tell this site’s staff.")

SHARE_SLACK = 0.5
"""Thirds typed as 33.3 are welcome."""


class PlanChoice(Answers):
    species: Text | None = ask(N_("Species"), default=None, max_length=80)
    mix: dict[Text, Annotated[Number, Field(ge=0, le=100)]] | None = ask(
        N_("Mix of species"),
        N_("Each species’ share of the CO2, in percent. The shares add up to 100."),
        default=None,
        max_length=100,
    )
    survival_pct: Number | None = ask(
        N_("Seedlings that survive"), unit="%", default=None, ge=1, le=100
    )
    trees_per_ha: Number | None = ask(
        N_("Planting density"), unit=N_("trees a hectare"), default=None, ge=1, le=100_000
    )


@dataclass(frozen=True, slots=True)
class Nursery:
    """All that a plan is made from. A saved result keeps its own copy."""

    trees: tuple[Tree, ...]
    default: str
    survival_pct: Figure
    trees_per_ha: Figure

    def find(self, slug: str) -> Tree | None:
        return next((tree for tree in self.trees if tree.slug == slug), None)


@dataclass(frozen=True, slots=True)
class Stand:
    tree: Tree
    share_pct: float
    kg: float
    count: int
    safer_count: int


@dataclass(frozen=True, slots=True)
class Plan:
    stands: tuple[Stand, ...]
    count: int
    safer_count: int
    survival_pct: float
    trees_per_ha: float
    hectares: float

    @property
    def period_years(self) -> int | None:
        """The period, if every species in the plan has the same one."""
        periods = {stand.tree.period_years for stand in self.stands}
        return periods.pop() if len(periods) == 1 else None

    @property
    def uptake_kg(self) -> tuple[tuple[int, float], ...]:
        """What the trees hold at each age, where all of them have a curve."""
        if not self.period_years:
            return ()
        return tuple(
            (age, sum(s.count * s.tree.kg_per_tree * s.tree.uptake[i][1] for s in self.stands))
            for i, (age, _) in enumerate(self.stands[0].tree.uptake)
        )

    @property
    def surviving_kg(self) -> float:
        return sum(stand.kg for stand in self.stands) * self.survival_pct / 100

    def count_for(self, kg: float) -> int:
        """The trees that the same mix would need for another mass."""
        return sum(trees_for(kg * s.share_pct / 100, s.tree.trees_per_kg) for s in self.stands)


def trees_for(kg: float, trees_per_kg: float) -> int:
    """Rounded up in exact decimals: 10,000 kg × 0.0061 is 61 trees, where floats give 62."""
    return math.ceil(_exact(round(kg, 6)) * _exact(trees_per_kg))


def whole_units(kg: float, kg_each: float) -> int:
    """How many of something, such as a tiny forest, it takes to reach `kg`."""
    return math.ceil(round(kg / kg_each, 9)) if kg_each > 1e-12 else 0


def plan_of_seedlings(count: int, choice: PlanChoice, nursery: Nursery) -> Plan:
    """The other way round: the plan for a number of trees of one species."""
    empty = plan_planting(0, choice, nursery)
    tree = empty.stands[0].tree
    stand = Stand(tree, 100, count * tree.kg_per_tree, count, _safer(count, empty.survival_pct))
    return replace(
        empty,
        stands=(stand,),
        count=count,
        safer_count=stand.safer_count,
        hectares=count / empty.trees_per_ha,
    )


def plan_planting(kg: float, choice: PlanChoice, nursery: Nursery) -> Plan:
    refuse_any(_problems(choice, nursery))
    survival_pct = choice.survival_pct or nursery.survival_pct.value
    trees_per_ha = choice.trees_per_ha or nursery.trees_per_ha.value
    stands = []
    for tree, share_pct in _shares(choice, nursery):
        part_kg = kg * share_pct / 100
        count = trees_for(part_kg, tree.trees_per_kg)
        stands.append(Stand(tree, share_pct, part_kg, count, _safer(count, survival_pct)))
    count = sum(stand.count for stand in stands)
    safer_count = sum(stand.safer_count for stand in stands)
    return Plan(tuple(stands), count, safer_count, survival_pct, trees_per_ha, count / trees_per_ha)


def _shares(choice: PlanChoice, nursery: Nursery) -> list[tuple[Tree, float]]:
    mix = choice.mix or {choice.species or nursery.default: 100}
    total = sum(mix.values())
    chosen = [(t, 100 * mix[t.slug] / total) for t in nursery.trees if mix.get(t.slug)]
    if not chosen:
        raise InputError(Problem(("species",), NO_SPECIES))
    return chosen


def _problems(choice: PlanChoice, nursery: Nursery) -> Iterator[Problem]:
    if choice.species and not nursery.find(choice.species):
        yield Problem(("species",), UNKNOWN_SPECIES, {"slug": choice.species})
    if choice.mix is None:
        return
    if choice.species:
        yield Problem(("mix",), BOTH_GIVEN)
    for slug in choice.mix:
        if not nursery.find(slug):
            yield Problem(("mix", slug), UNKNOWN_SPECIES, {"slug": slug})
    if abs((total := sum(choice.mix.values())) - 100) > SHARE_SLACK:
        yield Problem(("mix",), SHARES_OFF, {"total": total})


def _safer(count: int, survival_pct: float) -> int:
    return math.ceil(count * 100 / _exact(survival_pct))


def _exact(value: float) -> Fraction:
    return Fraction(Decimal(repr(value)))
