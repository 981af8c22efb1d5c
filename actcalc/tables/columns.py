"""What an upload should hold, and how its headers are recognised."""

import re
from collections.abc import Callable, Container, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import TYPE_CHECKING

from actcalc.i18n.languages import in_each
from actcalc.method.text import mentions, plain, plain_words, vocabulary

if TYPE_CHECKING:
    from actcalc.tables.table import Table

_BRACKETED = re.compile(r"[(\[（].*?[)\]）]")


@dataclass(frozen=True)
class Units:
    labels: Mapping[str, str]
    stated: Callable[["Table", str], str]
    """The unit that the table gives for a column, if any."""


@dataclass(frozen=True)
class Meanings:
    """What the words in a column can mean."""

    labels: Mapping[str, str]
    guess: Callable[["Table", str, str], str]
    """From a column's name and a cell. Empty for a word that we do not know."""
    if_unknown: str = ""
    """What becomes of an unknown word. With none, the page insists on an answer."""


@dataclass(frozen=True)
class Column:
    name: str
    label: str
    headers: str
    """Comma-separated names for it, which win in any case and with a unit in brackets."""
    hints: str = ""
    """Words that suggest it within a longer header."""
    unless: str = ""
    """Words that rule a header out."""
    numeric: bool = False
    worded: bool = False
    """It holds names, so "From" above dates does not name it."""
    if_numeric: str = ""
    """Headers that name it only above numbers: "Attendees" may as well head their names."""
    units: str = ""
    """In a staff import, the only units of the form a/b that its header may name."""
    holds: Callable[[str], float] | None = None
    """How surely a cell is of its kind, from 0 to 1. Enough of them name it under any header."""
    never: str = ""
    """Words in a header that overrule its cells: the host's town is no origin."""
    needs_cells: bool = False
    """No header names it unless some of its cells agree."""
    several: bool = False
    """It may be given more than once. The second is named "people 2", and so on."""
    is_amount: bool = False
    """Its cells are summed, so a merged one counts once."""
    is_key: bool = False
    """Rows that share its cell are one."""
    unit_choice: Units | None = None
    meanings: Meanings | None = None
    template_header: str = ""
    """Its header in our own template. That and the label name it in each of our languages."""

    def fit(self, header: str) -> int:
        """3 for a plain name, 2 for one that needs numbers below it, 1 for a hint, else 0."""
        if len(header) > 200 or ("%" in header and "percent" in self._unless):
            return 0
        words, bare, last = _forms(header)
        if "".join(words) in self._headers or (
            {bare, last} & self._headers and not mentions(words, self._unless)
        ):
            return 3
        if {"".join(words), bare} & self._if_numeric:
            return 2
        if words[:2] == ["no", "of"] and mentions(words[2:3], self._hints):
            words = words[2:]  # “No. of delegates” counts them, and “Delegate no.” does not.
        return int(mentions(words, self._hints) and not mentions(words, self._unless))

    def overruled_by(self, header: str) -> bool:
        return mentions(plain_words(header[:300]), self._never)

    @cached_property
    def _never(self) -> set[str]:
        return vocabulary(self.never)

    @cached_property
    def _headers(self) -> set[str]:
        ours = (self.template_header, self.label) if self.template_header else ()
        translated = {plain(name) for text in ours for name in in_each(text)}
        return vocabulary(f"{self.name}, {self.headers}") | translated

    @cached_property
    def _if_numeric(self) -> set[str]:
        return vocabulary(self.if_numeric)

    @cached_property
    def _hints(self) -> set[str]:
        return vocabulary(self.hints)

    @cached_property
    def _unless(self) -> set[str]:
        return vocabulary(self.unless)


@dataclass(frozen=True)
class Layout:
    columns: Sequence[Column]
    needs: Sequence[Sequence[str]]
    """Of each of these groups of columns, at least one."""
    refine: Callable[["Table"], Mapping[int, str]] | None = None
    """Corrects the guessed roles by what only this kind of table knows. "" is no role."""

    def lacking(self, found: Container[str]) -> list[Sequence[str]]:
        return [group for group in self.needs if not any(name in found for name in group)]

    def label(self, name: str) -> str:
        return self.column(name).label

    def column(self, name: str) -> Column:
        return self.by_name[role_of(name)]

    @cached_property
    def by_name(self) -> dict[str, Column]:
        return {column.name: column for column in self.columns}


@lru_cache(maxsize=1)  # Each column is tried against a header in turn.
def _forms(header: str) -> tuple[list[str], str, str]:
    """Its words, and plainly: itself without brackets, and the lower row of that."""
    bare = _BRACKETED.sub("", header)
    return plain_words(header), plain(bare), plain(bare.rpartition(": ")[2])


def role_of(name: str) -> str:
    return name.partition(" ")[0]


def letter(position: int) -> str:
    """A column as a spreadsheet names it."""
    before, last = divmod(position, 26)
    return (letter(before - 1) if before else "") + chr(ord("A") + last)
