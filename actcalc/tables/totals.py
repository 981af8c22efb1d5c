"""Tells a row that sums others from a row of data."""

import re
from collections.abc import Sequence

from actcalc.method.text import plain, plain_words, vocabulary

_UNMISTAKABLE = vocabulary("subtotal, grand total, 합계, 총계, 소계, итого")
_IN_A_PHRASE = _UNMISTAKABLE | vocabulary("total, totals, 총합, 총원, итог, всего, нийт, รวม")
# These are ordinary words too: a Mongolian district is a sum.
_ALONE = vocabulary("sum, average, mean, 계, 총, 평균, jumlah, tổng, tổng cộng")
_SIGN = re.compile("total|sum|average|mean|jumlah|tổng|계|총|평 *균|итог|всего|нийт|รวม")
# Max may be a surveyor, and SD a standing dead tree, unless the row lacks a species.
_ALSO_NAMES = vocabulary("max, min, sd, ave, макс, мин")
_STATISTIC = re.compile(
    r"(avg|ave|average|mean|median|max(imum)?|min(imum)?|s\.?d|st\.?d\w*|standard deviation"
    r"|평 *균|최 *[대소고저]|표준 *편차|средн(ее|ий|яя)|макс(имум)?|мин(имум)?|rata.rata|trung bình"
    r"|เฉลี่ย)[값치]?([ .:]+(dbh|diameter|height|value))?[ .:]*"
)


def is_total(cells: Sequence[str], naming: Sequence[int], *, has_text: bool) -> bool:
    """`naming` are the cells that say what a row is about: a firm called Total has a town there.

    `has_text` is whether any column of text is read.
    """
    if not naming and _is_statistic(cells, has_text):
        return True
    if not _SIGN.search("".join(cells).lower()):
        return False
    names = [cells[at] for at in naming if at < len(cells) and cells[at].strip()]
    return any(map(_says_total, names or cells)) or not _UNMISTAKABLE.isdisjoint(map(plain, cells))


def is_total_word(cell: str) -> bool:
    return plain(cell) in _IN_A_PHRASE | _ALONE


def _says_total(cell: str) -> bool:
    words = plain_words(re.sub(r"[\d명]", "", cell))
    whole = "".join(words)  # Korean tables space a short word out: 합 계.
    return whole in _ALONE or (len(words) <= 4 and not _IN_A_PHRASE.isdisjoint([*words, whole]))


def _is_statistic(cells: Sequence[str], has_text: bool) -> bool:
    """The row begins with such a word, and has only numbers after it."""
    filled = filter(None, map(str.strip, cells))
    label = next(filled, "").lower()
    if not _STATISTIC.fullmatch(label) or (label in _ALSO_NAMES and not has_text):
        return False
    return not any(map(str.isalpha, "".join(filled)))
