"""The apostrophe that stops a spreadsheet from running a CSV file's text as a formula.

Where a comma is the decimal mark, Excel splits rows at semicolons and misses our quotation marks.
So a cell may begin after any semicolon, tab or line break, and each of those is guarded too.
"""

import re

# Text that looks guarded already is guarded again, so that `unguarded` gives back just what it was.
_PADDING = r"""(?:['"]|[^\S\t\r\n])*"""
_FORMULA = rf"(?={_PADDING}[=+\-@＝＋－＠])"
_CONTROL = rf"(?={_PADDING}[\t\r])"
_CELL_START = r"(?<![^;\t\r\n])"

_NEEDS_GUARD = re.compile(rf"{_CELL_START}{_FORMULA}|^{_CONTROL}")
_GUARD = re.compile(rf"{_CELL_START}'{_FORMULA}|^'{_CONTROL}")


def guarded(text: str) -> str:
    return _NEEDS_GUARD.sub("'", text)


def unguarded(text: str) -> str:
    return _GUARD.sub("", text) if "'" in text else text
