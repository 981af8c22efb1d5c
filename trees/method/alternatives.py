"""A footprint's tonnes in the other two tools' terms."""

from dataclasses import dataclass

from actcalc.method.figures import Figures
from trees.method.greening import TreeKind, TreeSize
from trees.method.greening_project import TreeClass, absorption, period_years
from trees.method.planting import whole_units
from trees.method.tiny_forest import TinyForests, tiny_forest_uptake

STREET_TREE = TreeClass(kind=TreeKind.DECIDUOUS, size=TreeSize.TALL)


@dataclass(frozen=True, slots=True)
class Yields:
    """What one of each takes up. A saved result keeps its own copy."""

    diameter_cm: float
    height_m: float
    age_years: float
    forest_kg_per_year: float
    street_tree_kg: float
    street_tree_years: int

    def forests_for(self, kg: float) -> int:
        return whole_units(kg, self.forest_kg_per_year)

    def street_trees_for(self, kg: float) -> int:
        return whole_units(kg, self.street_tree_kg)


def yields(figures: Figures) -> Yields:
    diameter, height, age = (
        figures[f"tiny_forest.young_{n}"].value for n in ("diameter", "height", "age")
    )
    forest = tiny_forest_uptake(
        TinyForests(diameter_cm=diameter, height_m=height, age_years=age), figures
    )
    street_tree_kg = 1000 * absorption(STREET_TREE, figures).survivors_t
    return Yields(
        diameter,
        height,
        age,
        forest.kg_per_forest_per_year,
        street_tree_kg,
        period_years(STREET_TREE, figures),
    )
