"""What no edit may break, and the values that show what it does."""

from collections.abc import Iterator

from actcalc.models import Scope
from actcalc.staff.safeguards import Reading
from trees import catalogue
from trees.method.glossary import GLOSSARY


def unusable_catalogue() -> Iterator[str]:
    for key, entry in GLOSSARY.items():
        if key not in catalogue.coefficients():
            yield f"A formula needs “{entry.label}” ({key})."
            return
    if not catalogue.trees():
        yield "At least one species with a value must stay on offer."


def species_values(scope: Scope) -> Iterator[Reading]:
    for tree in catalogue.trees().values():
        yield Reading(f"One {tree.scientific_name}", tree.kg_per_tree, "kg CO2")
