"""Columns that count people: one, or several that add up."""

import re

from actcalc.method.text import mentions, plain, plain_words, vocabulary
from actcalc.method.words import N_
from actcalc.tables.roles import are_numbers, cells_at
from actcalc.tables.table import Row, Table
from actcalc.tables.totals import is_total_word
from emissions.method.journey import MAX_PEOPLE

BAD_COUNT = N_("“%(typed)s” is not a whole number of people from 0 to 1,000,000.")
NOBODY_IN_ROW = N_("Row %(row)s has 0 people, and counts for nobody.")
COUNTED_AS_ONE = N_("A row with no number of people counts as one person.")
ADDED_UP = N_("These columns were added up: %(headers)s.")

PEOPLE_WORD = re.compile(
    r"(?i)(?<=\d)\s*(명|인|чел\w*\.?|people|persons?|pax|người|orang|org|คน)$",
)
_MEN = vocabulary("male, males, men, 남성, 남자, мужчин, мужчины, муж, laki, pria, lelaki, ชาย")
_WOMEN = vocabulary(
    "female, females, women, 여성, 여자, женщин, женщины, жен, nữ, perempuan, wanita, หญิง"
)
# Alone, and beside the other. Without its accent, năm is a year.
_SHORT = vocabulary("m, f, l, p, 남, 여, nam, м, ж")
_GROUPS = vocabulary(
    "adults, children, youth, delegates, observers, speakers, staff, students, teachers, "
    "officials, government, ngo, ngos, academia, private sector, media, volunteers, 성인, 어린이, "
    "학생, взрослые, дети, người lớn, trẻ em, dewasa, anak anak, kanak kanak, ผู้ใหญ่, เด็ก"
)
_OF_WHOM = vocabulary("of which, of whom, trong đó, 중, из них, percent, share, age, ratio")


def parts_or_total(table: Table, sample: list[list[str]]) -> dict[int, str]:
    """Men and women add up, or else delegates and observers, unless there is a total."""
    free = [*table.ignored, *(table.positions[name] for name in table.names("people"))]
    numeric = [at for at in sorted(free) if are_numbers(cells_at(sample, at))]
    parts = [at for at in numeric if _names_a_part(table.headers[at])]
    if len(parts) < 2:
        parts = [at for at in numeric if _counts_a_group(table.headers[at], cells_at(sample, at))]
    if len(parts) < 2 or table.positions.get("people", parts[0]) not in parts:
        return {}
    for at in numeric:
        if is_total_word(table.headers[at].rpartition(": ")[2]):
            return dict.fromkeys(parts, "") | {at: "people"}
    table.note(ADDED_UP, headers=", ".join(map(table.title, parts[:12])))
    return dict.fromkeys(parts, "people")


def people_in(row: Row, names: list[str]) -> float:
    counts = [count for name in names if (count := _count(row, name)) is not None]
    if not counts:
        if names:
            row.table.note(COUNTED_AS_ONE)
        return 1
    if not any(counts) and not any(map(row.is_merged_amount, names)):
        row.table.note(NOBODY_IN_ROW, row=row.number)
    return sum(counts)


def _count(row: Row, name: str) -> float | None:
    people = row.value(name, whole=True, unit=PEOPLE_WORD)
    if people is not None and (people % 1 or not 0 <= people <= MAX_PEOPLE):
        raise row.error(name, BAD_COUNT, typed=row.text(name))
    return people


def _names_a_part(header: str) -> bool:
    words = plain_words(header)
    is_part = mentions(words, _MEN | _WOMEN) or plain(header.rpartition(": ")[2]) in _SHORT
    return is_part and "%" not in header and not mentions(words, _OF_WHOM)


def _counts_a_group(header: str, cells: list[str]) -> bool:
    """Ones and noughts alone are ticks."""
    return plain(header.rpartition(": ")[2]) in _GROUPS and not set(cells) <= {"0", "1"}
