"""What an upload should hold, and how its headers are recognised."""

import re
from collections.abc import Container, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

from actcalc.method.text import plain, plain_words, vocabulary

_BRACKETED = re.compile(r"[(\[（].*?[)\]）]")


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

    def fit(self, header: str) -> int:
        """3 for a plain name, 2 for one that needs numbers below it, 1 for a hint, else 0."""
        if len(header) > 200:
            return 0
        words = plain_words(header)
        forms = {"".join(words), plain(_BRACKETED.sub("", header))}
        if forms & self._headers and (len(forms) == 1 or not _mentions(words, self._unless)):
            return 3
        if forms & self._if_numeric:
            return 2
        if words[:2] == ["no", "of"] and _mentions(words[2:3], self._hints):
            words = words[2:]  # “No. of delegates” counts them, and “Delegate no.” does not.
        return int(_mentions(words, self._hints) and not _mentions(words, self._unless))

    @cached_property
    def _headers(self) -> set[str]:
        return vocabulary(f"{self.name}, {self.headers}")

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

    def lacking(self, found: Container[str]) -> list[Sequence[str]]:
        return [group for group in self.needs if not any(name in found for name in group)]

    def label(self, name: str) -> str:
        return next(column.label for column in self.columns if column.name == name)


def _mentions(words: list[str], known: set[str]) -> bool:
    pairs = (a + b for a, b in pairwise(words))
    # Korean and Thai join their words, so there a part of a word counts.
    joined = (part for part in known if part >= "\u0e00" and any(part in word for word in words))
    return not known.isdisjoint([*words, *pairs, *joined])
