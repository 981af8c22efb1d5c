from collections.abc import Iterator, Sequence
from urllib.parse import urlencode

from django import template

from actcalc.i18n.formatting import number
from actcalc.output.exports import Cell
from trees.findings.planner import uptake_chart
from trees.forms.plan import plan_query
from trees.method.alternatives import Yields
from trees.method.planting import Nursery, Plan, trees_for
from trees.output import grove

register = template.Library()
register.simple_tag(grove.draw_grove)
register.simple_tag(grove.draw_tree)
register.simple_tag(uptake_chart)


@register.simple_tag
def species_options(kg: float, plan: Plan, nursery: Nursery) -> Iterator[dict[str, object]]:
    """Each species on offer, with its count for `kg` and the query that chooses it."""
    for tree in nursery.trees:
        yield {
            "tree": tree,
            "count": trees_for(kg, tree.trees_per_kg),
            "query": urlencode(plan_query(plan, nursery, tree.slug)),
            "chosen": [stand.tree.slug for stand in plan.stands] == [tree.slug],
        }


@register.simple_tag
def alternatives(yields: Yields, kg: float) -> dict[str, object]:
    forests, street_trees = yields.forests_for(kg), yields.street_trees_for(kg)
    young = {
        "diameter": yields.diameter_cm,
        "height": yields.height_m,
        "age_years": yields.age_years,
    }
    return {
        "forests": forests,
        "forest_query": urlencode(young | {"forests": forests, "footprint_t": round(kg / 1000, 4)}),
        "street_trees": street_trees,
        "street_query": urlencode(
            {"deciduous_tall": street_trees, "years": yields.street_tree_years}
        ),
    }


@register.filter
def share_of(part: float, whole: float) -> float:
    return part / whole


@register.filter
def holds_numbers(rows: Sequence[Sequence[Cell]], column: int) -> bool:
    return any(isinstance(row[column], int | float) for row in rows)


@register.filter
def cell_text(cell: Cell) -> str:
    return number(cell, 5) if isinstance(cell, int | float) else cell or ""
