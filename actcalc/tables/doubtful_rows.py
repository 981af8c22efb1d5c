"""Rows that may not belong in the count. Each is named, and the sender has the last word."""

import re
from collections.abc import Iterable, Sequence

from actcalc.method.text import mentions, plain_words, vocabulary
from actcalc.method.words import N_, NN_, Labelled

LEAVE_OUT, COUNT = "leave", "count"
ERROR_VALUE = re.compile(
    r"#(REF!|DIV/0!|VALUE!|NAME\?|NUM!|NULL!|SPILL!|CALC!|ERROR!|N/A|ССЫЛКА!|ЗНАЧ!|ДЕЛ/0!|#{2,})"
)
_NAME_WORDS = vocabulary("name, surname, 이름, 성명, имя, фамилия, фио, tên, nama, ชื่อ")


class Doubt(Labelled):
    TOTAL = "total", N_("a total")
    HIDDEN = "hidden", N_("hidden in the workbook")
    REPEATED = "repeated", N_("a repeated registration number")
    ERROR = "error", N_("a spreadsheet’s error")


LEFT_OUT = NN_("Row %(rows)s was left out: %(why)s.", "Rows %(rows)s were left out: %(why)s.")


def listed(rows: Iterable[int]) -> str:
    """Such as “3, 7–9, 12”. A long list is cut short, and gives its count."""
    numbers = sorted(rows)
    runs: list[list[int]] = []
    for number in numbers:
        if runs and runs[-1][1] == number - 1:
            runs[-1][1] = number
        else:
            runs.append([number, number])
    shown = ", ".join(
        f"{first}–{last}" if first < last else str(first) for first, last in runs[:10]
    )
    return f"{shown} … ({len(numbers)})" if len(runs) > 10 else shown


def repeated(rows: Iterable[tuple[int, list[str]]], headers: Sequence[str], key: int) -> set[int]:
    """A later row that differs is an update, and replaces the earlier one.

    Under another name, the same number is a group's booking.
    """
    names = [at for at, header in enumerate(headers) if mentions(plain_words(header), _NAME_WORDS)]
    latest: dict[int, tuple[int, int]] = {}
    repeats = set()
    for number, cells in rows:
        if key >= len(cells) or not re.search(r"[1-9@]", cells[key]):
            continue
        who = hash(tuple(cells[at].strip().casefold() for at in (key, *names) if at < len(cells)))
        content = hash(tuple(cells))
        if (earlier := latest.get(who)) and earlier[1] == content:
            repeats.add(number)
            continue
        if earlier:
            repeats.add(earlier[0])
        latest[who] = number, content
    return repeats
