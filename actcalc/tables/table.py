"""The rows of a table whose header has been found."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import islice, takewhile
from typing import TypeVar

from actcalc.method.formula_guard import unguarded
from actcalc.method.numbers import evident_decimal_mark, read_number, read_plain
from actcalc.method.problems import InputError, Problem, refuse_any
from actcalc.method.words import N_
from actcalc.tables import limits
from actcalc.tables.columns import Layout
from actcalc.tables.sheets import Sheet
from actcalc.tables.totals import is_total

OVERFLOWS = N_(
    "It has more cells than the header. Put quotation marks round a cell that holds a comma."
)
NOT_READ = N_("These columns were not read: %(headers)s.")
TOTALS_SKIPPED = N_("Row %(row)s is a total, and was not counted again.")

MAX_PROBLEMS = 20
Item = TypeVar("Item")

_NOTHING = {"-", "–", "—", "n/a", "N/A", "#N/A", "null", "NULL"}


@dataclass
class Table:
    layout: Layout
    sheet: Sheet
    delimiter: str
    header_row: int
    headers: Sequence[str]
    positions: Mapping[str, int]
    units: Sequence[str] = ()
    """A row of units under the header, if there is one."""
    notes: list[Problem] = field(default_factory=list)
    """What was passed over, for the reader to be told."""

    def __iter__(self) -> Iterator["Row"]:
        count, not_data = 0, (self.headers, self.units, ["```"])
        essential = {name for group in self.layout.needs for name in group}
        worded = (c.name for c in self.layout.columns if c.name in essential and not c.numeric)
        naming = [self.positions[name] for name in worded if name in self.positions]
        has_text = any(c.name in self.positions for c in self.layout.columns if not c.numeric)
        for number, cells in self.sheet.rows(self.delimiter):
            if number <= self.header_row or cells in not_data:
                continue
            if is_total(cells, naming, has_text=has_text):
                self.note(TOTALS_SKIPPED, row=number)
                continue
            if (count := count + 1) > limits.MAX_TABLE_ROWS:
                raise limits.TooLargeError(limits.TOO_LONG)
            yield Row(self, number, cells)

    def header(self, name: str) -> str:
        """With its unit, wherever that is written. Empty for a column that is not there."""
        at, units = self.positions.get(name, len(self.headers)), self.beneath(self.units)
        return " ".join(
            cell.strip() for cell in (*self.headers[at : at + 1], *units[at : at + 1])
        ).strip()

    def beneath(self, cells: Sequence[str]) -> list[str]:
        """A row under the header, without the header's own cells that are merged down into it."""
        return [
            "" if [cell] == self.headers[at : at + 1] else cell for at, cell in enumerate(cells)
        ]

    def titles(self) -> list[str]:
        """The lines above the header."""
        above = takewhile(lambda row: row[0] < self.header_row, self.sheet.rows(self.delimiter))
        return [",".join(cells) for _number, cells in above]

    @property
    def ignored(self) -> list[int]:
        return [i for i in range(len(self.headers)) if i not in self.positions.values()]

    def note_unread_columns(self, *expected: str) -> None:
        unread = [self.headers[at].strip()[:30] for at in self.ignored]
        if names := [name for name in unread if name and name not in expected]:
            self.note(NOT_READ, headers=", ".join(names[:12]))

    def note(self, message: str, **details: object) -> None:
        note = Problem(("file",), message, details)
        if len(self.notes) < 20 and note not in self.notes:
            self.notes.append(note)

    @cached_property
    def decimal_mark(self) -> str | None:
        """What the file's other numbers show. With no sign of it, 1,500 is a question."""
        names = [column.name for column in self.layout.columns if column.numeric]
        marks = {
            evident_decimal_mark(row.text(name)) for row in islice(self, 2000) for name in names
        } - {None}
        if not marks and self.delimiter == ",":
            return "."
        return marks.pop() if len(marks) == 1 else None


@dataclass(slots=True)
class Row:
    table: Table
    number: int
    cells: list[str]

    def raw(self, name: str) -> str:
        position = self.table.positions.get(name, len(self.cells))
        return unguarded(self.cells[position]).strip() if position < len(self.cells) else ""

    def text(self, name: str) -> str:
        cell = self.raw(name)
        if not cell.isprintable() or "  " in cell:
            cell = " ".join(re.sub(r"[\x00-\x1f\x7f\ufeff\u200b]", " ", cell).split())
        return "" if cell in _NOTHING else cell

    def value(
        self, name: str, *, whole: bool = False, unit: re.Pattern[str] | None = None
    ) -> float | None:
        """The cell's number; None if it is empty. It may end in `unit`."""
        position = self.table.positions.get(name, len(self.cells))
        if (merged := self.table.sheet.merged_cells) and (self.number, position) in merged:
            return 0
        if position < len(self.cells) and (value := read_plain(self.cells[position])) is not None:
            return value
        typed = self.text(name).removeprefix("'")
        typed = unit.sub("", typed) if unit else typed
        if not typed or typed == "NA":
            return None
        try:
            try:
                return read_number(typed, None)
            except InputError:
                return read_number(typed, self.table.decimal_mark, whole=whole)
        except InputError as error:
            raise InputError(replace(error.problems[0], path=self.path(name))) from None

    def check_width(self) -> None:
        """An unquoted comma shifts every later cell, which must not pass unseen."""
        width = len(self.table.headers)
        if len(self.cells) > width and "".join(self.cells[width:]).strip():
            raise self.error("", OVERFLOWS)

    def error(self, name: str, message: str, **details: object) -> InputError:
        return InputError(Problem(self.path(name), message, details))

    def path(self, name: str) -> tuple[str | int, ...]:
        return ("file", self.number, self.table.header(name) or name)


def read_rows(table: Table, read: Callable[[Row], Item]) -> Iterator[Item]:
    """Reads every row, and only then refuses, so that one message lists the faults."""
    problems: list[Problem] = []
    for row in table:
        try:
            row.check_width()
            yield read(row)
        except limits.TooLargeError:
            raise
        except InputError as error:
            problems += error.problems
            if len(problems) >= MAX_PROBLEMS:
                break
    refuse_any(problems)
