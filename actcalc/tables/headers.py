"""Finds a sheet's header: one row, two rows, or none."""

import re
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise, zip_longest
from statistics import median_high

from actcalc.method.text import plain
from actcalc.tables.choices import NO_HEADER
from actcalc.tables.columns import Layout
from actcalc.tables.roles import (
    LIKELY,
    NUMBER,
    Guess,
    are_numbers,
    cells_at,
    guess_roles,
    share_held,
)

Rows = Sequence[tuple[int, list[str]]]
HEADER_WITHIN = 30

_UNIT = re.compile(
    r"|-|[(\[].{1,20}[)\]]|in(ch|ches)?|ft|feet|t|%|units?|count|[сcм]?м|㎝|ซม\.?|ม\.?"
    r"|((1[ ,]?000|thousand|million|천|백만) ?)?([ckm]?m[23²³]?|[㎡㎢㎥]|ha|k?g|MJ)(/\w+)?"
)


@dataclass
class Header:
    """Some of a sheet's first rows, taken for its header."""

    layout: Layout
    start: Rows
    span: tuple[int, int]

    @cached_property
    def rows(self) -> list[list[str]]:
        return [cells for number, cells in self.start if self.span[0] <= number <= self.span[1]]

    @cached_property
    def below(self) -> list[list[str]]:
        return [cells for number, cells in self.start if number > self.span[1]]

    @cached_property
    def cells(self) -> list[str]:
        if not self.rows:
            return [""] * max(map(len, self.below), default=0)
        return self.rows[0] if len(self.rows) == 1 else _joined(self.rows[0], self.rows[-1])

    @cached_property
    def units(self) -> list[str]:
        """The row beneath, if it holds only units, and the header's cells merged down."""
        beneath = self.below[0] if self.rows and self.below else []
        pairs = zip_longest(self.rows[-1] if beneath else [], beneath, fillvalue="")
        own = [cell.strip() for above, cell in pairs if cell != above]
        return beneath if all(map(_UNIT.fullmatch, own)) else []

    @cached_property
    def guess(self) -> Guess:
        """By the headers alone."""
        return guess_roles(self.layout, self.cells, self.below, recognise=False)

    @property
    def spans_the_table(self) -> bool:
        """A title may hold a telling word, but it is narrower than the rows below it."""
        widths = [_filled(cells) for cells in self.below[:9]]
        return bool(widths) and (not self.rows or 2 * _filled(self.cells) > median_high(widths))

    @property
    def score(self) -> tuple[bool, bool, float, int]:
        enough = not self.layout.lacking(self.guess.roles.values())
        is_usable = enough and (self.spans_the_table or self.guess.strength > 2)
        has_rows = bool(self.below) and (self.spans_the_table or is_usable)
        return is_usable, has_rows, self.guess.strength, min(_filled(self.cells), 2)

    @cached_property
    def names_a_column(self) -> bool:
        return any(column.fit(cell) == 3 for cell in self.cells for column in self.layout.columns)

    @cached_property
    def is_data(self) -> bool:
        """“Ho Chi Minh City” is no header, for all its last word."""
        if self.names_a_column or any(map(self.heads_numbers, range(len(self.cells)))):
            return False
        return any(
            share_held(column, [cell.strip()]) >= LIKELY
            and share_held(column, cells_at(self.below, at)) >= LIKELY
            for at, cell in enumerate(self.cells[:30])
            for column in self.layout.columns
        )

    def heads_numbers(self, position: int) -> bool:
        cell = "".join(self.cells[position : position + 1])
        is_word = any(map(str.isalpha, cell)) and not NUMBER.fullmatch(cell)
        return is_word and are_numbers(cells_at(self.below, position))

    def has(self, wanted: Collection[str]) -> int:
        return len({plain(cell) for cell in self.cells} & {plain(name) for name in wanted})


def find_header(layout: Layout, start: Rows, wanted: Collection[str] = ()) -> Header:
    """`wanted` are headers that the sender has named."""
    rows = [Header(layout, start, (number, number)) for number, _ in start[:HEADER_WITHIN]]
    ranked = sorted(rows, key=lambda row: (row.has(wanted), row.score), reverse=True)
    best = next(row for row in ranked if row is rows[0] or _may_head(row, rows, wanted))
    if best.is_data and not best.has(wanted):
        return Header(layout, start, NO_HEADER)
    return next(_two_row_headers(best, rows), best)


def _may_head(row: Header, rows: list[Header], wanted: Collection[str]) -> bool:
    """A mere hint in some row does not turn the data above it into titles."""
    if row.names_a_column or row.has(wanted):
        return True
    above = (other for other in rows if other.span <= row.span)
    return not any(_filled(other.cells) >= _filled(row.cells) and other.is_data for other in above)


def _two_row_headers(best: Header, rows: list[Header]) -> Iterator[Header]:
    for top, sub in pairwise(rows):
        if (best is not top and best is not sub) or top.units:
            continue
        if not (shared := _under_a_shared_heading(top.cells, sub.cells)):
            continue
        both = Header(best.layout, best.start, (top.span[0], sub.span[1]))
        told, by_one = _roles_told(both), max(_roles_told(top), _roles_told(sub))
        splits_a_number = any(sub.heads_numbers(at - 1) and sub.heads_numbers(at) for at in shared)
        if (splits_a_number and told[0] >= by_one[0]) or (sub.names_a_column and told > by_one):
            yield both


def _roles_told(header: Header) -> tuple[int, int]:
    return len(set(header.guess.roles.values())), -header.guess.ties


def _under_a_shared_heading(top: list[str], sub: list[str]) -> list[int]:
    """The positions whose heading began further left. A title in the first cell is none."""
    if not "".join(top[1:]).strip():
        return []
    top = top + [""] * (len(sub) - len(top))
    return [
        at
        for at in range(1, len(sub))
        if top[at].strip() in ("", top[at - 1].strip())
        and "".join(top[:at]).strip()
        and sub[at].strip()
        and sub[at - 1].strip() not in ("", top[at - 1].strip())
    ]


def _joined(top: list[str], sub: list[str]) -> list[str]:
    """“Participants: Male”, “Participants: Female”."""
    headers, heading = [], ""
    for above, cell in zip_longest(map(str.strip, top), map(str.strip, sub), fillvalue=""):
        if cell in ("", above):
            heading = ""
            headers.append(above)
        else:
            heading = above or heading
            headers.append(f"{heading}: {cell}" if heading else cell)
    return headers


def _filled(cells: list[str]) -> int:
    return sum(bool(cell.strip()) for cell in cells)
