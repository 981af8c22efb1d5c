from dataclasses import dataclass, field
from typing import IO


@dataclass
class Marks:
    """Of one sheet. Rows and columns count from 0, at A1."""

    hidden: list[range] = field(default_factory=list)
    errors: dict[int, dict[int, str]] = field(default_factory=dict)
    """By row, then column: a text such as #REF!."""
    merges: list[tuple[tuple[int, int], tuple[int, int]]] = field(default_factory=list)
    """First and last cell, each as (row, column)."""

    def add_error(self, row: int, column: int, text: str) -> None:
        self.errors.setdefault(row, {})[column] = text


def has_signs(xml: IO[bytes], signs: tuple[bytes, ...]) -> bool:
    """Most files have no marks, and a search is much quicker than following the rows."""
    chunk = b""
    while more := xml.read(1024**2):
        chunk = chunk[-20:] + more
        if any(sign in chunk for sign in signs):
            return True
    return False
