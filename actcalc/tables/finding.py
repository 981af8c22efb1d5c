"""Finds the sheet, the header and the columns, and asks where it cannot tell."""

import re
from collections import Counter, deque
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import islice

from actcalc.method.problems import InputError, Problem
from actcalc.method.words import N_, Label
from actcalc.tables import limits
from actcalc.tables.choices import NO_HEADER, Choices
from actcalc.tables.columns import Layout
from actcalc.tables.encodings import NAMES
from actcalc.tables.headers import Header, find_header
from actcalc.tables.limits import unreadable
from actcalc.tables.named_columns import listed_headers, named_roles
from actcalc.tables.roles import Guess, guess_roles
from actcalc.tables.sheets import EMPTY, Sheet, open_sheets
from actcalc.tables.table import Table

NOT_FOUND = N_("We cannot tell which column holds “%(wanted)s”. The columns are: %(headers)s.")
NOT_CHOSEN = N_("Choose a column for “%(wanted)s”.")
RIVALS = N_("More than one column could hold “%(wanted)s”: %(headers)s.")
NO_ROWS = N_("There are no rows under the header.")
ALL_LEFT_OUT = N_("Every row is hidden, or a total.")
OTHER_SHEET = N_(
    "Only the sheet “%(read)s” was read. “%(other)s” looks like a table of the same kind."
)
BY_CELLS = N_("“%(header)s” was read as “%(role)s”, judging by its cells.")
ENCODING_IN_DOUBT = N_("The letters were read as %(read)s, and may be %(other)s. Check the names.")
HEADLESS = N_("The table seems to have no header, so its first row was counted.")

_CONTENT = re.compile(rb'[^\s,"]')
SEARCHED_ROWS = 60
ONE_COLUMN = "\x1f"
"""As a delimiter it splits nothing, so that “Seoul, Korea” under a lone header stays whole."""


class ColumnQuestionError(InputError):
    """`guess` is the table as far as it was understood."""

    def __init__(self, guess: Table, message: str, **details: object) -> None:
        super().__init__(Problem(("file",), message, details))
        self.guess = guess


@dataclass
class _Reading:
    """One sheet, split at one delimiter."""

    sheet: Sheet
    delimiter: str
    header: Header
    named_found: int

    @cached_property
    def guess(self) -> Guess:
        header = self.header
        return guess_roles(header.layout, header.cells, header.below[bool(header.units) :])

    @property
    def is_usable(self) -> bool:
        enough = not self.header.layout.lacking(self.guess.roles.values())
        return enough and (self.header.score[1] or self.header.score[0])

    @property
    def rank_as_split(self) -> tuple[int, bool, float, float]:
        """With nothing else to go by, the true delimiter gives rows of one width."""
        width, start = len(self.header.cells), self.header.start
        even = sum(len(cells) == width > 1 for _, cells in start) / len(start)
        return self.named_found, self.is_usable, self.guess.strength * self.is_usable, even

    @property
    def rank_as_sheet(self) -> tuple[int, bool, bool, bool, bool]:
        """The first that will do, unless it is no more than a page of examples."""
        is_headed, has_rows = self.header.score[:2]
        return self.named_found, self.is_usable, has_rows, is_headed, len(self.header.below) > 3


def read_table(
    data: bytes,
    layout: Layout,
    chosen: Mapping[str, int] | None = None,
    *,
    headed: bool = True,
    choices: Choices | None = None,
) -> Table:
    """`chosen`, each column's position, and `headed` are short for the same in `choices`."""
    choices = choices or Choices()
    if chosen is not None:
        roles = {position: name for name, position in chosen.items()}
        choices = replace(choices, roles=roles, header=choices.header if headed else NO_HEADER)
    sheets = [sheet for sheet in open_sheets(data, choices.encoding) if _CONTENT.search(sheet.utf8)]
    is_chosen = choices.sheet is not None and choices.sheet < len(sheets)
    searched = [sheets[choices.sheet or 0]] if is_chosen else sheets
    readings = [best for sheet in searched if (best := _best_reading(sheet, layout, choices))]
    if not readings:
        raise unreadable(EMPTY)
    best = max(readings, key=lambda reading: reading.rank_as_sheet)
    table = _table(best, sheets, choices)
    _refuse_if_too_long(table)
    if best.sheet.other_encodings and not choices.encoding:
        read, rival = (NAMES[key] for key in (best.sheet.encoding, best.sheet.other_encodings[0]))
        table.note(ENCODING_IN_DOUBT, read=Label(read), other=Label(rival))
    for other in readings:
        if other is not best and other.is_usable:
            table.note(OTHER_SHEET, read=best.sheet.name, other=other.sheet.name)
    if choices.roles is None:
        table = _with_guessed_roles(table, best)
    else:
        table = _with_chosen_roles(table, choices.roles)
    if not next(iter(table), None):
        raise ColumnQuestionError(table, ALL_LEFT_OUT) if table.doubtful else unreadable(NO_ROWS)
    return table


