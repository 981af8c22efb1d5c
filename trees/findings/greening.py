import math
from collections.abc import Callable, Iterable, Iterator

from django.utils.translation import gettext as _

from actcalc.i18n.formatting import mass, number, sentence, words
from actcalc.method.words import NN_
from actcalc.output import charts
from actcalc.output.exports import Cell
from trees import catalogue
from trees.findings.parts import Bars, Curve, Fact, Findings, Grid, coefficients_of
from trees.forms.greening import class_name
from trees.method.greening import StreetTree
from trees.method.greening_project import Credits, Project, project_credits

PERIOD = NN_("Over one year.", "Over %(count)s years.")


def greening_findings(project: Project) -> Findings:
    found = project_credits(project, catalogue.coefficients())
    absorbed, net = found.absorbed, found.net
    period = sentence(PERIOD, count=found.years)
    names = [class_name(each.tree.kind, each.tree.size) for each in found.classes]
    ages = sorted({round(found.years * step / 20) for step in range(21)})
    both = [_("Survivors only, t"), _("All trees, t")]
    by_class: list[list[Cell]] = [
        [
            name,
            c.count,
            c.tree.removal_rate,
            c.tree.height_m(found.years),
            c.survivors_t,
            c.all_trees_t,
        ]
        for name, c in zip(names, found.classes, strict=True)
    ]
    return Findings(
        facts=[
            Fact(_("Held by the survivors"), f"{mass(1000 * absorbed.survivors_t)} CO₂", period),
            Fact(
                _("Net credits"),
                mass(1000 * net.survivors_t),
                _("Survivors, less the project’s own emissions."),
            ),
            Fact(
                _("Counting all trees"),
                mass(1000 * absorbed.all_trees_t),
                _("That is %(mass)s after the project’s own emissions.")
                % {"mass": mass(1000 * net.all_trees_t)},
            ),
        ],
        notices=[_("These are estimates, not certified credits.")]
        + [_("The project emits more than its surviving trees hold.")] * (net.survivors_t < 0),
        bars=[
            Bars(
                _("Held by the survivors"),
                [
                    (n, c.survivors_t, mass(1000 * c.survivors_t))
                    for n, c in zip(names, found.classes, strict=True)
                ],
            )
        ],
        curves=list(_curves(found, names, ages)),
        grids=[
            Grid(
                _("By class"),
                [_("Class"), _("Trees"), _("Removed each year"), _("Final height, m"), *both],
                by_class,
            ),
            Grid(
                _("Credits"),
                [_("Stakeholder"), _("Years in their care"), *both],
                _credit_rows(project, found),
            ),
            Grid(
                _("The chart as a table"),
                [
                    _("Class"),
                    _("Years after planting"),
                    f"{_('Height')}, m",
                    _("Still standing, %"),
                    *both,
                ],
                _curve_rows(found, names, ages),
                True,
            ),
        ],
        limits=[
            _(
                "A tree’s CO₂ follows from its height and diameter. Survivors only is that, times "
                "the share still standing at the end. All trees adds what each removed tree held "
                "when it was removed."
            ),
            _(
                "The trunk is taken for a full cylinder, and felled trees are credited in “all "
                "trees”. These tonnes are generous, and cannot be compared with the species’ "
                "values."
            ),
            _("The growth curves and the usual removal rates are those of street trees in Japan."),
            _(
                "For an evergreen shrub the paper prints 0.0468 t for all trees, where its "
                "formula gives 0.0422 t: one term of its Table 14 is ten times too large."
            ),
        ],
        figures=coefficients_of("greening"),
    )


def _credit_rows(project: Project, found: Credits) -> Iterator[list[Cell]]:
    yield [_("Absorbed"), None, found.absorbed.survivors_t, found.absorbed.all_trees_t]
    yield [_("The project’s own emissions"), None, -project.emissions_t, -project.emissions_t]
    yield [_("Net credits"), found.years, found.net.survivors_t, found.net.all_trees_t]
    for share in found.shares:
        yield [share.name or _("Not assigned"), share.years, share.survivors_t, share.all_trees_t]


def _curves(found: Credits, names: list[str], ages: list[int]) -> Iterator[Curve]:
    def series(label: str, value: Callable[[float], float], ages: Iterable[float]) -> charts.Series:
        return charts.Series(label, [(age, value(age)) for age in ages])

    def total(measure: Callable[[StreetTree, float], float]) -> Callable[[float], float]:
        return lambda age: sum(each.count * measure(each.tree, age) for each in found.classes)

    trees = dict(zip(names, (each.tree for each in found.classes), strict=True))
    yearly, x_title = range(found.years + 1), _("Years after planting")
    heights = [series(name, tree.height_m, yearly) for name, tree in trees.items()]
    by_rate = {tree.removal_rate: tree for tree in trees.values()}
    standing = [
        series(
            _("%(rate)s removed each year") % {"rate": number(rate, 3)}, tree.standing_pct, yearly
        )
        for rate, tree in by_rate.items()
    ]
    totals = [
        series(_("Survivors only"), total(StreetTree.survivors_t), yearly),
        series(_("All trees"), total(StreetTree.all_trees_t), ages),
    ]
    yield Curve(
        _("CO₂ held"), charts.line_chart(totals, x_title, "t CO₂"), list(_falls(found, totals[0]))
    )
    yield Curve(_("Height"), charts.line_chart(heights, x_title, "m"))
    yield Curve(_("Still standing"), charts.line_chart(standing, x_title, "%"))


def _falls(found: Credits, survivors: charts.Series) -> Iterator[str]:
    """Why the curve goes down, where it does."""
    trees = (each.tree for each in found.classes if each.count)
    shrinking = [(age, t) for t in trees if (age := t.shrinks_at) and age <= found.years]
    if shrinking:
        age, tree = shrinking[0]
        yield _(
            "The step at year %(year)s comes from the paper’s formula: a medium tree grows like a "
            "tall one until then, and is then set back to %(height)s m. No tree does that. Tick "
            "“%(option)s” to remove the step."
        ) % {
            "year": math.ceil(age),
            "height": number(tree.height_m(age)),
            "option": words(Project.model_fields["cap_medium"].title or ""),
        }
    (_year, before), (_year, last) = survivors.points[-2:]
    if last < before and not any(math.ceil(age) == found.years for age, _tree in shrinking):
        yield _("In the end the survivors hold less each year: removals outpace their growth.")


def _curve_rows(found: Credits, names: list[str], ages: list[int]) -> Iterator[list[Cell]]:
    for name, each in zip(names, found.classes, strict=True):
        tree = each.tree
        for age in ages[::2]:
            tonnes = (each.count * tree.survivors_t(age), each.count * tree.all_trees_t(age))
            yield [name, age, tree.height_m(age), tree.standing_pct(age), *tonnes]
