"""What a table's sender has said about it. Whatever is left unsaid is guessed."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from hashlib import sha256

from actcalc.tables.columns import role_of

NO_HEADER = (0, 0)


@dataclass(frozen=True)
class Choices:
    encoding: str = ""
    sheet: int | None = None
    header: tuple[int, int] | None = None
    """The numbers of its first and last rows."""
    roles: Mapping[int, str] | None = None
    """By position. No other column is read."""
    named: Mapping[str, Sequence[str]] = field(default_factory=dict)
    """Headers by role, laid over the guess."""
    answers: Mapping[str, str] = field(default_factory=dict)
    """Units, meanings and what to do with doubtful rows, under the keys below."""


def unit_key(position: int, name: str) -> str:
    """With the role, so that an answer lapses when the column is given another."""
    return f"unit-{position}-{role_of(name)}"


def meaning_key(position: int, name: str, cell: str) -> str:
    return f"meaning-{position}-{role_of(name)}-{sha256(cell.encode()).hexdigest()[:10]}"


def rows_key(doubt: str, row: int | None = None) -> str:
    return f"rows-{doubt}" if row is None else f"rows-{doubt}-{row}"