def _best_reading(sheet: Sheet, layout: Layout, choices: Choices) -> _Reading | None:
    readings = _readings(sheet, layout, choices)
    return max(readings, key=lambda reading: reading.rank_as_split, default=None)


def _readings(sheet: Sheet, layout: Layout, choices: Choices) -> Iterator[_Reading]:
    present = [mark for mark in sheet.delimiters if mark.encode() in sheet.utf8[:100_000]]
    wanted = [name for names in choices.named.values() for name in names]
    refusals = []
    for delimiter in present or sheet.delimiters[0]:
        try:
            start = list(islice(sheet.rows(delimiter), SEARCHED_ROWS))
            if not start:
                continue
            span = choices.header or find_header(layout, start, wanted).span
            if is_one_column := span != NO_HEADER and len(Header(layout, start, span).cells) == 1:
                start = list(islice(sheet.rows(ONE_COLUMN), SEARCHED_ROWS))
        except InputError as error:
            refusals.append(error)
            continue
        header = Header(layout, start, span)
        yield _Reading(
            sheet, ONE_COLUMN if is_one_column else delimiter, header, header.has(wanted)
        )
    if refusals and len(refusals) >= len(present):
        raise refusals[0]


def _table(reading: _Reading, sheets: list[Sheet], choices: Choices) -> Table:
    header = reading.header
    return Table(
        header.layout,
        reading.sheet,
        reading.delimiter,
        header.span[1],
        header.cells,
        positions={},
        units=header.units,
        header_rows=header.rows,
        choices=replace(choices, sheet=sheets.index(reading.sheet), header=header.span),
        sheet_names=[sheet.name for sheet in sheets],
    )


def _with_guessed_roles(table: Table, reading: _Reading) -> Table:
    layout, guess, named = table.layout, reading.guess, table.choices.named
    told = named_roles(named, table.headers)

    def with_told(roles: Mapping[int, str]) -> Table:
        return table.with_roles({at: r for at, r in roles.items() if r not in named} | told)

    table = with_told(guess.roles)
    refined: dict[int, str] = {}
    if layout.refine and not layout.lacking(table.positions):
        refined = dict(layout.refine(table))
        table = with_told(table.roles | refined)
    if layout.lacking(table.positions) or not (reading.is_usable or told):
        wanted = next(iter(layout.lacking(table.positions)), layout.needs[0])[0]
        headers = listed_headers(table.headers)
        raise ColumnQuestionError(
            table, NOT_FOUND, wanted=Label(layout.label(wanted)), headers=headers
        )
    for role, positions in guess.rivals.items():
        is_open = role not in named and table.positions.get(role) in positions
        if is_open and not {*table.roles, *refined} >= set(positions):
            raise _rivals(table, role, positions)
    if not table.header_rows:
        table.note(HEADLESS)
    for at in guess.by_cells:
        if at not in told and at in table.roles:
            table.note_for_programs(
                BY_CELLS, header=table.title(at), role=Label(layout.label(table.roles[at]))
            )
    return table


def _with_chosen_roles(table: Table, roles: Mapping[int, str]) -> Table:
    layout = table.layout
    table = table.with_roles({at: role for at, role in roles.items() if at < len(table.headers)})
    if lacking := layout.lacking(table.positions):
        raise ColumnQuestionError(table, NOT_CHOSEN, wanted=Label(layout.label(lacking[0][0])))
    for role, count in Counter(table.roles.values()).items():
        if count > 1 and not layout.column(role).several:
            raise _rivals(table, role, [table.positions[name] for name in table.names(role)])
    return table


def _rivals(table: Table, role: str, positions: list[int]) -> ColumnQuestionError:
    headers = ", ".join(map(table.title, positions[:20]))
    return ColumnQuestionError(
        table, RIVALS, wanted=Label(table.layout.label(role)), headers=headers
    )


def _refuse_if_too_long(table: Table) -> None:
    """Before any slow work on the rows. Counting line ends alone would count empty rows."""
    text = table.sheet.utf8
    if max(text.count(b"\n"), text.count(b"\r")) > limits.MAX_TABLE_ROWS + table.header_row:
        deque(table.with_roles({}), maxlen=0)
