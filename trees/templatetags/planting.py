from collections.abc import Iterator, Sequence
from urllib.parse import urlencode

from django import template

from actcalc.i18n.formatting import number, words
from actcalc.output.exports import Cell
from trees.forms.plan import period_query, plan_query
from trees.method.alternatives import Yields
from trees.method.forecast import forecast
from trees.method.growth import PERIODS, USUAL_YEARS
from trees.method.nursery import Nursery, PlanChoice
from trees.method.planting import Plan, plan_planting
from trees.output import grove, wording
from trees.output.growth_chart import growth_chart, uptake_chart

register = template.Library()
register.simple_tag(grove.draw_grove)
register.simple_tag(grove.draw_tree)
register.simple_tag(growth_chart)
register.simple_tag(uptake_chart)
for function in (
    forecast,
    wording.early_and_late,
    wording.forecast_rows,
    wording.growth_sum,
    wording.likely_mass,
    wording.period,
    wording.period_name,
    wording.plan_cautions,
    wording.promise,
    wording.species_cautions,
    wording.tree_count,
):
    register.filter(function.__name__, function)


@register.simple_tag
def species_options(kg: float, plan: Plan, nursery: Nursery) -> Iterator[dict[str, object]]:
    """Each species on offer, with its count for `kg` and the query that chooses it."""
    for tree in nursery.offered:
        own, query = plan, plan_query(plan, nursery, tree.slug)
        if not tree.can_be_counted(plan.within_years):  # It is offered the other way.
            own = plan_planting(kg, PlanChoice(species=tree.slug), nursery)
            query = plan_query(own, nursery)
        yield {
            "tree": tree,
            "count": wording.tree_count(own, own.stand_for(tree, kg).count),
            "period": wording.period(own if own.within_years else tree),
            "within_years": own.within_years,
            "query": urlencode(query),
            "chosen": [stand.tree.slug for stand in plan.stands] == [tree.slug],
        }


@register.simple_tag
def period_options(plan: Plan, nursery: Nursery, others: str = "") -> list[dict[str, object]]:
    """The ways to count, if there is a choice. `others` is the rest of the page's query."""
    periods = [
        years for years in sorted({0, *PERIODS, plan.within_years}) if nursery.countable(years)
    ]
    return [
        {
            "name": wording.period_name(years),
            "query": others + urlencode(period_query(plan, nursery, years)),
            "chosen": years == plan.within_years,
            "is_the_other_way": years == (0 if plan.within_years else USUAL_YEARS),
        }
        for years in periods
        if len(periods) > 1
    ]


@register.simple_tag
def growth_limits() -> str:
    return " ".join(map(words, wording.GROWTH_LIMITS))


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
    return number(cell, 5) if isinstance(cell, int | float) else str(cell or "")
