"""Guesses what each column is, from its header and its cells."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from actcalc.tables.columns import Column, Layout

LIKELY = 0.6
"""The share of a column's cells that tells its role without a header."""
RECOGNISED_COLUMNS = 150
NUMBER = re.compile(r"[\s'+-]*\d[\d\s.,']*([eE][+-]?\d+)?")

_DATE_OR_FLIGHT = re.compile(
    r"[\d\s./:T년월일-]{3,}|[A-Z]{2} ?\d{2,4}|[\d\s,-]*[A-Z][a-z]{2,8}[\s,.-]+\d{1,2}([\s,]+\d{4})?"
    r"|\d{1,2}[\s-][A-Z][a-z]{2,8}([\s,-]+\d{2,4})?"
)


@dataclass
class Guess:
    roles: dict[int, str] = field(default_factory=dict)
    rivals: dict[str, list[int]] = field(default_factory=dict)
    """For each role, the positions whose headers fit it equally well."""
    by_cells: list[int] = field(default_factory=list)
    """The positions whose headers had no part in it."""
    strength: float = 0

    @property
    def ties(self) -> int:
        return sum(len(positions) > 1 for positions in self.rivals.values())


def guess_roles(
    layout: Layout, headers: Sequence[str], below: Sequence[list[str]], *, recognise: bool = True
) -> Guess:
    """Recognising cells is slow, so the search for the header row goes without."""
    scored = sorted(
        (-score, order, position, is_by_cells)
        for position, header in enumerate(headers)
        for order, score, is_by_cells in _scores(
            layout, header, cells_at(below, position), recognise and position < RECOGNISED_COLUMNS
        )
    )
    guess = Guess()
    best: dict[str, float] = {}
    taken: set[int] = set()
    for score, order, position, is_by_cells in scored:
        column = layout.columns[order]
        adds = column.several and not column.numeric
        if position in taken:
            continue
        if column.name not in best or adds:
            guess.roles[position] = column.name
            guess.by_cells += [position] * is_by_cells
            taken.add(position)
        if best.setdefault(column.name, score) == score and not (
            adds or is_by_cells or column.is_key
        ):
            guess.rivals.setdefault(column.name, []).append(position)
            taken.add(position)
    guess.strength = -sum(best.values())
    return guess


def cells_at(rows: Sequence[list[str]], position: int) -> list[str]:
    return [cell for row in rows if position < len(row) and (cell := row[position].strip())]


def are_numbers(cells: Sequence[str]) -> bool:
    return 2 * sum(bool(NUMBER.fullmatch(cell)) for cell in cells) >= max(1, len(cells))


def is_wording(cell: str) -> bool:
    """Whether it is worth looking up. A 1 or a 0 may be a tick."""
    return len(cell) == 1 or (len(cell) < 100 and "@" not in cell and any(map(str.isalpha, cell)))


def share_held(column: Column, cells: Sequence[str]) -> float:
    """How much of a column is of this kind, judged by its commonest cells."""
    held, judged = 0.0, 0
    for tried, (cell, count) in enumerate(Counter(cells).most_common(24)):
        if not column.holds or (tried == 10 and not held):
            break
        held += count * column.holds(cell) if is_wording(cell) else 0
        judged += count
    return held / judged if judged else 0


def _scores(
    layout: Layout, header: str, cells: list[str], recognise: bool
) -> Iterator[tuple[int, float, bool]]:
    """From best to worst: a plain name, a hint that the cells bear out, the cells, a hint."""
    shares = {
        column.name: share_held(column, cells)
        for column in layout.columns
        if recognise and cells and column.holds
    }
    is_told_by_cells = max(shares.values(), default=0) >= LIKELY
    for order, column in enumerate(layout.columns):
        fit = _fit(column, header, cells) if header else 0
        share = shares.get(column.name)
        if share == 0 and (column.needs_cells or is_told_by_cells):
            continue
        if fit:
            yield order, fit + 1.5 * (share is not None and share >= 0.25), False
        elif share and share >= LIKELY and not column.overruled_by(header):
            yield order, 1 + 0.9 * share, True


def _fit(column: Column, header: str, cells: list[str]) -> int:
    fit = column.fit(header)
    if fit and len(header.strip()) <= 2 and cells[:3] in (["1", "2"], ["1", "2", "3"]):
        return 0  # TT is a tree's height in Indonesian, and a row's number in Vietnamese.
    if not fit or (column.numeric and fit == 3):
        return fit
    if column.numeric:
        return fit * are_numbers(cells)
    if column.is_key:
        return fit * (2 * len(set(cells)) > len(cells) or len(cells) < 5)
    is_timetable = 2 * sum(bool(_DATE_OR_FLIGHT.fullmatch(cell)) for cell in cells) > len(cells)
    return 0 if column.worded and is_timetable else fit
