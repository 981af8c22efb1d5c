"""Finds how a text file is encoded.

Detectors that work on statistics guess badly at a short list that is mostly ASCII. There are only
a few code pages to tell apart here, so each is asked how likely its words are.
"""

import codecs
import re
import unicodedata
from itertools import islice
from typing import NamedTuple

from actcalc.method.words import N_
from actcalc.tables.code_pages import fit
from actcalc.tables.limits import unreadable

NOT_TEXT = N_("This is not a table that we can read. Save it as XLSX or CSV.")
UNKNOWN_ENCODING = N_(
    "We cannot tell how this file’s letters are encoded. Save it as “CSV UTF-8” or XLSX."
)
WRONG_ENCODING = N_("The file’s letters are not in the encoding that was chosen. Choose another.")
NO_SUCH_ENCODING = N_("“%(typed)s” is not an encoding that we read. Use one of %(known)s.")

NAMES = {
    "cp949": N_("Korean"),
    "cp1252": N_("Western"),
    "cp1251": N_("Cyrillic"),
    "cp874": N_("Thai"),
    "cp1258": N_("Vietnamese"),
    "gbk": N_("Chinese"),
    "mac_roman": N_("Western (Mac)"),
}
_MARKS = [
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
]
_RUN = re.compile(rb"[A-Za-z]{0,20}[\x80-\xff](?:[A-Za-z\x80-\xff]|(?<=[\x80-\xff])[@-~])*")
_ACCENTS_ALONE = re.compile(r"(?<![A-Za-z])(?![Đđ])[À-ɏ]{2,}(?![A-Za-z])")
_DOUBT = 4
"""A reading that costs less than this much more than the best is offered beside it."""


class Decoded(NamedTuple):
    utf8: bytes
    encoding: str = ""
    others: tuple[str, ...] = ()


def decode(data: bytes, encoding: str = "") -> Decoded:
    """`encoding` forces a code page, unless the file begins with a mark that says it is Unicode."""
    if encoding and encoding not in NAMES:
        raise unreadable(NO_SUCH_ENCODING, typed=encoding[:20], known=", ".join(NAMES))
    unicode = next((name for mark, name in _MARKS if data.startswith(mark)), None)
    if unicode := unicode or _unmarked_utf16(data[:4096]):
        if (text := _as_utf8(data, unicode)) is None:
            raise unreadable(UNKNOWN_ENCODING)
        return Decoded(_without_padding(text))
    if data.isascii() or (not encoding and _is_utf8(data)):
        return Decoded(_without_padding(data))
    if re.search(rb"[\x00-\x08]", data[:4096]):
        raise unreadable(NOT_TEXT)
    likely = _likely_code_pages(data)
    if not (chosen := encoding or next(iter(likely), "")):
        raise unreadable(UNKNOWN_ENCODING)
    if (text := _as_utf8(data, chosen)) is None:
        raise unreadable(WRONG_ENCODING if encoding else UNKNOWN_ENCODING)
    by_text: dict[bytes | None, str] = {text: chosen}
    for name in likely:
        if name != chosen:
            by_text.setdefault(_as_utf8(data, name), name)
    others = tuple(name for other, name in by_text.items() if other not in (None, text))
    return Decoded(_without_padding(text), chosen, others)


def as_utf8(data: bytes) -> bytes:
    return decode(data).utf8


def _is_utf8(data: bytes) -> bool:
    """A few Korean words are UTF-8 by chance, for a word that is all accents: 화천 for ȭõ."""
    if (text := _decoded(data, "utf-8")) is None:
        return False
    return len(text) > 10_000 or not _ACCENTS_ALONE.sub("", text).isascii()


def _decoded(data: bytes, encoding: str) -> str | None:
    try:
        return data.decode(encoding)
    except UnicodeError:
        return None


def _as_utf8(data: bytes, encoding: str) -> bytes | None:
    if (text := _decoded(data, encoding)) is None:
        return None
    # Windows-1258 writes a tone as a mark after its vowel.
    return (unicodedata.normalize("NFC", text) if encoding == "cp1258" else text).encode()


def _without_padding(text: bytes) -> bytes:
    text = text.rstrip(b"\x00\x1a")
    if b"\x00" in text:
        raise unreadable(NOT_TEXT)
    return text


def _unmarked_utf16(start: bytes) -> str | None:
    even, odd = start[::2].count(0), start[1::2].count(0)
    if max(even, odd) < len(start) / 20 or min(even, odd) >= max(even, odd) / 3:
        return None
    return "utf-16-le" if odd > even else "utf-16-be"


def _likely_code_pages(data: bytes) -> list[str]:
    """The best first. Empty if even the best gives no proper words."""
    # A word that is repeated is no new evidence.
    sample = b" ".join({run[0] for run in islice(_RUN.finditer(data), 2000)})
    texts = {name: text for name in NAMES if (text := _decoded(sample, name))}
    fits = {name: fit(text, name) for name, text in texts.items()}
    ranked = sorted(fits, key=lambda name: fits[name].cost)
    if fits[ranked[0]].well_formed < 0.7:
        return []
    return [name for name in ranked if fits[name].cost < fits[ranked[0]].cost + _DOUBT]
