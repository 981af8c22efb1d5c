"""The species and coefficients, cached as the frozen values that the arithmetic takes."""

from dataclasses import replace

from actcalc.i18n import languages
from actcalc.method.figures import Basis, Figures
from actcalc.reference import worker_cache
from trees.method.alternatives import Yields, yields
from trees.method.densities import Densities, Known
from trees.method.inventory import Removal, forest_removal
from trees.method.planting import Nursery, PlanChoice
from trees.method.species import Derivation, Kinship, Taxon, Tree, borrow
from trees.method.stands import Approach, ForestFactors, Inventory
from trees.method.uptake import cumulative_shares
from trees.models import Coefficient, ForestFactor, Planting, Species, WoodDensity


@worker_cache.cached
def coefficients() -> Figures:
    return Figures({row.key: row.as_figure() for row in Coefficient.objects.all()})


@worker_cache.cached
def species_rows() -> dict[str, Species]:
    rows = Species.objects.prefetch_related("uptake_curves__points")
    return {row.slug: row for row in rows}


@worker_cache.cached
def trees() -> dict[str, Tree]:
    """Every species on offer: it has a value, its own or borrowed, and is not retired."""
    valued = (as_tree(row) for row in species_rows().values() if not row.is_retired)
    return {tree.slug: tree for tree in valued if tree}


@worker_cache.cached
def nursery(country: str) -> Nursery:
    """What is planted in `country`; where nothing is on record, the whole list."""
    plantings = [
        planting
        for planting in Planting.objects.filter(country=country).select_related("species")
        if planting.species.slug in trees()
    ]
    offered = tuple(
        replace(trees()[planting.species.slug], unconfirmed=not planting.is_confirmed)
        for planting in plantings
    ) or tuple(trees().values())
    defaults = [
        *(planting.species.slug for planting in plantings if planting.is_default),
        *(tree.slug for tree in offered if species_rows()[tree.slug].is_fallback),
        *(tree.slug for tree in offered),
        "",
    ]
    figures = coefficients()
    return Nursery(offered, defaults[0], figures["planting.survival"], figures["planting.density"])


def nursery_for(country: str, choice: PlanChoice) -> Nursery:
    """The country's nursery, and any species from elsewhere that was asked for by name."""
    local = nursery(country)
    named = [choice.species or "", *(choice.mix or ())]
    guests = [trees()[s] for s in dict.fromkeys(named) if s in trees() and not local.find(s)]
    if not guests:
        return local
    return replace(local, trees=(*local.trees, *(replace(t, unconfirmed=True) for t in guests)))


@worker_cache.cached
def other_yields() -> Yields:
    return yields(coefficients())


@worker_cache.cached
def forest_factors() -> dict[str, list[ForestFactors]]:
    """By country; the IPCC's are under ""."""
    by_country: dict[str, list[ForestFactors]] = {}
    for row in ForestFactor.objects.all():
        by_country.setdefault(row.country_id or "", []).append(row.as_factors())
    return by_country


def removal(inventory: Inventory, approach: Approach) -> Removal:
    national, ipcc = (forest_factors().get(code, []) for code in (inventory.country, ""))
    return forest_removal(inventory, approach, national, ipcc, coefficients())


@worker_cache.cached
def densities() -> Densities:
    known = [
        Known(
            tuple(filter(None, [r.scientific_name, r.accepted_name])),
            r.family,
            r.g_per_cm3,
            r.is_for_species,
        )
        for r in WoodDensity.objects.all()
    ]
    rows = species_rows().values()
    local = ForestFactor.objects.exclude(local_name="").values_list("local_name", "name")
    common_names = dict(local) | {
        name: row.scientific_name
        for row in rows
        if row.common_name
        for name in languages.in_each(row.common_name)
    }
    return Densities(known, {row.genus: row.family for row in rows}, common_names)


def as_tree(row: Species) -> Tree | None:
    """None for a species with no value and no relative close enough to lend one."""
    names = (row.slug, row.scientific_name, row.common_name, row.family)
    if row.trees_per_kg is not None:
        found = (Derivation(row.derivation), Kinship(row.kinship), Basis(row.basis), row.source)
        return Tree(*names, row.trees_per_kg, *found, uptake=_uptake(row))
    loan = borrow(row.taxon, _lenders(row), Kinship(row.may_borrow_from))
    if not loan:
        return None
    lent = (Derivation.BORROWED, loan.kinship, Basis(row.basis), row.source)
    return Tree(*names, loan.trees_per_kg, *lent, lenders=loan.lenders, uptake=_uptake(row))


def _lenders(borrower: Species) -> list[tuple[Taxon, float]]:
    # A retired species still lends: retiring it says nothing against its value.
    return [
        (row.taxon, row.trees_per_kg)
        for row in species_rows().values()
        if row.trees_per_kg is not None and row.pk != borrower.pk
    ]


def _uptake(row: Species) -> tuple[tuple[int, float], ...]:
    series = [
        [(point.age_years, point.t_co2_per_ha_per_year) for point in curve.points.all()]
        for curve in (row.uptake_curves.all() if row.pk else ())
    ]
    period_years = round(coefficients()["planting.period"].value)
    return cumulative_shares([points for points in series if points], period_years)
