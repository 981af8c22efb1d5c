from collections.abc import Iterable

from django.utils.translation import gettext as _

from actcalc.i18n.formatting import mass, message, number, sentence, words
from actcalc.method.problems import Problem
from actcalc.method.words import NN_
from actcalc.output.exports import Cell
from trees import catalogue
from trees.findings.parts import Bars, Fact, Findings, Grid, coefficients_of
from trees.findings.sheet_notes import stock_notes
from trees.method.heights import HeightFrom
from trees.method.measured import CarbonStock, Estimated, Flag, Measured, carbon_stock

EXAMPLE = [
    Measured(2, "Tectona grandis", 24.5, 18),
    Measured(3, "Tectona grandis", 19, 15.5),
    Measured(4, "Hopea odorata", 31, 21),
    Measured(5, "Rhizophora apiculata", 15, None),
    Measured(6, "Mangifera indica", 22, 11),
]
DENSITY_ASSUMED = NN_(
    "One tree has no known wood density, and takes the assumed %(density)s g/cm³.",
    "%(count)s trees have no known wood density, and take the assumed %(density)s g/cm³.",
)
TO_CHECK = NN_("One row needs checking.", "%(count)s rows need checking.")


def measured_findings(trees: Iterable[Measured], notes: list[str]) -> Findings:
    figures = catalogue.coefficients()
    stock = carbon_stock(trees, catalogue.densities(), figures)
    total, flagged, unnamed = stock.total, stock.flagged, _("No species given")
    masses = [_("Above ground, kg"), _("Roots, kg"), "kg CO₂"]
    by_species: Iterable[list[Cell]] = (
        [
            name or unnamed,
            each.estimated,
            *([each.agb_kg, each.roots_kg, each.co2_kg] if each.estimated else [None] * 3),
            each.default_density,
            each.estimated_height,
        ]
        for name, each in stock.by_species.items()
    )
    tree_headers = [_("Row"), _("Species"), f"{_('Diameter')}, cm", f"{_('Height')}, m"]
    tree_headers += [_("Height from"), _("Trees"), f"{_('Wood density')}, g/cm³"]
    tree_headers += [_("Density from"), *masses, _("Note")]
    remarks: Iterable[list[Cell]] = ([str(e.tree.row), e.tree.species, remark(e)] for e in flagged)
    largest = [(name, each) for name, each in stock.by_species.items() if each.estimated][:8]
    notes = [*stock_notes(stock), *notes]
    if total.default_density:
        density = figures["measured.default_density"].value
        notes.append(sentence(DENSITY_ASSUMED, count=total.default_density, density=density))
    return Findings(
        facts=[
            *_held(stock),
            Fact(
                _("Trees counted"),
                f"{number(total.estimated)} / {number(total.trees)}",
                sentence(TO_CHECK, count=len(flagged)) if flagged else _("No row needs checking."),
            ),
        ],
        notices=notes,
        bars=[
            Bars(
                _("CO₂ by species"),
                [(name or unnamed, t.co2_kg, mass(t.co2_kg)) for name, t in largest],
            )
        ]
        if largest
        else [],
        grids=[
            *(
                [Grid(_("Rows to check"), [_("Row"), _("Species"), _("Note")], remarks)]
                if flagged
                else []
            ),
            Grid(
                _("By species"),
                [
                    _("Species"),
                    _("Trees counted"),
                    *masses,
                    _("With the assumed density"),
                    _("With an estimated height"),
                ],
                by_species,
            ),
            Grid(_("By tree"), tree_headers, (_tree_row(each, stock) for each in stock.rows), True),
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
                "On 83 weighed trees of tropical Asia it gave 1.30 times the real mass at the "
                "median, and 1.54 times on the 38 from Philippine plantations. Expect it to run "
                "high on young planted trees."
            ),
            _(
                "A sapling measured at the ground has an equation of its own, fitted on saplings "
                "in Borneo. Each of a tree’s stems is estimated, and they are summed. Dead and "
                "felled trees, palms and bamboos are listed and not counted."
            ),
            _(
                "Wood density is taken from your sheet, or else by species, genus or family from "
                "the Global Wood Density Database (Zanne et al. 2009)."
            ),
            _("This is what the trees hold now, not what they take up in a year."),
        ],
        figures=coefficients_of("measured"),
    )


def _held(stock: CarbonStock) -> list[Fact]:
    total = stock.total
    if not total.estimated:
        return [Fact(_("Held today"), _("Not estimated"))]
    mark = _("With estimated heights.") if total.estimated_height else ""
    return [
        Fact(_("Held today"), f"{mass(total.co2_kg)} CO₂", mark),
        Fact(_("Dry mass above ground"), mass(total.agb_kg)),
    ]


def remark(each: Estimated) -> str:
    if each.flag is not Flag.UNREADABLE:
        return words(each.flag) if each.flag else ""
    cause = message(Problem.from_stored(each.tree.problem or each.tree.unreadable))
    return f"{words(each.flag)} {cause}"


def _tree_row(each: Estimated, stock: CarbonStock) -> list[Cell]:
    tree, wood = each.tree, each.wood
    height_from = HeightFrom.SHEET if tree.height_m else None
    if each.estimated_height_m and stock.heights:
        height_from = stock.heights.found
    takes_density = not tree.is_at_ground and not wood.is_palm_or_bamboo
    notes = [remark(each)]
    if tree.is_at_ground:
        notes.append(_("Measured at the ground."))
    if tree.other_stems_cm:
        stems = " + ".join(
            number(stem, 4) for stem in (tree.diameter_cm or 0, *tree.other_stems_cm)
        )
        notes.append(_("Its stems measure %(sizes)s cm.") % {"sizes": stems})
    return [
        str(tree.row),
        tree.species,
        tree.diameter_cm,
        round(each.estimated_height_m, 2) if each.estimated_height_m else tree.height_m,
        words(height_from or ""),
        tree.trees,
        *([wood.g_per_cm3, words(wood.found)] if takes_density else [None, ""]),
        each.agb_kg,
        each.roots_kg,
        each.co2_kg,
        " ".join(filter(None, notes)),
    ]
