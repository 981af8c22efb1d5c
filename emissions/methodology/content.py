"""The methodology page's content, drawn from the same code and data as every result."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass

from actcalc.method.figures import Figure, Figures
from actcalc.reference import worker_cache
from emissions import editions
from emissions.method import examples
from emissions.method.categories import TOPICS, Category, Topic
from emissions.method.derived import Derived, derived_values
from emissions.method.event import Event
from emissions.method.footprint import footprint_lines
from emissions.method.glossary import TOPIC_OF
from emissions.method.levels import levels_from
from emissions.method.lines import Line
from emissions.method.person import Person
from emissions.models import Consumption, Edition, Factor
from emissions.staff.factor_rows import rows_in_force


@dataclass(frozen=True)
class Listed:
    row: Factor
    by_country: list[Factor]


@dataclass(frozen=True)
class CountryTable:
    rows: list[Consumption]
    levels: tuple[float, float, float]


@dataclass(frozen=True)
class Section:
    category: Topic
    rules: list[str]
    person_lines: list[Line]
    event_lines: list[Line]
    derived: list[Derived]
    factors: list[Listed]
    cautions: list[str]
    table: CountryTable | None


@worker_cache.cached
def sections(edition: Edition, country: str) -> list[Section]:
    factors = editions.factors(edition, country)
    person = _examples(factors, examples.TYPICAL_PERSON, examples.PERSON_WITH_BILLS)
    event = _examples(factors, examples.TYPICAL_EVENT, examples.WHOLE_EVENT)
    listed = list(_listed(edition, country))
    found = []
    for category in TOPICS:
        rows = [each for each in listed if TOPIC_OF.get(each.row.key) is category]
        uses = list(Consumption.objects.filter(topic=category).select_related("country"))
        found.append(
            Section(
                category,
                list(category.facts.rules),
                [line for line in person if line.category is category],
                [line for line in event if line.category is category],
                [value for value in derived_values(factors) if value.category is category],
                rows,
                list(
                    dict.fromkeys(
                        each.row.caution
                        for each in rows
                        if each.row.caution and each.row.key in _used(factors, person, event)
                    )
                ),
                CountryTable(uses, levels_from([use.value for use in uses])) if uses else None,
            )
        )
    return found


def _examples(factors: Figures, *answers: Person | Event) -> list[Line]:
    """One line of each kind."""
    lines = [line for each in answers for line in footprint_lines(each, factors)]
    first = {
        (x.category, "" if x.category is Category.FOOD else x.item): x for x in reversed(lines)
    }
    return list(reversed(first.values()))


def _used(factors: Figures, *lines: list[Line]) -> set[str]:
    """A caution is idle where a stored value has taken the place of its formula."""
    figures: list[Figure] = [f for each in lines for line in each for f in line.figures]
    figures += [f for value in derived_values(factors) for f in value.amount.figures]
    in_formulas = (".capacity", ".efficiency", ".energy", ".fibre_energy", ".weight")
    return {f.key for f in figures} | {f.key for f in factors if not f.key.endswith(in_formulas)}


def _listed(edition: Edition, country: str) -> Iterator[Listed]:
    by_key: dict[str, dict[str, Factor]] = defaultdict(dict)
    for (key, code), row in rows_in_force(edition).items():
        by_key[key][code] = row
    for rows in by_key.values():
        local = [row for code, row in rows.items() if code]
        yield Listed(rows.get(country) or rows.get("") or local[0], local)
