"""Finds the sheet, the header row and the columns, and asks where it cannot tell."""

import re
from collections import deque
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import islice
from statistics import median_high

from actcalc.method.problems import InputError, Problem
from actcalc.method.words import N_, Label
from actcalc.tables import limits
from actcalc.tables.columns import Column, Layout
from actcalc.tables.limits import unreadable
from actcalc.tables.sheets import EMPTY, Sheet, open_sheets
from actcalc.tables.table import Table

NOT_FOUND = N_("We cannot tell which column holds “%(wanted)s”. The columns are: %(headers)s.")
RIVALS = N_("More than one column could hold “%(wanted)s”: %(headers)s.")
NO_ROWS = N_("There are no rows under the header.")
OTHER_SHEET = N_(
    "Only the sheet “%(read)s” was read. “%(other)s” looks like a table of the same kind."
)

SEARCHED_ROWS = 60
ONE_COLUMN = "\x1f"
"""As a delimiter it splits nothing, so that “Seoul, Korea” under a lone header stays whole."""

_UNIT = re.compile(
    r"|-|[(\[].{1,20}[)\]]|in(ch|ches)?|ft|feet|t|%|units?|count|[сcм]?м|㎝"
    r"|((1[ ,]?000|thousand|million|천|백만) ?)?([ckm]?m[23²³]?|[㎡㎢㎥]|ha|k?g|MJ)(/\w+)?"
)
_DATE_OR_FLIGHT = re.compile(
    r"[\d\s./:T년월일-]{3,}|[A-Z]{2} ?\d{2,4}|[\d\s,-]*[A-Z][a-z]{2,8}[\s,.-]+\d{1,2}([\s,]+\d{4})?"
    r"|\d{1,2}[\s-][A-Z][a-z]{2,8}([\s,-]+\d{2,4})?"
)
_NUMBER = re.compile(r"[\s'+-]*\d[\d\s.,']*([eE][+-]?\d+)?")


class ColumnQuestionError(InputError):
    """`guess` is the table as far as it was understood."""

    def __init__(self, guess: Table, message: str, **details: object) -> None:
        super().__init__(Problem(("file",), message, details))
        self.guess = guess


@dataclass
class _Reading:
    """One row, taken for the header."""

    layout: Layout
    sheet: Sheet
    delimiter: str
    number: int
    headers: list[str]
    below: Sequence[list[str]]
    strength: int = 0

    @cached_property
    def fits(self) -> dict[str, list[int]]:
        """For each column, the positions that fit it best. A position serves one column."""
        scored = sorted(
            (-fit, order, position, column.name)
            for order, column in enumerate(self.layout.columns)
            for position, header in enumerate(self.headers)
            if header and (fit := self._fit(column, position))
        )
        best: dict[str, int] = {}
        fits: dict[str, list[int]] = {}
        taken: set[int] = set()
        for score, _, position, name in scored:
            if position not in taken and best.setdefault(name, score) == score:
                fits.setdefault(name, []).append(position)
                taken.add(position)
        self.strength = -sum(best.values())
        return fits

    @property
    def score(self) -> tuple[bool, bool, int, int]:
        enough = not self.layout.lacking(self.fits)
        # A title may hold a telling word, but it is narrower than the rows below it.
        filled = _filled(self.headers)
        spans = bool(self.below) and 2 * filled > median_high(map(_filled, self.below[:9]))
        is_usable = enough and (spans or self.strength > 2)
        return is_usable, bool(self.below) and (spans or is_usable), self.strength, min(filled, 2)

    def _fit(self, column: Column, position: int) -> int:
        fit = column.fit(self.headers[position])
        if not fit or (column.numeric and fit == 3):
            return fit
        cells = [row[position].strip() for row in self.below if row[position:]]
        cells = list(filter(None, cells))
        if column.numeric:
            return fit * (2 * sum(bool(_NUMBER.fullmatch(c)) for c in cells) >= max(1, len(cells)))
        is_timetable = 2 * sum(bool(_DATE_OR_FLIGHT.fullmatch(cell)) for cell in cells) > len(cells)
        return 0 if column.worded and is_timetable else fit

    def table(self) -> Table:
        positions = {name: found[0] for name, found in self.fits.items()}
        delimiter = ONE_COLUMN if len(self.headers) == 1 else self.delimiter
        table = Table(self.layout, self.sheet, delimiter, self.number, self.headers, positions)
        if self.below and all(_UNIT.fullmatch(c.strip()) for c in table.beneath(self.below[0])):
            table.units = self.below[0]
        return table


def read_table(
    data: bytes, layout: Layout, chosen: Mapping[str, int] | None = None, *, headed: bool = True
) -> Table:
    """`chosen` gives each column's position, in answer to a ColumnQuestionError."""
    readings = [best for sheet in open_sheets(data) if (best := _best_reading(sheet, layout))]
    if not readings:
        raise unreadable(EMPTY)
    # The first sheet that will do, unless it is no more than a page of examples.
    best = max(readings, key=lambda reading: (reading.score[:2], len(reading.below) > 3))
    table = best.table()
    _refuse_if_too_long(table)
    for other in readings:
        if other is not best and other.score[0]:
            table.note(OTHER_SHEET, read=best.sheet.name, other=other.sheet.name)
    if chosen is None:
        _ask_if_unsure(best, table)
    else:
        positions = {name: at for name, at in chosen.items() if at < len(table.headers)}
        table = replace(table, positions=positions, header_row=table.header_row - (not headed))
        if not headed:
            table.headers = [""] * len(table.headers)
    if not next(iter(table), None):
        raise unreadable(NO_ROWS)
    return table


def _best_reading(sheet: Sheet, layout: Layout) -> _Reading | None:
    return max(_readings(sheet, layout), key=lambda reading: reading.score, default=None)


def _readings(sheet: Sheet, layout: Layout) -> Iterator[_Reading]:
    present = [mark for mark in sheet.delimiters if mark.encode() in sheet.utf8[:100_000]]
    refusals = []
    for delimiter in present or sheet.delimiters[0]:
        try:
            start = list(islice(sheet.rows(delimiter), SEARCHED_ROWS))
        except InputError as error:
            refusals.append(error)
            continue
        for index, (number, cells) in enumerate(start[:30]):
            below = [row for _, row in start[index + 1 :]]
            yield _Reading(layout, sheet, delimiter, number, cells, below)
    if refusals and len(refusals) >= len(present):
        raise refusals[0]


def _ask_if_unsure(reading: _Reading, table: Table) -> None:
    layout = table.layout
    if not reading.score[0]:
        wanted = next(iter(layout.lacking(table.positions)), layout.needs[0])[0]
        headers = ", ".join(header.strip()[:40] for header in table.headers[:20] if header.strip())
        raise ColumnQuestionError(
            table, NOT_FOUND, wanted=Label(layout.label(wanted)), headers=headers
        )
    for name, positions in reading.fits.items():
        if len(positions) > 1:
            headers = ", ".join(table.headers[position].strip() for position in positions[:20])
            raise ColumnQuestionError(
                table, RIVALS, wanted=Label(layout.label(name)), headers=headers
            )


def _refuse_if_too_long(table: Table) -> None:
    """Before any slow work on the rows. Counting line ends alone would count empty rows."""
    text = table.sheet.utf8
    if max(text.count(b"\n"), text.count(b"\r")) > limits.MAX_TABLE_ROWS:
        deque(table, maxlen=0)


def _filled(cells: list[str]) -> int:
    return sum(bool(cell.strip()) for cell in cells)
