"""The rows of a table whose header has been found."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import islice, takewhile
from typing import TypeVar

from actcalc.method.numbers import evident_decimal_mark
from actcalc.method.problems import InputError, Problem, refuse_any
from actcalc.method.words import N_, NN_
from actcalc.tables import limits
from actcalc.tables.choices import Choices, meaning_key, rows_key, unit_key
from actcalc.tables.columns import Layout, letter, role_of
from actcalc.tables.doubtful_rows import (
    COUNT,
    LEAVE_OUT,
    LEFT_OUT,
    Doubt,
    listed,
    repeated,
)
from actcalc.tables.row import Row as Row
from actcalc.tables.sheets import Sheet
from actcalc.tables.totals import is_total

NOT_READ = NN_(
    "This column was not read: %(headers)s.", "These columns were not read: %(headers)s."
)
TOTALS_SKIPPED = N_("Row %(row)s is a total, and was not counted again.")

MAX_PROBLEMS = 20
NAMED_ROWS = 5
Item = TypeVar("Item")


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
    """What was assumed, for the reader to be told. `all_notes` adds the rows left out."""
    shown_by_controls: set[str] = field(default_factory=set)
    header_rows: Sequence[Sequence[str]] = ()
    choices: Choices = field(default_factory=Choices)
    sheet_names: Sequence[str] = ()
    doubtful: dict[Doubt, dict[int, list[str]]] = field(default_factory=dict)
    """The rows met so far that may not belong, left out or not, with the first ones' cells."""

    def __iter__(self) -> Iterator[Row]:
        essential = {name for group in self.layout.needs for name in group}
        worded = (c.name for c in self.layout.columns if c.name in essential and not c.numeric)
        naming = [self.positions[name] for name in worded if name in self.positions]
        has_text = any(c.name in self.positions for c in self.layout.columns if not c.numeric)
        count, repeats = 0, self._repeats
        for number, cells in self._shown_rows():
            if is_total(cells, naming, has_text=has_text) and self.leaves_out(
                Doubt.TOTAL, number, cells
            ):
                continue
            if (count := count + 1) > limits.MAX_TABLE_ROWS:
                raise limits.TooLargeError(limits.TOO_LONG)
            if number in repeats and self.leaves_out(Doubt.REPEATED, number, cells):
                continue
            row = Row(self, number, cells)
            if (
                "#" in "".join(cells)
                and row.error_cell()
                and self.leaves_out(Doubt.ERROR, number, cells)
            ):
                continue
            yield row

    def _shown_rows(self) -> Iterator[tuple[int, list[str]]]:
        hidden = self.sheet.hidden_rows
        not_data = (self.headers, *self.header_rows, self.units, ["```"])
        for number, cells in self.sheet.rows(self.delimiter):
            if number <= self.header_row or cells in not_data:
                continue
            if number not in hidden or not self.leaves_out(Doubt.HIDDEN, number, cells):
                yield number, cells

    @cached_property
    def _repeats(self) -> set[int]:
        keys = [at for name, at in self.positions.items() if self.layout.column(name).is_key]
        return repeated(self._shown_rows(), self.headers, keys[0]) if keys else set()

    def decision(self, doubt: Doubt, row: int) -> str:
        """Only about an error cell is there none until the sender makes it."""
        answers = self.choices.answers
        made = answers.get(rows_key(doubt, row)) or answers.get(rows_key(doubt))
        return made if made in (LEAVE_OUT, COUNT) else "" if doubt is Doubt.ERROR else LEAVE_OUT

    def leaves_out(self, doubt: Doubt, row: int, cells: list[str]) -> bool:
        met = self.doubtful.setdefault(doubt, {})
        met.setdefault(row, cells if len(met) < NAMED_ROWS else [])
        is_left_out = self.decision(doubt, row) == LEAVE_OUT
        if is_left_out and doubt is Doubt.TOTAL and met[row]:
            self.note_for_programs(TOTALS_SKIPPED, row=row)
        return is_left_out

    def all_notes(self) -> list[Problem]:
        """Once every row has been read."""
        left_out = [
            Problem(("file",), LEFT_OUT, {"why": doubt, "rows": listed(out), "count": len(out)})
            for doubt, rows in self.doubtful.items()
            if doubt is not Doubt.TOTAL or len(rows) > NAMED_ROWS
            if (out := [row for row in rows if self.decision(doubt, row) == LEAVE_OUT])
        ]
        return [*left_out, *self.notes]

    @property
    def roles(self) -> dict[int, str]:
        return {at: role_of(name) for name, at in self.positions.items()}

    def with_roles(self, roles: Mapping[int, str]) -> "Table":
        """Read afresh: what is a total depends on the roles."""
        positions: dict[str, int] = {}
        for at, role in sorted(roles.items()):
            if role:
                before = sum(role_of(name) == role for name in positions)
                positions[f"{role} {before + 1}" if before else role] = at
        notes = [note for note in self.notes if note.message != TOTALS_SKIPPED]
        return replace(self, positions=positions, notes=notes, doubtful={})

    def names(self, role: str) -> list[str]:
        """Those of the columns with this role."""
        return [name for name in self.positions if role_of(name) == role]

    def unit(self, name: str) -> str:
        """As the sender chose it, or as the table states it. It may be empty."""
        units = self.layout.column(name).unit_choice
        if not units or name not in self.positions:
            return ""
        chosen = self.choices.answers.get(unit_key(self.positions[name], name), "")
        return chosen if chosen in units.labels else units.stated(self, name)

    def meaning(self, name: str, cell: str) -> str:
        """Empty for a word that neither we nor the sender have explained."""
        if (name, cell) not in self._meanings and (meanings := self.layout.column(name).meanings):
            chosen = self.choices.answers.get(meaning_key(self.positions[name], name, cell), "")
            found = chosen if chosen in meanings.labels else meanings.guess(self, name, cell)
            self._meanings[name, cell] = found
        return self._meanings.get((name, cell), "")

    def unknown_words(self, name: str) -> list[str]:
        """Of those met so far."""
        return [cell for (of, cell), found in self._meanings.items() if of == name and not found]

    @cached_property
    def _meanings(self) -> dict[tuple[str, str], str]:
        return {}

    def title(self, position: int) -> str:
        """What a message calls a column."""
        return " ".join(self.headers[position].split())[:60] or letter(position)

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
            self.note_for_programs(NOT_READ, count=len(names), headers=", ".join(names[:12]))

    def note_for_programs(self, message: str, **details: object) -> None:
        """What the reading page's own controls show, and a program must be told."""
        self.shown_by_controls.add(message)
        self.note(message, **details)

    def note(self, message: str, **details: object) -> None:
        note = Problem(("file",), message, details)
        alike = [other for other in self.notes if other.message == message]
        if len(alike) < NAMED_ROWS and note not in alike:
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


def read_rows(table: Table, read: Callable[[Row], Item]) -> Iterator[Item]:
    """Reads every row, and only then refuses, so that one message lists the faults."""
    problems: list[Problem] = []
    for row in table:
        try:
            row.check()
            yield read(row)
        except limits.TooLargeError:
            raise
        except InputError as error:
            problems += error.problems
            if len(problems) >= MAX_PROBLEMS:
                break
    refuse_any(problems)
