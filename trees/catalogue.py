"""The species and coefficients, cached as the frozen values that the arithmetic takes."""

from collections.abc import Mapping
from dataclasses import replace

from actcalc.i18n import languages
from actcalc.method.figures import Basis, Figures
from actcalc.reference import worker_cache
from trees.method.alternatives import Yields, yields
from trees.method.densities import Densities, Known
from trees.method.density_table import density_table
from trees.method.growth import Growth, Match
from trees.method.inventory import Removal, forest_removal
from trees.method.nursery import Nursery, PlanChoice
from trees.method.species import Derivation, Kinship, Taxon, Tree, borrow
from trees.method.stands import Approach, ForestFactors, Inventory
from trees.method.uptake import STEP_YEARS, cumulative_shares
from trees.models import Coefficient, ForestFactor, Planting, Species, WoodDensity


@worker_cache.cached
def coefficients() -> Figures:
    return Figures({row.key: row.as_figure() for row in Coefficient.objects.all()})


@worker_cache.cached
def species_rows() -> dict[str, Species]:
    rows = Species.objects.prefetch_related("uptake_curves__points")
    return {row.slug: row for row in rows}


def local_names(slug: str) -> Mapping[str, str]:
    return species_rows()[slug].local_names if slug in species_rows() else {}


@worker_cache.cached
def plantings() -> list[Planting]:
    return list(Planting.objects.select_related("species", "curve").order_by("pk"))


@worker_cache.cached
def offered() -> dict[str, Tree]:
    """Every species that can be counted either way, as it is offered where no country is named."""
    described = (anywhere(row) for row in species_rows().values() if not row.is_retired)
    return {tree.slug: tree for tree in described if tree}


@worker_cache.cached
def trees() -> dict[str, Tree]:
    """Those on offer that have a published value, their own or borrowed."""
    return {slug: tree for slug, tree in offered().items() if tree.trees_per_kg}


@worker_cache.cached
def nursery(country: str) -> Nursery:
    """What is planted in `country`; where nothing is on record, the whole list."""
    here = [p for p in plantings() if p.country_id == country and p.species.slug in offered()]
    local = [tree for tree in map(in_country, here) if tree]
    if not any(tree.trees_per_kg for tree in local):
        slugs = {tree.slug for tree in local}
        local += [tree for tree in offered().values() if tree.slug not in slugs]
    valued = tuple(tree for tree in local if tree.trees_per_kg)
    harmless = [tree.slug for tree in valued if not tree.invasive_in]
    defaults = [
        *(p.species.slug for p in here if p.is_default and p.species.slug in harmless),
        *(slug for slug in harmless if species_rows()[slug].is_fallback),
        *harmless,
        "",
    ]
    figures, growth_only = coefficients(), tuple(t for t in local if not t.trees_per_kg)
    return Nursery(
        valued, defaults[0], figures["planting.survival"], figures["planting.density"], growth_only
    )


def nursery_for(country: str, choice: PlanChoice) -> Nursery:
    """The country's nursery, and any species from elsewhere that was asked for by name."""
    local = nursery(country)
    named = dict.fromkeys([choice.species or "", *(choice.mix or ())])
    guests = [
        replace(offered()[s], unconfirmed=True)
        for s in named
        if s in offered() and not local.find(s)
    ]
    return replace(
        local,
        trees=(*local.trees, *(tree for tree in guests if tree.trees_per_kg)),
        growth_only=(*local.growth_only, *(tree for tree in guests if not tree.trees_per_kg)),
    )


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
        name: row.scientific_name for row in rows for name in names_in_every_language(row)
    }
    return Densities(known, {row.genus: row.family for row in rows}, common_names, density_table())


def names_in_every_language(row: Species) -> list[str]:
    shipped = languages.in_each(row.common_name) if row.common_name else ()
    return [*shipped, *row.local_names.values()]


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


def in_country(planting: Planting) -> Tree | None:
    row = species_rows()[planting.species.slug]
    tree = as_tree(row)
    growth = _growth(planting, tree)
    if not (tree or growth):
        return None
    names = (row.slug, row.scientific_name, row.common_name, row.family)
    return replace(
        tree
        or Tree(*names, None, Derivation.BORROWED, Kinship.SPECIES, Basis(row.basis), row.source),
        unconfirmed=not planting.is_confirmed,
        growth=growth,
        note=planting.note,
        invasive_in=(planting.country_id,) * planting.is_invasive,
    )


def anywhere(row: Species) -> Tree | None:
    """With the curve of its first country, and only the note that all its countries share."""
    own = [planting for planting in plantings() if planting.species_id == row.pk]
    first = next((planting for planting in own if planting.curve), None)
    tree = in_country(first) if first else as_tree(row)
    notes = {planting.note for planting in own}
    return tree and replace(
        tree,
        unconfirmed=False,
        note=notes.pop() if len(notes) == 1 else "",
        invasive_in=tuple(planting.country_id for planting in own if planting.is_invasive),
    )


def _growth(planting: Planting, valued: Tree | None) -> Growth | None:
    if not planting.curve:
        return None
    curve, match = planting.curve.as_curve(), Match(planting.matched_by or Match.FOREST_TYPE)
    if not (planting.keeps_own_uptake and valued and valued.uptake):
        return Growth(curve, match, curve.seedlings_per_ha)
    density = coefficients()["planting.density"].value
    shares = _uptake(species_rows()[valued.slug], step_years=1)
    own = tuple(share * valued.kg_per_tree * density / 1000 for _, share in shares)
    return Growth(curve, match, density, own)


def _lenders(borrower: Species) -> list[tuple[Taxon, float]]:
    # A retired species still lends: retiring it says nothing against its value.
    return [
        (row.taxon, row.trees_per_kg)
        for row in species_rows().values()
        if row.trees_per_kg is not None and row.pk != borrower.pk
    ]


def _uptake(row: Species, step_years: int = STEP_YEARS) -> tuple[tuple[int, float], ...]:
    series = [
        [(point.age_years, point.t_co2_per_ha_per_year) for point in curve.points.all()]
        for curve in (row.uptake_curves.all() if row.pk else ())
    ]
    period_years = round(coefficients()["planting.period"].value)
    return cumulative_shares([points for points in series if points], period_years, step_years)
