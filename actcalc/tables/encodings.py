"""Finds how a text file is encoded.

Detectors that work on statistics guess badly at a short list that is mostly ASCII. There are only
four code pages to tell apart here, so each is asked whether it gives well-formed words.
"""

import codecs
import re
from collections.abc import Callable
from itertools import islice

from actcalc.method.words import N_
from actcalc.tables.limits import unreadable

NOT_TEXT = N_("This is not a table that we can read. Save it as XLSX or CSV.")
UNKNOWN_ENCODING = N_(
    "We cannot tell how this file’s letters are encoded. Save it as “CSV UTF-8” or XLSX."
)

NAMES = {
    "cp949": N_("Korean"),
    "cp1252": N_("Western"),
    "cp1251": N_("Cyrillic"),
    "cp874": N_("Thai"),
}
_MARKS = [
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
]
_WORD = re.compile(r"[^\x00-@\[-`{-\x7f\xa0«»°²³·№–—‘’“”…•€£©®±×µ]+")
_THAI = re.compile(r"([เ-ไ]?[ก-ฮ][ัิ-ฺ็]?[่-์]?[ะาำๅๆฯ]{0,2})+")
_CYRILLIC = re.compile(r"[А-ЯЁІЇЄ]?[а-яёіїє]*|[А-ЯЁІЇЄ]+")


def _korean(word: str) -> bool:
    # The 2,350 syllables of everyday Korean; the bytes of other scripts seldom land among them.
    hangul = re.sub("[A-Za-z]", "", word)
    everyday = len(hangul.encode("euc-kr", "ignore")) == 2 * len(hangul)
    return everyday and bool(re.fullmatch("[가-힣]+", hangul))


def _western(word: str) -> bool:
    cased = word[1:].islower() or word.isupper() or len(word) == 1 or word[-3:].islower()
    accents = re.findall(r"[^A-Za-z]+", word)
    return word.isalpha() and cased and max(map(len, accents)) <= min(2, max(1, len(word) - 1))


_CODE_PAGES: dict[str, Callable[[str], object]] = {
    "cp949": _korean,
    "cp1252": _western,
    "cp1251": _CYRILLIC.fullmatch,
    "cp874": _THAI.fullmatch,
}


def as_utf8(data: bytes) -> bytes:
    encoding = next((name for mark, name in _MARKS if data.startswith(mark)), None)
    encoding = encoding or _unmarked_utf16(data[:4096]) or _by_content(data)
    try:
        data = data if encoding == "utf-8" else data.decode(encoding).encode()
    except UnicodeError:
        raise unreadable(UNKNOWN_ENCODING) from None
    data = data.rstrip(b"\x00\x1a")
    if b"\x00" in data:
        raise unreadable(NOT_TEXT)
    return data


def _unmarked_utf16(start: bytes) -> str | None:
    even, odd = start[::2].count(0), start[1::2].count(0)
    if max(even, odd) < len(start) / 20 or min(even, odd) >= max(even, odd) / 3:
        return None
    return "utf-16-le" if odd > even else "utf-16-be"


def _by_content(data: bytes) -> str:
    try:
        data.decode()
    except UnicodeError:
        pass
    else:
        return "utf-8"
    if re.search(rb"[\x00-\x08]", data[:4096]):
        raise unreadable(NOT_TEXT)
    runs = islice(re.finditer(rb"[A-Za-z]{0,20}[\x80-\xff][A-Za-z\x80-\xff]*", data), 2000)
    sample = b" ".join(run[0] for run in runs)
    scores = {name: _plausibility(sample, name) for name in _CODE_PAGES}
    best = max(scores, key=scores.__getitem__)
    if scores[best] < 0.7:
        raise unreadable(UNKNOWN_ENCODING)
    return best


def _plausibility(sample: bytes, encoding: str) -> float:
    try:
        words = [word for word in _WORD.findall(sample.decode(encoding)) if not word.isascii()]
    except UnicodeError:
        return 0
    return sum(bool(_CODE_PAGES[encoding](word)) for word in words) / len(words) if words else 1
