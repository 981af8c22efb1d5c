"""An event's lines under the nine categories of Net Zero Carbon Events."""

from collections.abc import Iterable
from dataclasses import dataclass

from actcalc.method.words import N_
from emissions.method.choices import Category
from emissions.method.lines import Line, kg_by_category

NINE = {
    N_("Production and materials"): [Category.ITEMS],
    N_("Freight"): [Category.FREIGHT],
    N_("Food"): [Category.FOOD],
    N_("Travel to the destination"): [Category.JOURNEYS],
    N_("Local transport"): [Category.TRANSPORT],
    N_("Accommodation"): [Category.LODGING],
    N_("Energy and water"): [Category.ENERGY, Category.WATER],
    N_("Waste"): [Category.TRASH],
    N_("Digital"): [Category.ONLINE],
}


@dataclass(frozen=True)
class Heading:
    label: str
    category: Category
    kg: float | None
    """None where nothing was measured, which is not the same as zero."""
    share: float
    length: float


def nine_categories(lines: Iterable[Line]) -> list[Heading]:
    """The measured ones first, the largest on top."""
    kg = kg_by_category(lines)
    sums = {label: [kg[part] for part in parts if part in kg] for label, parts in NINE.items()}
    total, largest = sum(kg.values()) or 1, max(map(sum, sums.values())) or 1
    headings = [
        Heading(
            label,
            NINE[label][0],
            sum(parts) if parts else None,
            sum(parts) / total,
            sum(parts) / largest,
        )
        for label, parts in sums.items()
    ]
    return sorted(headings, key=lambda heading: (heading.kg is None, -heading.share))
