from collections.abc import Iterable

from django.utils.translation import gettext as _

from actcalc.i18n.formatting import words
from actcalc.output.exports import Cell, Export
from trees.method.growth import USUAL_YEARS
from trees.method.planting import Plan
from trees.method.species import Tree
from trees.output.wording import period, period_name, species_cautions


def plan_table(plan: Plan) -> Export:
    if plan.within_years:
        return _growth_table(plan)
    headers = [_("Species"), _("Scientific name"), f"{_('Share')}, %", "kg CO2", _("trees/kg")]
    headers += [
        _("Trees"),
        _("Safer order"),
        f"{_('Land')}, ha",
        _("Period"),
        _("Basis"),
        _("Source"),
    ]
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
            period(stand.tree),
            words(stand.tree.basis),
            words(stand.tree.source),
        ]
        for stand in plan.stands
    ]
    return Export(_("Planting plan"), headers, rows)


def _growth_table(plan: Plan) -> Export:
    headers = [_("Species"), _("Scientific name"), f"{_('Share')}, %", "kg CO2", _("Period")]
    headers += ["t CO2/ha", _("Land on which the planting takes") + ", %", f"{_('Land')}, ha"]
    headers += [_("Planting density"), _("Seedlings"), _("Likely range, low end") + ", kg CO2"]
    headers += [_("Likely range, high end") + ", kg CO2", _("Growth curve"), _("Source"), _("Note")]
    rows: list[list[Cell]] = [
        [
            words(stand.tree.name),
            stand.tree.scientific_name,
            stand.share_pct,
            stand.kg,
            period(plan),
            growth.t_co2_per_ha(plan.within_years),
            plan.survival_pct,
            stand.hectares,
            plan.density_of(stand.tree),
            stand.count,
            stand.kg * growth.curve.low_factor,
            stand.kg * growth.curve.high_factor,
            words(growth.curve.name),
            words(growth.curve.source),
            " ".join(species_cautions(stand.tree, plan.within_years)),
        ]
        for stand in plan.stands
        if (growth := stand.tree.growth)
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
            t.kg_per_tree if t.trees_per_kg else None,
            words(t.derivation) if t.trees_per_kg else "",
            ", ".join(t.lenders),
            words(t.basis),
            words(t.source),
            t.growth.kg_per_seedling(USUAL_YEARS) if t.growth else None,
            words(t.growth.curve.name) if t.growth else "",
            " ".join(species_cautions(t, 0)),
        ]
        for t in trees
    ]
    headers += [_("How the value was found"), "", _("Basis"), _("Source")]
    headers += [f"kg CO2, {period_name(USUAL_YEARS)}", _("Growth curve"), _("Note")]
    return Export(_("Species"), headers, rows)
