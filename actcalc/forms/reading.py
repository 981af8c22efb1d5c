"""The page that shows how a table was read, and takes the sender's corrections."""

import re
from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, field
from itertools import islice
from typing import Any

from django import forms
from django.utils.translation import gettext as _

from actcalc.forms.base import Form
from actcalc.forms.corrections import span_text
from actcalc.i18n import formatting
from actcalc.method.words import N_, NN_
from actcalc.tables import encodings
from actcalc.tables.choices import NO_HEADER, meaning_key, rows_key, unit_key
from actcalc.tables.columns import Meanings, letter
from actcalc.tables.doubtful_rows import COUNT, LEAVE_OUT, Doubt, listed
from actcalc.tables.table import NAMED_ROWS, Table

ROWS = NN_("Row %(rows)s", "Rows %(rows)s")
ROW_COUNT = NN_("%(count)s row", "%(count)s rows")

SHOWN_ROWS, SHOWN_COLUMNS, SHOWN_WORDS = 5, 150, 30
HEADER_CHOICES = 12


@dataclass
class ShownColumn:
    position: int
    heading: str
    role: forms.BoundField
    unit: forms.BoundField | None = None


@dataclass
class Words:
    """A column's few distinct cells, each with its meaning."""

    heading: str
    fields: list[forms.BoundField] = field(default_factory=list)
    more: int = 0


