"""What an edition with figures for single countries says about one of them."""

from collections.abc import Sequence

from actcalc.reference import worker_cache
from emissions import editions
from emissions.method.categories import Category
from emissions.method.lines import Line, total_kg
from emissions.method.person import Person
from emissions.method.person_lines import person_lines
from emissions.models import Edition

AVERAGES = {
    Category.FOOD: "food.omnivorous",
    Category.TRASH: "trash.average",
    Category.ELECTRICITY: "electricity.average",
    Category.FUEL: "fuel.average",
}


@worker_cache.cached
def national_categories(edition: Edition) -> set[Category]:
    """Those in which at least one country has an average of its own."""
    layers = [editions.own_rows(each) for each in editions.lineage(edition)]
    keys = {key for rows in layers for country in rows if country for key in rows[country]}
    return {category for category, key in AVERAGES.items() if key in keys}


def own_categories(edition: Edition, country: str) -> set[Category]:
    factors = editions.factors(edition, country)
    return {category for category, key in AVERAGES.items() if factors[key].country}


def not_national(edition: Edition, country: str, lines: Sequence[Line]) -> tuple[Category, ...]:
    """A bill or a named fuel needs no average."""
    lacking = national_categories(edition) - own_categories(edition, country)
    averaged = (x.category for x in lines if x.item == "level" or x.category is Category.FOOD)
    return tuple(category for category in averaged if category in lacking)


@worker_cache.cached
def default_year(edition: Edition, country: str) -> tuple[Line, ...]:
    return person_lines(Person(), editions.factors(edition, country))


def country_average_kg(edition: Edition, country: str) -> float | None:
    return total_kg(default_year(edition, country)) if own_categories(edition, country) else None
