"""One row's cells, as text, numbers and meanings."""

import re
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

from actcalc.method.formula_guard import unguarded
from actcalc.method.numbers import read_number, read_plain
from actcalc.method.problems import InputError, Problem
from actcalc.method.words import N_
from actcalc.tables.doubtful_rows import (
    ERROR_VALUE,
    Doubt,
)

if TYPE_CHECKING:
    from actcalc.tables.table import Table

OVERFLOWS = N_(
    "It has more cells than the header. Put quotation marks round a cell that holds a comma."
)
ERROR_CELL = N_("It holds the spreadsheet’s error %(error)s in place of a value.")

_NOTHING = {"-", "–", "—", "n/a", "N/A", "null", "NULL"}


@dataclass(slots=True)
class Row:
    table: "Table"
    number: int
    cells: list[str]

    def raw(self, name: str) -> str:
        position = self.table.positions.get(name, len(self.cells))
        return unguarded(self.cells[position]).strip() if position < len(self.cells) else ""

    def text(self, name: str) -> str:
        cell = self.raw(name)
        if not cell.isprintable() or "  " in cell:
            cell = " ".join(re.sub(r"[\x00-\x1f\x7f\ufeff\u200b]", " ", cell).split())
        return "" if cell in _NOTHING or ("#" in cell and ERROR_VALUE.fullmatch(cell)) else cell

    def word(self, name: str) -> str:
        """The cell, as `Table.meaning` takes it."""
        return self.text(name)[:90]

    def meaning(self, name: str) -> str:
        return self.table.meaning(name, self.word(name))

    def value(
        self, name: str, *, whole: bool = False, unit: re.Pattern[str] | None = None
    ) -> float | None:
        """The cell's number; None if it is empty. It may end in `unit`."""
        if self.table.sheet.merged_cells and self.is_merged_amount(name):
            return 0
        position = self.table.positions.get(name, len(self.cells))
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

    def is_merged_amount(self, name: str) -> bool:
        """Whether the cell only repeats an amount that a row above has counted."""
        is_merged = (self.number, self.table.positions.get(name)) in self.table.sheet.merged_cells
        return is_merged and self.table.layout.column(name).is_amount

    def error_cell(self) -> str:
        """The name of a column with one. #N/A is as good as empty, but an empty count is 1."""
        for name in self.table.positions:
            column, cell = self.table.layout.column(name), self.raw(name)
            if ERROR_VALUE.fullmatch(cell) and (cell != "#N/A" or column.is_amount):
                return name
        return ""

    def check(self) -> None:
        self.check_width()
        doubtful = self.table.doubtful
        is_broken = doubtful and self.number in doubtful.get(Doubt.ERROR, ())
        if is_broken and not self.table.decision(Doubt.ERROR, self.number):
            name = self.error_cell()
            raise self.error(name, ERROR_CELL, error=self.raw(name)[:20])

    def check_width(self) -> None:
        """An unquoted comma shifts every later cell, which must not pass unseen."""
        width = len(self.table.headers)
        if len(self.cells) > width and "".join(self.cells[width:]).strip():
            raise self.error("", OVERFLOWS)

    def error(self, name: str, message: str, **details: object) -> InputError:
        return InputError(Problem(self.path(name), message, details))

    def path(self, name: str) -> tuple[str | int, ...]:
        return ("file", self.number, self.table.header(name) or name)
