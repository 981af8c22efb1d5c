"""Notices an unread column that would plainly change the total."""

import re
from itertools import islice, pairwise
from statistics import median_low

from actcalc.method.text import mentions, plain, plain_words, vocabulary
from actcalc.method.words import N_, Label
from actcalc.tables.flags import NO
from actcalc.tables.roles import LIKELY, RECOGNISED_COLUMNS, cells_at, is_wording, share_held
from actcalc.tables.table import Table
from actcalc.tables.totals import is_total_word
from emissions.attendee_list.attendance import Attendance, said_in
from emissions.attendee_list.head_counts import PEOPLE_WORD

MAYBE_COUNTS = N_("Each row counts as one person, unless “%(header)s” is the number of people.")
MAYBE_A_PART = N_("People are counted from “%(read)s”, unless “%(header)s” is their number.")
MAYBE_A_ROLE = N_("“%(header)s” was not read, though its cells look like “%(role)s”.")
MAYBE_AWAY = N_(
    "“%(header)s” was not read, though it says “%(word)s” of some. They count as coming."
)

MAYBE_REPEATED = N_("Some rows are the same, even under “%(header)s”. Each of them is counted.")

_PERSONAL = vocabulary("name, surname, gender, sex")
_IDENTIFYING = vocabulary("id, email, e-mail address, 이메일")
NOT_COUNTS = vocabulary(
    "usd, fee, night, accompanying, year, age, id, no, number, nights, days, room, table, seat, "
    "score, code, 번호, 연번, 순번, 나이, 연도, 박, год, возраст, номер, stt, tuổi, umur, usia, อายุ"
)


def note_telling_columns(table: Table) -> None:
    if doubt := doubt_about_counts(table):
        table.note(doubt[0], **doubt[1])
    sample = [row.cells for row in islice(table, 300)]
    for position in table.ignored[:RECOGNISED_COLUMNS]:
        cells, header = cells_at(sample, position), table.title(position)
        for role in ("city", "mode"):
            column = table.layout.column(role)
            if share_held(column, cells) >= LIKELY and not mentions(plain_words(header), _PERSONAL):
                table.note(MAYBE_A_ROLE, header=header, role=Label(column.label))
        if word := _word_for_away(table, header, cells):
            table.note(MAYBE_AWAY, header=header, word=word)
        if plain(header) in _IDENTIFYING:
            identified = [_untimed(row) for row in sample if cells_at([row], position)]
            if len(set(identified)) < len(identified):
                table.note(MAYBE_REPEATED, header=header)


def _untimed(cells: list[str]) -> tuple[str, ...]:
    """A form that was sent twice differs in its time alone."""
    return tuple(cell for cell in cells if not re.search(r"\d:\d\d", cell))


def _word_for_away(table: Table, header: str, cells: list[str]) -> str:
    may_ask = table.layout.column("attendance").fit(header)
    words = (cell for cell in dict.fromkeys(cells) if is_wording(cell) and len(cell) < 40)
    for word in islice(words, 20):
        if said_in(word) in (Attendance.ONLINE, Attendance.ABSENT) or (
            may_ask and plain(word) in NO
        ):
            return word
    return ""


def doubt_about_counts(table: Table) -> tuple[str, dict[str, str]] | None:
    """A message and its details, if an ignored column looks like the number of people."""
    sample = [row.cells for row in islice(table, 50)]
    for position in table.ignored:
        header = table.headers[position].strip() or "?"
        if not _looks_like_counts([row[position] for row in sample if position < len(row)]):
            continue
        if "people" not in table.positions and not _names_another_number(header):
            return MAYBE_COUNTS, {"header": header}
        if is_total_word(header):
            return MAYBE_A_PART, {"header": header, "read": table.header("people")}
    return None


def _looks_like_counts(cells: list[str]) -> bool:
    """Small whole numbers, which years and postcodes are not, and no mere numbering of rows."""
    filled = [PEOPLE_WORD.sub("", cell.strip()) for cell in cells if re.search(r"\w", cell)]
    counts = [int(c.replace(",", "")) for c in filled if re.fullmatch(r"\d{1,3}(,?\d{3})?", c)]
    is_numbering = len(counts) > 1 and all(b == a + 1 for a, b in pairwise(counts))
    return (
        2 * len(counts) > len(filled)
        and max(counts) > 1
        and median_low(counts) < 1000
        and not is_numbering
    )


def _names_another_number(header: str) -> bool:
    words = set(plain_words(header))
    if words == {"number"} or "of" in words:
        words -= {"no", "number"}
    return not NOT_COUNTS.isdisjoint(words)
