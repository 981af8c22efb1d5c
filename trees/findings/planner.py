from dataclasses import replace

from django.utils.translation import gettext as _

from actcalc.i18n.formatting import area, mass, number, quantity, words
from actcalc.method.figures import Basis, Figure
from actcalc.method.words import N_
from trees import catalogue
from trees.findings.parts import Bars, Curve, Fact, Findings, Grid
from trees.method.forecast import forecast
from trees.method.nursery import Nursery, PlanChoice
from trees.method.planting import Plan, plan_of_seedlings, plan_planting
from trees.output import wording
from trees.output.growth_chart import growth_chart, uptake_chart
from trees.output.spreadsheet import plan_table

CHOSEN = N_("Chosen for this plan.")


def planner_plan(
    choice: PlanChoice, tonnes: float | None, seedlings: int | None, nursery: Nursery
) -> Plan:
    if seedlings is None:
        return plan_planting(1000 * (tonnes or 0), choice, nursery)
    return plan_of_seedlings(seedlings, choice, nursery)


def planner_findings(
    choice: PlanChoice, tonnes: float | None, seedlings: int | None, country: str = ""
) -> Findings:
    nursery = catalogue.nursery_for(country, choice)
    plan = planner_plan(choice, tonnes, seedlings, nursery)
    table = plan_table(plan)
    findings = Findings(
        facts=[],
        grids=[
            Grid(
                _("The working"),
                [_("Step"), _("Value")],
                list(zip(table.headers, *table.rows, strict=True)),
                True,
            )
        ],
        limits=[_("We cannot know your soil. Ask a local forester before you order.")],
        figures=[],
        notices=wording.plan_cautions(plan),
    )
    if plan.within_years:
        _by_growth(findings, plan, nursery)
    else:
        _by_published_value(findings, plan, nursery, from_seedlings=seedlings is not None)
    return findings


def _by_published_value(
    findings: Findings, plan: Plan, nursery: Nursery, *, from_seedlings: bool
) -> None:
    tree, published = plan.stands[0].tree, _("By the published method")
    if from_seedlings:
        masses = [(published, plan.kg), (_("Allowing for losses"), plan.surviving_kg)]
        bars = [(label, kg, f"{mass(kg)} CO₂") for label, kg in masses]
    else:
        bars = [
            (published, plan.count, quantity(plan.count, "trees")),
            (_("Safer order"), plan.safer_count, quantity(plan.safer_count, "seedlings")),
        ]
    findings.facts = [Fact(label, text, wording.period(plan)) for label, _size, text in bars]
    findings.facts.append(Fact(_("Land"), area(plan.hectares)))
    findings.bars = [Bars(_("CO₂ held") if from_seedlings else _("Trees"), bars)]
    findings.limits[:0] = [
        _(
            "One %(species)s is taken to hold %(mass)s of CO₂, and %(survival)s in 100 seedlings "
            "to survive."
        )
        % {
            "species": words(tree.name),
            "mass": quantity(tree.kg_per_tree, "kg", 4),
            "survival": number(plan.survival_pct),
        },
        _(
            "Compare with care: some values are for decades of growth, others may be for a single "
            "year."
        ),
    ]
    findings.figures = [
        Figure(tree.slug, tree.name, tree.trees_per_kg or 0, "trees/kg", tree.basis, tree.source),
        _as_used(nursery.survival_pct, plan.survival_pct),
        _as_used(nursery.trees_per_ha, plan.trees_per_ha),
    ]
    if plan.period_years and plan.count:
        findings.figures.append(catalogue.coefficients()["planting.period"])
        findings.curves.append(Curve(_("Trees take their time"), uptake_chart(plan.uptake_kg)))
        headers = [_("Years after planting"), "kg CO₂"]
        findings.grids.append(Grid(_("The chart as a table"), headers, plan.uptake_kg, True))


def _by_growth(findings: Findings, plan: Plan, nursery: Nursery) -> None:
    tree, ahead = plan.stands[0].tree, forecast(plan)
    growth = tree.growth
    assert growth
    findings.facts = [
        Fact(_("To plant"), wording.tree_count(plan), wording.period(plan)),
        Fact(_("Land"), area(plan.hectares), quantity(plan.trees_per_ha, "trees a hectare")),
        Fact(_("CO₂ held"), mass(plan.kg), wording.period(plan)),
        Fact(
            _("The likely range"),
            wording.likely_mass(ahead),
            wording.early_and_late(ahead) if plan.kg else "",
        ),
    ]
    findings.limits[:0] = [
        words(growth.matched_by),
        *map(words, wording.GROWTH_LIMITS),
    ]
    curve = growth.curve
    fitted = (curve.basis, curve.source, curve.url, curve.name)
    centre = (tree.basis, tree.source) if growth.own_t_co2_per_ha else fitted
    density = Figure(
        "planting.density",
        N_("Planting density"),
        growth.seedlings_per_ha,
        "trees a hectare",
        *fitted,
    )
    findings.figures = [
        Figure(
            "growth.held",
            N_("CO₂ held"),
            round(growth.t_co2_per_ha(plan.within_years), 2),
            "t CO2/ha",
            *centre,
        ),
        Figure("growth.low", N_("Likely range, low end"), curve.low_factor, "×", *fitted),
        Figure("growth.high", N_("Likely range, high end"), curve.high_factor, "×", *fitted),
        _as_used(nursery.trees_per_ha if growth.own_t_co2_per_ha else density, plan.trees_per_ha),
    ]
    if plan.kg:
        chart = growth_chart(ahead, _("CO₂ to take up"))
        findings.curves.append(Curve(_("Trees take their time"), chart))
        headers = [
            _("Years after planting"),
            "kg CO₂",
            _("Likely range, low end"),
            _("Likely range, high end"),
        ]
        findings.grids.append(
            Grid(_("The chart as a table"), headers, ahead.every_fifth_year, True)
        )


def _as_used(usual: Figure, value: float) -> Figure:
    """A value that the visitor changed no longer has the usual one's source."""
    if value == usual.value:
        return usual
    return replace(usual, value=value, basis=Basis.ASSUMED, source=CHOSEN, url="", note="")
