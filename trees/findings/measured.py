from collections.abc import Iterable

from django.utils.translation import gettext as _

from actcalc.i18n.formatting import mass, message, number, words
from actcalc.method.problems import Problem
from actcalc.output.exports import Cell
from trees import catalogue
from trees.findings.parts import Bars, Fact, Findings, Grid, coefficients_of
from trees.method.measured import Estimated, Measured, carbon_stock

EXAMPLE = [
    Measured(2, "Tectona grandis", 24.5, 18),
    Measured(3, "Tectona grandis", 19, 15.5),
    Measured(4, "Hopea odorata", 31, 21),
    Measured(5, "Rhizophora apiculata", 15, None),
    Measured(6, "Mangifera indica", 22, 11),
]


def measured_findings(trees: Iterable[Measured], notes: list[str]) -> Findings:
    figures = catalogue.coefficients()
    stock = carbon_stock(trees, catalogue.densities(), figures)
    total, flagged, unnamed = stock.total, stock.flagged, _("No species given")
    masses = [_("Above ground, kg"), _("Roots, kg"), "kg CO₂"]
    by_species: Iterable[list[Cell]] = (
        [
            name or unnamed,
            each.trees,
            *([each.agb_kg, each.roots_kg, each.co2_kg] if each.estimated else [None] * 3),
            each.default_density,
        ]
        for name, each in stock.by_species.items()
    )
    tree_headers = [_("Row"), _("Species"), f"{_('Diameter')}, cm", f"{_('Height')}, m", _("Trees")]
    tree_headers += [f"{_('Wood density')}, g/cm³", _("Density from"), *masses, _("Note")]
    remarks: Iterable[list[Cell]] = ([str(e.tree.row), e.tree.species, remark(e)] for e in flagged)
    largest = [(name, each) for name, each in stock.by_species.items() if each.estimated][:8]
    if total.default_density:
        default = {
            "count": number(total.default_density),
            "density": number(figures["measured.default_density"].value),
        }
        notes = [
            *notes,
            _(
                "Trees with no known wood density, which take the assumed %(density)s g/cm³: "
                "%(count)s."
            )
            % default,
        ]
    return Findings(
        facts=[
            Fact(_("Held today"), f"{mass(total.co2_kg)} CO₂"),
            Fact(_("Dry mass above ground"), mass(total.agb_kg)),
            Fact(
                _("Trees counted"),
                f"{number(total.estimated)} / {number(total.trees)}",
                _("Rows to check: %(count)s.") % {"count": number(len(flagged))},
            ),
        ],
        notices=notes,
        bars=[
            Bars(
                _("CO₂ by species"),
                [(name or unnamed, t.co2_kg, mass(t.co2_kg)) for name, t in largest],
            )
        ],
        grids=[
            *(
                [Grid(_("Rows to check"), [_("Row"), _("Species"), _("Note")], remarks)]
                if flagged
                else []
            ),
            Grid(
                _("By species"),
                [_("Species"), _("Trees"), *masses, _("With the assumed density")],
                by_species,
            ),
            Grid(_("By tree"), tree_headers, map(_tree_row, stock.rows), True),
        ],
        limits=[
            _(
                "Dry mass above ground is a × (density × diameter² × height) to the power b. For "
                "a mangrove it is a × density × diameter to the power b, with an equation of its "
                "own for the roots. CO₂ is the whole dry mass × the carbon share × 44/12."
            ),
            _(
                "The general equation was fitted on tropical trees. On 1,162 felled and weighed "
                "temperate trees it gave 1.15 times the real mass at the median."
            ),
            _(
                "Wood density is taken from your sheet, or else by species, genus or family from "
                "the Global Wood Density Database (Zanne et al. 2009)."
            ),
            _("This is what the trees hold now, not what they take up in a year."),
        ],
        figures=coefficients_of("measured"),
    )


def remark(each: Estimated) -> str:
    cause = message(Problem.from_stored(each.tree.problem or each.tree.unreadable))
    return f"{words(each.flag)} {cause}".strip() if each.flag else ""


def _tree_row(each: Estimated) -> list[Cell]:
    tree, wood = each.tree, each.wood
    sizes = (tree.diameter_cm, tree.height_m, tree.trees, wood.g_per_cm3)
    return [
        str(tree.row),
        tree.species,
        *sizes,
        words(wood.found),
        each.agb_kg,
        each.roots_kg,
        each.co2_kg,
        remark(each),
    ]
