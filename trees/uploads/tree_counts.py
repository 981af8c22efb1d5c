"""A column headed “Number”, which may count a row's trees or give its tree's tag."""

import re
from itertools import pairwise

from actcalc.method.text import plain, vocabulary
from actcalc.method.words import N_
from actcalc.tables.table import Table

AS_COUNT = N_("“%(header)s” was read as the number of trees in each row.")
AS_TAG = N_("“%(header)s” was taken for a tag, and each row for one tree.")
_WHOLE = re.compile(r"(\d{1,9})([.,]0{1,2})?")
_HEADERS = vocabulary(
    "number, individuals, frequency, 개수, 수량, 개체수, количество, số lượng, jumlah, bilangan, "
    "จำนวน"
)


def count_column(table: Table, sample: list[list[str]]) -> int | None:
    """A count follows the measurements. Tags lead the row, run in sequence or never repeat."""
    at = next((at for at in table.ignored if plain(table.headers[at]) in _HEADERS), None)
    if at is None or "trees" in table.positions:
        return None
    cells = [cell for row in sample if row[at:] and (cell := row[at].strip())]
    numbers = [int(whole[1]) for cell in cells if (whole := _WHOLE.fullmatch(cell))]
    steps = [after - before for before, after in pairwise(numbers)]
    sizes = (
        table.positions.get(name, len(table.headers)) for name in ("diameter", "girth", "ground")
    )
    is_tag = 2 * len(numbers) <= len(cells) or (
        plain(table.headers[at]) == "number"
        and (
            at < min(sizes)
            or 2 * steps.count(1) > len(steps)
            or len(set(numbers)) == len(numbers) >= 10
        )
    )
    table.note(AS_TAG if is_tag else AS_COUNT, header=table.headers[at].strip()[:30])
    return None if is_tag else at
