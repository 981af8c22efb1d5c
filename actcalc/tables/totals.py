"""Tells a row that sums others from a row of data."""

import re
from collections.abc import Sequence

from actcalc.method.text import plain, plain_words, vocabulary

_UNMISTAKABLE = vocabulary("subtotal, grand total, 합계, 총계, 소계, итого")
_IN_A_PHRASE = _UNMISTAKABLE | vocabulary("total, totals, 총합, 총원, итог, всего, нийт, รวม")
# These are ordinary words too: a Mongolian district is a sum.
_ALONE = vocabulary("sum, average, mean, 계, 총, 평균, jumlah, tổng, tổng cộng")
_SIGN = re.compile("total|sum|average|mean|jumlah|tổng|계|총|평 *균|итог|всего|нийт|รวม")
# And these are names and codes: Max is a surveyor, and SD a standing dead tree.
_STATISTIC = re.compile(
    r"(avg|ave|average|mean|median|max(imum)?|min(imum)?|s\.?d|st\.?d\w*|standard deviation"
    r"|평 *균|최 *[대소고저]|표준 *편차|средн(ее|ий|яя)|макс(имум)?|мин(имум)?|rata.rata|trung bình"
    r"|เฉลี่ย)[값치]?([ .:]+(dbh|diameter|height|value))?[ .:]*"
)


def is_total(cells: Sequence[str], naming: Sequence[int]) -> bool:
    """`naming` are the cells that say what a row is about: a firm called Total has a town there."""
    if not naming and _is_statistic(cells):
        return True
    if not _SIGN.search("".join(cells).lower()):
        return False
    names = [cells[at] for at in naming if at < len(cells) and cells[at].strip()]
    return mentions_total(names or cells) or not _UNMISTAKABLE.isdisjoint(map(plain, cells))


def mentions_total(cells: Sequence[str]) -> bool:
    return any(map(_says_total, cells))


def _says_total(cell: str) -> bool:
    words = plain_words(re.sub(r"[\d명]", "", cell))
    whole = "".join(words)  # Korean tables space a short word out: 합 계.
    return whole in _ALONE or (len(words) <= 4 and not _IN_A_PHRASE.isdisjoint([*words, whole]))


def _is_statistic(cells: Sequence[str]) -> bool:
    """The row begins with such a word, and has only numbers after it."""
    filled = filter(None, map(str.strip, cells))
    is_labelled = _STATISTIC.fullmatch(next(filled, "").lower())
    return bool(is_labelled) and not any(map(str.isalpha, "".join(filled)))
