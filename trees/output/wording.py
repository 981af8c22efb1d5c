"""Sentences about a plan that the result, the planner, the printout and the spreadsheet share."""

from collections.abc import Iterator

from django.utils.translation import gettext as _

from actcalc.i18n.formatting import (
    area,
    full_stop,
    mass,
    mass_range,
    number,
    quantity,
    sentence,
    words,
)
from actcalc.method.words import N_, NN_
from actcalc.reference import countries
from trees.method.forecast import Forecast, Year
from trees.method.growth import MAX_YEARS
from trees.method.planting import Plan, Stand
from trees.method.species import Tree

GROWTH_LIMITS = (
    N_("Carbon follows the land: planting closer needs more seedlings, and no less land."),
    N_(
        "Ordinary deaths and thinning are in the curves. Soil, harvest and fire are not. The range "
        "holds 8 stands in 10."
    ),
)

PROMISE = NN_(
    "%(count)s %(species)s seedling on %(land)s takes up %(mass)s %(period)s.",
    "%(count)s %(species)s seedlings on %(land)s take up %(mass)s %(period)s.",
)


def period_name(within_years: int) -> str:
    if not within_years:
        return _("By the published method")
    return _("Within %(years)s") % {"years": quantity(within_years, "years")}


def period(subject: Plan | Tree) -> str:
    """To follow a count of trees."""
    if not subject.period_years:
        return _("over no known period")
    years = {"years": quantity(subject.period_years, "years")}
    if isinstance(subject, Plan) and subject.within_years:
        return _("within %(years)s") % years
    return _("over about %(years)s") % years


def tree_count(plan: Plan, count: int | None = None) -> str:
    return quantity(
        plan.count if count is None else count, "seedlings" if plan.within_years else "trees"
    )


def promise(plan: Plan) -> str:
    """The plan in one sentence, for a sponsor."""
    details = {
        "species": _in_a_sentence(plan.stands[0].tree) if len(plan.stands) == 1 else _("assorted"),
        "land": area(plan.hectares),
        "mass": mass(plan.kg),
        "period": period(plan),
    }
    return sentence(PROMISE, count=plan.count, **details)


def likely_mass(ahead: Forecast) -> str:
    return _span(ahead.at_the_date)


def forecast_rows(ahead: Forecast) -> list[tuple[str, str, str]]:
    return [(str(year.age), mass(year.kg), _span(year)) for year in ahead.every_fifth_year]


def _span(year: Year) -> str:
    low, high = mass_range(year.low_kg, year.high_kg)
    return _("%(low)s to %(high)s") % {"low": low, "high": high}


def early_and_late(ahead: Forecast) -> str:
    years = {"early": ahead.early_year, "late": ahead.late_year or MAX_YEARS}
    if ahead.late_year is None:
        return (
            _("A good site gets there in year %(early)s, and a poor one not in %(late)s years.")
            % years
        )
    return _("A good site gets there in year %(early)s, and a poor one in year %(late)s.") % years


def growth_sum(stand: Stand, plan: Plan) -> str:
    assert stand.tree.growth
    per_ha = quantity(stand.tree.growth.t_co2_per_ha(plan.within_years), N_("t CO2/ha"), 5)
    takes = f" ÷ {number(plan.survival_pct)}%" if plan.survival_pct != 100 else ""
    tonnes, hectares = quantity(stand.kg / 1000, "t", 5), quantity(stand.hectares or 0, "ha", 4)
    land = f"{tonnes} ÷ {per_ha}{takes} = {hectares}"
    density = quantity(plan.density_of(stand.tree), "trees a hectare")
    return f"{land}; × {density} → {tree_count(plan, stand.count)} {period(plan)}"


def invasive(tree: Tree) -> str:
    where = ", ".join(map(countries.in_a_sentence, tree.invasive_in))
    return _("It is listed as invasive in %(countries)s.") % {"countries": where} if where else ""


def species_cautions(tree: Tree, within_years: int) -> Iterator[str]:
    if tree.invasive_in:
        yield invasive(tree)
    if tree.note:
        yield full_stop(words(tree.note))
    if within_years and tree.growth and not tree.growth.is_supported_at(within_years):
        text = _("Its plots reach only the age of %(age)s. Past that, its curve is a guess.")
        yield text % {"age": tree.growth.curve.supported_to_age}
    if not within_years and tree.times_its_curve:
        text = _(
            "Its published value is %(times)s times what its growth curve gives in %(years)s "
            "years, so too few trees are counted."
        )
        yield text % {"times": number(tree.times_its_curve, 1), "years": MAX_YEARS}


def plan_cautions(plan: Plan) -> list[str]:
    names_by_text: dict[str, list[str]] = {}
    for stand in plan.stands:
        if text := " ".join(species_cautions(stand.tree, plan.within_years)):
            names_by_text.setdefault(text, []).append(words(stand.tree.name))
    return [f"{', '.join(names)}: {text}" for text, names in names_by_text.items()]


def _in_a_sentence(tree: Tree) -> str:
    """“teak”, but “Korean pine”: a name of one word is no proper noun."""
    name = words(tree.name)
    return name if " " in name else name.lower()
