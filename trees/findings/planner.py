from collections.abc import Sequence

from django.utils.translation import gettext as _

from actcalc.i18n.formatting import area, mass, number, quantity, words
from actcalc.output import charts
from trees import catalogue
from trees.findings.parts import Bars, Curve, Fact, Findings, Grid, coefficients_of
from trees.method.planting import Plan, PlanChoice, plan_of_seedlings, plan_planting
from trees.output.spreadsheet import plan_table


def planner_findings(choice: PlanChoice, tonnes: float | None, seedlings: int | None) -> Findings:
    nursery = catalogue.nursery("")
    if seedlings is None:
        plan = plan_planting(1000 * (tonnes or 0), choice, nursery)
        facts = _to_plant(plan)
        bars = [(_("By the published method"), plan.count), (_("Safer order"), plan.safer_count)]
        chart = Bars(_("Trees"), [(label, count, number(count)) for label, count in bars])
    else:
        plan = plan_of_seedlings(seedlings, choice, nursery)
        masses = [
            (_("By the published method"), plan.stands[0].kg),
            (_("Allowing for losses"), plan.surviving_kg),
        ]
        facts = [Fact(label, f"{mass(kg)} CO₂") for label, kg in masses]
        chart = Bars(_("CO₂ held"), [(label, kg, mass(kg)) for label, kg in masses])
    period = (
        _("About %(years)s years") % {"years": plan.period_years}
        if plan.period_years
        else _("Not stated")
    )
    table, tree = plan_table(plan), plan.stands[0].tree
    findings = Findings(
        facts=[*facts, Fact(_("Land"), area(plan.hectares)), Fact(_("Period"), period)],
        bars=[chart],
        grids=[
            Grid(
                _("The working"),
                [_("Step"), _("Value")],
                list(zip(table.headers, *table.rows, strict=True)),
            )
        ],
        limits=[
            _(
                "One %(species)s is taken to hold %(mass)s of CO₂, and %(survival)s in 100 "
                "seedlings to survive."
            )
            % {
                "species": words(tree.name),
                "mass": quantity(tree.kg_per_tree, "kg", 4),
                "survival": number(plan.survival_pct),
            },
            _(
                "Compare with care: some values are for decades of growth, others may be for a "
                "single year."
            ),
            _("We cannot know your soil. Ask a local forester before you order."),
        ],
        figures=coefficients_of("planting"),
    )
    if plan.period_years and plan.count:
        findings.curves.append(Curve(_("Trees take their time"), uptake_chart(plan.uptake_kg)))
        findings.grids.append(
            Grid(
                _("The chart as a table"),
                [_("Years after planting"), "kg CO₂"],
                plan.uptake_kg,
                True,
            )
        )
    return findings


def uptake_chart(kg_by_age: Sequence[tuple[float, float]]) -> str:
    return charts.line_chart(
        [charts.Series(_("CO₂ held"), kg_by_age)], _("Years after planting"), "kg CO₂"
    )


def _to_plant(plan: Plan) -> list[Fact]:
    return [
        Fact(_("By the published method"), quantity(plan.count, "trees")),
        Fact(_("Safer order"), quantity(plan.safer_count, "seedlings")),
    ]
