from django.utils.translation import gettext as _

from actcalc.i18n.formatting import fixed, mass, number, quantity, words, working
from actcalc.output.exports import Cell
from trees import catalogue
from trees.findings.parts import Bars, Fact, Findings, Grid, coefficients_of
from trees.method.tiny_forest import TinyForests, tiny_forest_uptake
from trees.method.units import CM_IN_AN_INCH


def tiny_forest_findings(given: TinyForests) -> Findings:
    figures = catalogue.coefficients()
    uptake = tiny_forest_uptake(given, figures)
    facts = [
        Fact(_("All the forests, a year"), f"{mass(uptake.kg_per_year)} CO₂"),
        Fact(_("One tree, a year"), quantity(uptake.kg_per_tree_per_year, "kg", 3)),
    ]
    bars = [(_("Taken up"), uptake.kg_per_year)]
    steps: list[list[Cell]] = [
        [words(label), working(step), step.value, words(step.unit)] for label, step in uptake.steps
    ]
    if uptake.share_covered is not None:
        footprint = _("Of %(mass)s a year.") % {"mass": mass(uptake.employee_kg_per_year)}
        facts.append(Fact(_("Share covered"), f"{fixed(100 * uptake.share_covered)}%", footprint))
        facts.append(Fact(_("Forests needed"), number(uptake.forests_needed)))
        bars.append((_("Footprint"), uptake.employee_kg_per_year))
        each = figures["tiny_forest.employee"]
        sum_shown = (
            f"{number(given.employees)} × {quantity(each.value, each.unit)}"
            if given.footprint_t is None
            else ""
        )
        steps.append([_("Footprint"), sum_shown, uptake.employee_kg_per_year, _("kg a year")])
    thin, thick, threshold = (
        figures[f"tiny_forest.{name}"].value for name in ("thin", "thick", "threshold")
    )
    jump = {"drop": fixed(100 * (1 - thick / thin)), "cm": number(threshold * CM_IN_AN_INCH)}
    return Findings(
        facts=facts,
        bars=[Bars(_("CO₂ a year"), [(label, kg, mass(kg)) for label, kg in bars])],
        grids=[
            Grid(_("The nine steps"), [_("Step"), _("The working"), _("Value"), _("Unit")], steps)
        ],
        limits=[
            _(
                "The method changes its coefficient at a diameter of %(cm)s cm, where the "
                "estimate drops by %(drop)s in 100. No tree does that."
            )
            % jump,
            _(
                "On 1,162 felled and weighed temperate trees, the published method gave 1.54 "
                "times the real mass at the median."
            ),
            _(
                "Every tree of a forest is taken to survive and to reach this size. In a dense "
                "planting, most do not."
            ),
        ],
        figures=[
            figure
            for figure in coefficients_of("tiny_forest")
            if figure.key != "tiny_forest.trees" or given.trees_per_forest in (None, figure.value)
        ],
    )
