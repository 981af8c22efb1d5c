"""The list of factors, grouped as the wizard is."""

from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass, field

from actcalc.method.figures import MissingFigureError
from actcalc.method.text import plain
from emissions import editions
from emissions.method.categories import Topic
from emissions.method.derived import Derived, derived_values
from emissions.method.glossary import BY_TOPIC, TOPIC_OF
from emissions.models import Edition, Factor


@dataclass
class Group:
    category: Topic
    rows: list[Factor] = field(default_factory=list)
    derived: list[Derived] = field(default_factory=list)


def matches(row: Factor, words: str) -> bool:
    country = f"{row.country.name} {row.country_id}" if row.country else ""
    text = plain(
        f"{row.label} {row.key} {row.source} {row.basis} {country} {TOPIC_OF.get(row.key)}"
    )
    return all(plain(word) in text for word in words.split())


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
