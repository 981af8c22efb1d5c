"""Notices a column of head counts under a header that we do not know."""

import re
from itertools import islice, pairwise
from statistics import median_low

from actcalc.method.text import plain_words
from actcalc.method.words import N_
from actcalc.tables.table import Table
from actcalc.tables.totals import is_total_word
from emissions.attendee_list.layout import NOT_COUNTS
from emissions.attendee_list.reading import PEOPLE_WORD

MAYBE_COUNTS = N_("Each row counts as one person, unless “%(header)s” is the number of people.")
MAYBE_A_PART = N_("People are counted from “%(read)s”, unless “%(header)s” is their number.")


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
