"""An event's lines under the nine categories of Net Zero Carbon Events."""

from collections.abc import Iterable
from dataclasses import dataclass

from emissions.method.categories import Category
from emissions.method.category_facts import NetZeroHeading
from emissions.method.lines import Line, kg_by_category

NINE = {
    heading: [category for category in Category if category.facts.heading is heading]
    for heading in NetZeroHeading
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
    sums = {heading: [kg[part] for part in parts if part in kg] for heading, parts in NINE.items()}
    total, largest = sum(kg.values()) or 1, max(map(sum, sums.values())) or 1
    headings = [
        Heading(
            heading.label,
            Category(heading),
            sum(parts) if parts else None,
            sum(parts) / total,
            sum(parts) / largest,
        )
        for heading, parts in sums.items()
    ]
    return sorted(headings, key=lambda heading: (heading.kg is None, -heading.share))
