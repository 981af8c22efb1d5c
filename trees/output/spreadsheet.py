from collections.abc import Iterable

from django.utils.translation import gettext as _

from actcalc.i18n.formatting import words
from actcalc.output.exports import Cell, Export
from trees.method.planting import Plan
from trees.method.species import Tree


def plan_table(plan: Plan) -> Export:
    headers = [_("Species"), _("Scientific name"), f"{_('Share')}, %", "kg CO2", _("trees/kg")]
    headers += [_("Trees"), _("Safer order"), f"{_('Land')}, ha", _("Basis"), _("Source")]
    rows: list[list[Cell]] = [
        [
            words(stand.tree.name),
            stand.tree.scientific_name,
            stand.share_pct,
            stand.kg,
            stand.tree.trees_per_kg,
            stand.count,
            stand.safer_count,
            plan.hectares * stand.count / (plan.count or 1),
            words(stand.tree.basis),
            words(stand.tree.source),
        ]
        for stand in plan.stands
    ]
    return Export(_("Planting plan"), headers, rows)


def catalogue_table(trees: Iterable[Tree]) -> Export:
    headers = [_("Species"), _("Scientific name"), _("Family"), _("trees/kg"), _("One tree holds")]
    rows: list[list[Cell]] = [
        [
            words(t.name),
            t.scientific_name,
            t.family,
            t.trees_per_kg,
            t.kg_per_tree,
            words(t.derivation),
            ", ".join(t.lenders),
            words(t.basis),
            words(t.source),
        ]
        for t in trees
    ]
    return Export(
        _("Species"), [*headers, _("How the value was found"), "", _("Basis"), _("Source")], rows
    )
