"""Finds the columns that hold a tree's further stems: DBH2, DBH3 and so on."""

import re
from statistics import median

from actcalc.method.numbers import read_plain
from actcalc.method.text import plain_words
from actcalc.method.words import N_, NN_
from actcalc.tables.table import Table

AS_STEMS = NN_(
    "This column was read as a further stem of the same tree: %(headers)s.",
    "These columns were read as further stems of the same tree: %(headers)s.",
)
AS_SECOND_READING = N_(
    "“%(header)s” is close to the first diameter for nearly every tree, so it was taken for a "
    "second reading and not added."
)
MAX_STEMS = 100
GIRTH_WORDS = {"gbh", "cbh", "girth", "circumference", "둘레", "обхват"}

_WORDS = "|".join(["dbh|d|diam|diameter|stem|흉고직경|직경|줄기|диаметр", *sorted(GIRTH_WORDS)])
_NUMBERED = re.compile(rf"(?:(?:{_WORDS}) ?)+(\d{{1,2}})(?: (?:{_WORDS}))?(?: [^\W\d]+)?")


def stem_columns(table: Table, sample: list[list[str]]) -> list[int]:
    """Numbered from 2 with no gap, so that D30, a diameter at 30 cm, is none of them."""
    first = table.positions.get("diameter", table.positions.get("girth"))
    numbered = {
        int(match[1]): at
        for at in table.ignored
        if len(table.headers[at]) < 60
        and (match := _NUMBERED.fullmatch(" ".join(plain_words(table.headers[at]))))
    }
    found: list[int] = []
    while len(found) + 2 in numbered:
        found.append(numbered[len(found) + 2])
    if first is None or not found or 1 in numbered:  # Beside DBH1, a plain DBH stands for them all.
        return []
    headers = [table.headers[at].strip()[:30] for at in found]
    if not re.search("stem|줄기", headers[0].lower()) and _repeats(sample, first, found[0]):
        table.note(AS_SECOND_READING, header=headers[0])
        return []
    table.note(AS_STEMS, count=len(headers), headers=", ".join(headers[:12]))
    return found


def _repeats(sample: list[list[str]], first: int, second: int) -> bool:
    """A calliper read crosswise, or a later census, fills every row with much the same size."""
    rows = (row for row in sample if len(row) > max(first, second))
    pairs = (
        [read_plain(row[at].strip().replace(",", ".")) for at in (first, second)] for row in rows
    )
    ratios = [b / a for a, b in pairs if a and b]
    return len(ratios) >= max(5, 0.9 * len(sample)) and median(ratios) > 0.9