class ReadingForm(Form):
    """Only drawn. `corrections.py` reads it back, since the table decides its fields."""

    def __init__(self, table: Table) -> None:
        super().__init__()
        self.table = table
        counts = self._count_words()
        self.columns = [self._column(at) for at in self._shown_positions()]
        self.words = [
            self._words(name, cells, meanings)
            for name, cells in counts.items()
            if any(cells) and (meanings := table.layout.column(name).meanings)
        ]
        self.doubts = [each for doubt in Doubt for each in self._doubts(doubt)]
        self.structure = [
            each for each in (self._sheet(), self._header(), self._encoding()) if each
        ]

    def rows(self) -> list[list[str]]:
        first = (row.cells for row in islice(self.table, SHOWN_ROWS))
        positions = [column.position for column in self.columns]
        return [[_short("".join(cells[at : at + 1])) for at in positions] for cells in first]

    def notes(self) -> list[str]:
        notes = [n for n in self.table.notes if n.message not in self.table.shown_by_controls]
        return [formatting.message(note) for note in notes[:8]]

    def _count_words(self) -> dict[str, Counter[str]]:
        """Goes through every row, and so meets every doubtful one too."""
        layout = self.table.layout
        names = [name for name in self.table.positions if layout.column(name).meanings]
        counts: dict[str, Counter[str]] = {name: Counter() for name in names[:10]}
        for row in self.table:
            for name, cells in counts.items():
                cells[row.word(name)] += 1
        return counts

    def _shown_positions(self) -> list[int]:
        """Those that are read come first, since a phone shows two."""
        return [*sorted(self.table.roles), *self.table.ignored[:SHOWN_COLUMNS]]

    def _column(self, at: int) -> ShownColumn:
        table = self.table
        heading = f"{letter(at)}: {table.title(at)}" if table.headers[at].strip() else letter(at)
        roles = {column.name: column.label for column in table.layout.columns}
        label = _("What column %(column)s holds") % {"column": heading}
        role = self._select(f"role-{at}", label, roles, table.roles.get(at, ""), _("Not read"))
        shown = ShownColumn(at, heading, role)
        for name, position in table.positions.items():
            if position == at and (units := table.layout.column(name).unit_choice):
                label = _("The unit of column %(column)s") % {"column": heading}
                shown.unit = self._select(
                    unit_key(at, name), label, units.labels, table.unit(name), _("Unit not stated")
                )
        return shown

    def _words(self, name: str, cells: Counter[str], meanings: Meanings) -> Words:
        table, at = self.table, self.table.positions[name]
        unknown = formatting.words(meanings.if_unknown) if meanings.if_unknown else _("Choose…")
        # Unknown words come first: they are the questions.
        ranked = sorted(cells.most_common(), key=lambda each: bool(table.meaning(name, each[0])))
        ranked = [(cell, count) for cell, count in ranked if cell or table.meaning(name, cell)]
        words = Words(table.title(at), more=max(0, len(ranked) - SHOWN_WORDS))
        for cell, count in ranked[:SHOWN_WORDS]:
            meaning = table.meaning(name, cell)
            shown = self._select(
                meaning_key(at, name, cell),
                _short(cell) or _("(empty)"),
                meanings.labels,
                meaning,
                None if meaning else unknown,
            )
            shown.help_text = formatting.sentence(ROW_COUNT, count=count)
            words.fields.append(shown)
        return words

    def _doubts(self, doubt: Doubt) -> list[forms.BoundField]:
        rows = sorted(self.table.doubtful.get(doubt, ()))
        asked = {rows_key(doubt): rows}
        if len(rows) <= NAMED_ROWS:
            asked = {rows_key(doubt, row): [row] for row in rows}
        counting = N_("Count, with that cell empty") if doubt is Doubt.ERROR else N_("Count in")
        options = {LEAVE_OUT: N_("Leave out"), COUNT: counting}
        fields = []
        for key, numbers in asked.items():
            decision = self.table.decision(doubt, numbers[0])
            named = formatting.sentence(ROWS, rows=listed(numbers), count=len(numbers))
            label = f"{named}: {formatting.words(doubt)}"
            shown = self._select(key, label, options, decision, None if decision else _("Choose…"))
            shown.help_text = _in_a_line(self.table.doubtful[doubt][numbers[0]])
            fields.append(shown)
        return fields

    def _sheet(self) -> forms.BoundField | None:
        names = {str(at): name for at, name in enumerate(self.table.sheet_names)}
        chosen = str(self.table.choices.sheet)
        return self._plain_select("sheet", _("Sheet"), names, chosen) if len(names) > 1 else None

    def _header(self) -> forms.BoundField:
        table = self.table
        start = list(islice(table.sheet.rows(table.delimiter), 30))
        current = table.choices.header or NO_HEADER
        options = {span_text(NO_HEADER): _("None: the first row is data")}
        for index, (number, cells) in enumerate(start):
            if index < HEADER_CHOICES or number == current[0]:
                row = _("Row %(number)s") % {"number": number}
                options[span_text((number, number))] = f"{row}: {_in_a_line(cells)}"
                for following, _cells in start[index + 1 : index + 2]:
                    both = _("Rows %(first)s and %(second)s together")
                    options[span_text((number, following))] = both % {
                        "first": number,
                        "second": following,
                    }
        return self._plain_select("header", _("Header"), options, span_text(current))

    def _encoding(self) -> forms.BoundField | None:
        if not (encoding := self.table.sheet.encoding):
            return None
        return self._select("encoding", _("Letters"), encodings.NAMES, encoding, None)

    def _select(
        self, name: str, label: str, options: Mapping[str, str], chosen: str, blank: str | None
    ) -> forms.BoundField:
        """The options are our own wording, to be translated."""
        translated = {value: formatting.words(words) for value, words in options.items()}
        return self._plain_select(name, label, ({"": blank} if blank else {}) | translated, chosen)

    def _plain_select(
        self, name: str, label: str, options: Mapping[str, Any], chosen: str
    ) -> forms.BoundField:
        self.fields[name] = forms.ChoiceField(
            label=label, choices=list(options.items()), initial=chosen, required=False
        )
        return self[name]


def _in_a_line(cells: list[str]) -> str:
    return _short(", ".join(filter(None, map(str.strip, cells))), 60)


def _short(text: str, most: int = 40) -> str:
    text = re.sub(r"[\s\x00-\x1f]+", " ", text[: 10 * most]).strip()
    return text if len(text) <= most else text[: most - 1] + "…"
