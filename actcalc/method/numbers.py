"""Reads numbers as people type them, in any script and with either decimal mark."""

import math
import re
import unicodedata

from actcalc.method.problems import InputError, Problem
from actcalc.method.words import N_

LONGEST = 40
NOT_A_NUMBER = N_("“%(typed)s” is not a number. Use digits only, such as 12 or 0.5.")
AMBIGUOUS = N_("Does “%(typed)s” mean %(grouped)s or %(decimal)s? Type the one that you mean.")

_PLAIN = re.compile(r"\d{1,15}(\.(\d{1,2}|\d{4,17}))?|0\.\d{3}", re.ASCII)
_PARTS = re.compile(r"([+-]?)([\d., ]*\d[\d., ]*)([eE][+-]?\d{1,3})?", re.ASCII)
# Threes, or the South Asian twos and then a three.
_GROUPED = re.compile(r"[1-9]\d{0,2}(_\d{3})+|[1-9]\d?(_\d{2})+_\d{3}", re.ASCII)
_EITHER_WAY = re.compile(r"[1-9]\d{0,2}[.,]\d{3}", re.ASCII)
_BURMESE_DIGIT = re.compile("[\u1040-\u1049]")
_MARKS = str.maketrans({"−": "-", "'": " ", "’": " ", "٬": " ", "٫": ".", "。": "."})


class WithPoint(str):
    """Digits inside a message, whose point becomes the reader's decimal mark."""


def read_number(typed: str, decimal_mark: str | None = ".", *, whole: bool = False) -> float:
    """The value of `typed`, or an InputError that says why not.

    Only a form like 1,500 can be read two ways. `decimal_mark` settles it; with None it is a
    question. So is 1.000 where a `whole` number is wanted: nobody writes one person that way.
    """
    if (value := read_plain(typed)) is not None:
        return value
    parts = _PARTS.fullmatch(in_ascii(typed)) if len(typed) <= LONGEST else None
    if not parts:
        raise _unreadable(typed)
    sign, digits, exponent = parts[1], parts[2].strip(), parts[3] or ""
    if _EITHER_WAY.fullmatch(digits) and not exponent:
        if decimal_mark is None or (whole and decimal_mark in digits):
            raise _ambiguous(typed, digits)
        mark = decimal_mark
    else:
        mark = _decimal_mark_in(digits)
    units, _, fraction = digits.partition(mark) if mark else (digits, "", "")
    units = _ungrouped(units, typed)
    if fraction and not fraction.isdigit():
        raise _unreadable(typed)
    value = float(f"{sign}{units or 0}.{fraction or 0}{exponent}")
    if not math.isfinite(value):
        raise _unreadable(typed)
    return value + 0.0  # No negative zero.


def read_plain(typed: str) -> float | None:
    """The quick way for the usual number, which can mean only one thing."""
    return float(typed) if _PLAIN.fullmatch(typed) else None


def evident_decimal_mark(typed: str) -> str | None:
    """The decimal mark that `typed` proves its writer uses, if it proves one."""
    digits = in_ascii(typed[: LONGEST + 1]).lstrip("+-")
    if not re.fullmatch(r"[\d., ]*\d", digits, re.ASCII) or _EITHER_WAY.fullmatch(digits):
        return None
    return _decimal_mark_in(digits) or None


def in_ascii(typed: str) -> str:
    """With the digits and marks of any script as ours. Not NFKC, which would turn 10² into 102."""

    def plain(character: str) -> str:
        if character.isdecimal():
            return str(unicodedata.decimal(character))
        if character.isspace():
            return " "
        if "！" <= character <= "～":
            return unicodedata.normalize("NFKC", character)
        return "" if unicodedata.category(character) == "Cf" else character

    if _BURMESE_DIGIT.search(typed):  # The letter wa looks like a zero, and is often typed for it.
        typed = typed.replace("\N{MYANMAR LETTER WA}", "0")
    return "".join(map(plain, typed)).translate(_MARKS).strip()


def _decimal_mark_in(digits: str) -> str:
    """The last mark, unless it repeats and so groups thousands."""
    marks = re.findall(r"[.,]", digits)
    return str(marks[-1]) if marks and marks.count(marks[-1]) == 1 else ""


def _ungrouped(units: str, typed: str) -> str:
    separators = set(re.findall(r"[., ]", units))
    if not separators:
        return units
    grouped = re.sub(r"[., ]", "_", units)
    if len(separators) > 1 or not _GROUPED.fullmatch(grouped):
        raise _unreadable(typed)
    return grouped.replace("_", "")


def _unreadable(typed: str) -> InputError:
    return InputError(Problem((), NOT_A_NUMBER, {"typed": typed[:LONGEST]}))


def _ambiguous(typed: str, digits: str) -> InputError:
    units, thousandths = digits[:-4], digits[-3:]
    fraction = thousandths.rstrip("0")
    decimal = f"{units}.{fraction}{'0' * (len(fraction) == 3)}".rstrip(".")
    details = {"typed": typed, "grouped": units + thousandths, "decimal": WithPoint(decimal)}
    return InputError(Problem((), AMBIGUOUS, details))
