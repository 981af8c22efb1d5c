"""Tells a row that sums others from a row of data."""

import re
from collections.abc import Sequence

from actcalc.method.text import plain_words, vocabulary

_IN_A_PHRASE = vocabulary(
    "total, totals, subtotal, 합계, 총계, 소계, 총합, 총원, итог, итого, всего, нийт, รวม"
)
# These are ordinary words too: a Mongolian district is a sum.
_ALONE = vocabulary("sum, average, mean, 계, 총, 평균, jumlah, tổng, tổng cộng")
_SIGN = re.compile("total|sum|average|mean|jumlah|tổng|계|총|평균|итог|всего|нийт|รวม")


def is_total(cells: Sequence[str], naming: Sequence[int]) -> bool:
    """`naming` are the cells that say what a row is about: a firm called Total has a town there."""
    if not _SIGN.search("".join(cells).lower()):
        return False
    names = [cells[at] for at in naming if at < len(cells) and cells[at].strip()]
    return any(map(_says_total, names or cells))


def _says_total(cell: str) -> bool:
    words = plain_words(re.sub(r"[\d명]", "", cell))
    return "".join(words) in _ALONE or (len(words) <= 4 and not _IN_A_PHRASE.isdisjoint(words))
