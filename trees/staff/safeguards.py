"""What no edit may break, and the values that show what it does."""

from collections.abc import Iterator

from actcalc.i18n import formatting
from actcalc.models import Scope
from actcalc.reference import countries
from actcalc.staff.safeguards import PreviewValue
from trees import catalogue
from trees.findings.inventory import KOREA
from trees.findings.measured import EXAMPLE
from trees.method.glossary import GLOSSARY
from trees.method.greening_project import CLASSES, TreeClass, absorption
from trees.method.growth import USUAL_YEARS
from trees.method.measured import Measured, carbon_stock
from trees.method.nursery import PlanChoice
from trees.method.planting import plan_planting
from trees.method.stands import Approach, ForestType


def unusable_catalogue() -> Iterator[str]:
    for key, entry in GLOSSARY.items():
        if key not in catalogue.coefficients():
            yield f"A formula needs “{entry.label}” ({key})."
            return
    if not catalogue.trees():
        yield "At least one species with a value must stay on offer."


def unusable_defaults() -> Iterator[str]:
    """A default that cannot be counted would be passed over in silence."""
    defaults = [(p.species, f"in {p.country}") for p in catalogue.plantings() if p.is_default]
    defaults += [(row, "elsewhere") for row in catalogue.species_rows().values() if row.is_fallback]
    for species, where in defaults:
        if not species.is_retired and species.slug not in catalogue.trees():
            yield (
                f"{species} cannot be the default {where} with no value, of its own or borrowed. "
                "Give it a value, or choose another default."
            )


def species_values(scope: Scope) -> Iterator[PreviewValue]:
    for tree in catalogue.trees().values():
        gone = f"Visitors would no longer be offered {tree.scientific_name}."
        kg = formatting.number(tree.kg_per_tree, 4)
        lent = f", borrowed from {', '.join(tree.lenders)}" if tree.lenders else ""
        new = f"{tree.scientific_name} would get a value: {kg} kg CO₂ a tree{lent}."
        label = f"One {tree.scientific_name}"
        yield PreviewValue(label, tree.kg_per_tree, "kg CO2", if_gone=gone, if_new=new)
    if scope.species:
        members = {c.code: c.name for c in countries.by_code().values() if c.is_member}
        for code, name in (members | {"": "other countries"}).items():
            nursery = catalogue.nursery(code)
            if (usual := nursery.find(nursery.default)) and usual.trees_per_kg:
                label = f"For a tonne, by the default species in {name}"
                yield PreviewValue(label, 1000 * usual.trees_per_kg, "trees")


def growth_counts(scope: Scope) -> Iterator[PreviewValue]:
    """For the country of an edited assignment; else once for each curve."""
    nursery = catalogue.nursery(scope.country)
    for tree in nursery.countable(USUAL_YEARS):
        plan = plan_planting(
            50_000, PlanChoice(species=tree.slug, within_years=USUAL_YEARS), nursery
        )
        name = tree.scientific_name if scope.country or not tree.growth else tree.growth.curve.name
        label = f"{name}, for 50 t within {USUAL_YEARS} years"
        yield PreviewValue(
            label, plan.count, "seedlings", if_gone=f"{name} would no longer be counted by growth."
        )


def incomplete_forest_factors() -> Iterator[str]:
    for country in {"", KOREA.country, *catalogue.forest_factors()}:
        rows = catalogue.forest_factors().get(country, [])
        for kind in (ForestType.CONIFEROUS, ForestType.DECIDUOUS):
            general = [row for row in rows if row.is_general and row.forest_type is kind]
            if len(general) > 1 or (not general and country in ("", KOREA.country)):
                yield f"{country or 'The IPCC'} needs exactly one row for all its {kind} forest."


def tool_examples(scope: Scope) -> Iterator[PreviewValue]:
    figures, other = catalogue.coefficients(), catalogue.other_yields()
    yield PreviewValue("A young tiny forest", other.forest_kg_per_year, "kg a year")
    for kind, size in CLASSES:
        found = absorption(TreeClass(kind=kind, size=size), figures)
        yield PreviewValue(f"A street tree, {kind}, {size}: all trees", found.all_trees_t, "t CO2")
    for approach in Approach:
        tonnes = catalogue.removal(KOREA, approach).removal_t_co2_per_year
        yield PreviewValue(f"Korea’s forests, {approach.label.lower()}", tonnes, "tonnes a year")
    stock = carbon_stock(EXAMPLE, catalogue.densities(), figures)
    yield PreviewValue("The example field sheet", stock.total.co2_kg, "kg CO2")
    for label, tree in (
        ("A 20 cm tree with no height", Measured(2, "", 20, None)),
        ("A 3 cm sapling, 2.5 m tall", Measured(2, "", 3, 2.5, is_at_ground=True)),
        ("A 3 cm sapling with no height", Measured(2, "", 3, None, is_at_ground=True)),
    ):
        stock = carbon_stock([tree], catalogue.densities(), figures)
        yield PreviewValue(label, stock.total.co2_kg, "kg CO2")
