from collections.abc import Iterator
from urllib.parse import urlencode

from django import template
from django.utils.safestring import SafeString
from django.utils.translation import gettext as _

from actcalc import charts
from trees import grove
from trees.forms.plan import plan_query
from trees.method.planting import Nursery, Plan, trees_for

register = template.Library()
register.simple_tag(grove.draw_grove)
register.simple_tag(grove.draw_tree)


@register.simple_tag
def species_options(
    kg: float, plan: Plan, nursery: Nursery, **kept: str
) -> Iterator[dict[str, object]]:
    """Each species on offer, with its count for `kg` and the query that chooses it."""
    for tree in nursery.trees:
        yield {
            "tree": tree,
            "count": trees_for(kg, tree.trees_per_kg),
            "query": urlencode(kept | plan_query(plan, nursery, tree.slug)),
            "chosen": [stand.tree.slug for stand in plan.stands] == [tree.slug],
        }


@register.simple_tag
def uptake_chart(plan: Plan) -> SafeString:
    series = charts.Series(_("CO₂ held"), plan.uptake_kg)
    return charts.line_chart([series], _("Years after planting"), _("kg CO₂"))
