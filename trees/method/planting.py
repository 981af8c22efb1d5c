"""Kilograms of CO2 in, trees to plant out: by the published values, or by growth."""

import math
from dataclasses import dataclass, replace
from decimal import Decimal
from fractions import Fraction
from statistics import fmean

from trees.method.nursery import Nursery, PlanChoice, chosen_shares
from trees.method.species import Tree


@dataclass(frozen=True, slots=True)
class Stand:
    tree: Tree
    share_pct: float
    kg: float
    count: int
    safer_count: int
    hectares: float | None = None
    """Only where it is counted by growth, as carbon then follows the land."""


@dataclass(frozen=True, slots=True)
class Plan:
    stands: tuple[Stand, ...]
    count: int
    safer_count: int
    survival_pct: float
    """By growth, the share of the land that takes: other losses are in the curves."""
    trees_per_ha: float
    hectares: float
    within_years: int = 0
    """0 where it is counted by the published values."""
    chosen_trees_per_ha: float | None = None
    """By growth, a density that takes the place of each species' own."""

    @property
    def kg(self) -> float:
        return sum(stand.kg for stand in self.stands)

    @property
    def period_years(self) -> int | None:
        """The period, if every species in the plan has the same one."""
        periods = {self.within_years or stand.tree.period_years for stand in self.stands}
        return periods.pop() if len(periods) == 1 else None

    @property
    def uptake_kg(self) -> tuple[tuple[int, float], ...]:
        """What a published count holds at each age, where all its species have an uptake curve."""
        if self.within_years or not self.period_years:
            return ()
        return tuple(
            (age, sum(s.count * s.tree.kg_per_tree * s.tree.uptake[i][1] for s in self.stands))
            for i, (age, _) in enumerate(self.stands[0].tree.uptake)
        )

    @property
    def surviving_kg(self) -> float:
        return self.kg if self.within_years else self.kg * self.survival_pct / 100

    def count_for(self, kg: float) -> int:
        """The trees that the same mix would need for another mass."""
        return sum(self.stand_for(s.tree, kg, s.share_pct).count for s in self.stands)

    def stand_for(self, tree: Tree, kg: float, share_pct: float = 100) -> Stand:
        """A share of `kg`, planted with `tree` on this plan's terms."""
        kg = kg * share_pct / 100
        if not self.within_years:
            count = trees_for(kg, tree.trees_per_kg or 0)
            return Stand(tree, share_pct, kg, count, _safer(count, self.survival_pct))
        hectares = kg / self._kg_per_ha(tree)
        count = math.ceil(round(hectares * self.density_of(tree), 9))
        return Stand(tree, share_pct, kg, count, count, hectares)

    def density_of(self, tree: Tree) -> float:
        if self.within_years and tree.growth:
            return self.chosen_trees_per_ha or tree.growth.seedlings_per_ha
        return self.trees_per_ha

    def _kg_per_ha(self, tree: Tree) -> float:
        assert tree.growth, f"{tree.slug} has no growth curve"
        return 1000 * tree.growth.t_co2_per_ha(self.within_years) * self.survival_pct / 100


def trees_for(kg: float, trees_per_kg: float) -> int:
    """Rounded up in exact decimals: 10,000 kg × 0.0061 is 61 trees, where floats give 62."""
    return math.ceil(_exact(round(kg, 6)) * _exact(trees_per_kg))


def whole_units(kg: float, kg_each: float) -> int:
    """How many of something, such as a tiny forest, it takes to reach `kg`."""
    return math.ceil(round(kg / kg_each, 9)) if kg_each > 1e-12 else 0


def plan_of_seedlings(count: int, choice: PlanChoice, nursery: Nursery) -> Plan:
    """The other way round: the plan for a number of trees of one species."""
    terms = plan_planting(0, choice, nursery)
    tree = terms.stands[0].tree
    if terms.within_years:
        hectares = count / terms.density_of(tree)
        stand = Stand(tree, 100, hectares * terms._kg_per_ha(tree), count, count, hectares)
    else:
        stand = Stand(tree, 100, count * tree.kg_per_tree, count, _safer(count, terms.survival_pct))
    return _with_stands(terms, (stand,))


def plan_planting(kg: float, choice: PlanChoice, nursery: Nursery) -> Plan:
    shares, years = chosen_shares(choice, nursery)
    density = choice.trees_per_ha or nursery.trees_per_ha.value
    if years:
        terms = Plan(
            (), 0, 0, choice.established_pct or 100, density, 0, years, choice.trees_per_ha
        )
    else:
        terms = Plan((), 0, 0, choice.survival_pct or nursery.survival_pct.value, density, 0)
    return _with_stands(terms, tuple(terms.stand_for(tree, kg, pct) for tree, pct in shares))


def _with_stands(terms: Plan, stands: tuple[Stand, ...]) -> Plan:
    count, safer_count = sum(s.count for s in stands), sum(s.safer_count for s in stands)
    plan = replace(terms, stands=stands, count=count, safer_count=safer_count)
    if not plan.within_years:
        return replace(plan, hectares=count / plan.trees_per_ha)
    land = [stand.hectares or 0 for stand in stands]
    densities = [plan.density_of(stand.tree) for stand in stands]
    mean_density = fmean(densities, land if sum(land) else None)
    return replace(plan, hectares=sum(land), trees_per_ha=round(mean_density, 6))


def _safer(count: int, survival_pct: float) -> int:
    return math.ceil(count * 100 / _exact(survival_pct))


def _exact(value: float) -> Fraction:
    return Fraction(Decimal(repr(value)))
