"""The list of factors, grouped as the wizard is."""

from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass, field

from actcalc.method.figures import MissingFigureError
from actcalc.method.text import plain_words
from actcalc.staff.queries import Query, readings
from emissions import editions
from emissions.method.categories import Topic
from emissions.method.derived import Derived, derived_values
from emissions.method.glossary import BY_TOPIC, TOPIC_OF
from emissions.models import Edition, Factor
from emissions.staff.factor_rows import rows_for


@dataclass
class Group:
    category: Topic
    rows: list[Factor] = field(default_factory=list)
    derived: list[Derived] = field(default_factory=list)


@dataclass(frozen=True)
class Reach:
    heirs: list[Edition]
    """The other public editions in which a row holds."""
    default: Edition
    default_row: Factor | None
    """What the default edition uses instead, if it does not use this row."""


def matches(row: Factor, words: str) -> bool:
    return _is_meant(row, Query(tuple(plain_words(words))))


def search(edition: Edition, country: str, typed: str) -> tuple[str, list[Factor]]:
    """One row for each factor meant, and their country: the one typed, else the one chosen."""
    for query in readings(typed):
        rows = rows_for(edition, query.country or country).values()
        if found := [row for row in rows if _is_meant(row, query)]:
            return query.country or country, found
    return country, []


def reach(row: Factor) -> Reach:
    country, default = row.country_id or "", editions.default()
    used = {each: rows_for(each, country).get(row.key) for each in editions.published()}
    heirs = [each for each, theirs in used.items() if theirs == row and each != row.edition]
    is_passed_by = row.edition in used and default not in (row.edition, *heirs)
    return Reach(heirs, default, used[default] if is_passed_by else None)


def _is_meant(row: Factor, query: Query) -> bool:
    topic = TOPIC_OF.get(row.key, "")
    return query.matches(row.title, row.key, row.country_id or "", row.source, row.basis, topic)


def grouped(rows: Iterable[Factor], edition: Edition, country: str) -> list[Group]:
    groups = {topic: Group(topic) for topic in BY_TOPIC}
    for row in rows:
        if row.key in TOPIC_OF:
            groups[TOPIC_OF[row.key]].rows.append(row)
    with suppress(MissingFigureError):
        for value in derived_values(editions.factors(edition, country)):
            shown = {row.key for row in groups[value.category].rows}
            if shown & {figure.key for figure in value.amount.figures}:
                groups[value.category].derived.append(value)
    return [group for group in groups.values() if group.rows]
