"""A file of any accepted kind, as sheets of text cells."""

import csv
import io
import marshal
import re
import zipfile
from collections.abc import Iterator
from dataclasses import dataclass

from actcalc.method.words import N_
from actcalc.system.isolation import IsolatedError, run_isolated
from actcalc.tables import limits
from actcalc.tables.encodings import NOT_TEXT, decode
from actcalc.tables.limits import TooLargeError, unreadable

EMPTY = N_("The file is empty.")
BROKEN = N_(
    "This workbook cannot be opened. It may be damaged or locked with a password. Save a plain "
    "copy."
)
BAD_QUOTES = N_("Row %(row)s has a quotation mark that is not closed, or a cell too long to read.")

ZIP, OLE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
DELIMITERS = "\t;,|"
_END = "\uffff"


@dataclass(frozen=True)
class Sheet:
    name: str
    utf8: bytes
    delimiters: str = DELIMITERS
    """Those that it may use. Its header settles which."""
    encoding: str = ""
    """The code page that a text file was read in; empty for Unicode and workbooks."""
    other_encodings: tuple[str, ...] = ()
    """Those that would read it about as well."""
    hidden_rows: frozenset[int] = frozenset()
    merged_cells: frozenset[tuple[int, int]] = frozenset()
    """(row, position) of each number that only repeats the one above, with which it is merged."""

    def rows(self, delimiter: str) -> Iterator[tuple[int, list[str]]]:
        """The rows that hold anything, each with the number that a spreadsheet shows for it."""
        lines = io.TextIOWrapper(io.BytesIO(self.utf8), encoding="utf-8", newline="")
        reader = csv.reader(_closed(lines), delimiter=delimiter, skipinitialspace=delimiter != "\t")
        number = 0
        try:
            for number, cells in enumerate(reader, 1):
                if len(cells) > limits.MAX_COLUMNS and any(cells[limits.MAX_COLUMNS :]):
                    raise TooLargeError(limits.TOO_WIDE)
                if cells and cells[-1].endswith(_END) and cells != [_END]:
                    raise unreadable(BAD_QUOTES, row=number)
                if "".join(cells).strip() not in ("", _END):
                    yield number, cells
        except csv.Error:
            raise unreadable(BAD_QUOTES, row=number + 1) from None


def _closed(lines: Iterator[str]) -> Iterator[str]:
    """Adds a last line. If it turns up inside a cell, a stray quote has swallowed the rows."""
    for line in lines:
        if len(line) > 1_000_000:
            raise TooLargeError(limits.TOO_WIDE)
        yield line
    yield _END


def open_sheets(data: bytes, encoding: str = "") -> list[Sheet]:
    """The content decides the kind, whatever the file is called. `encoding` is for text alone."""
    if len(data) > limits.MAX_FILE_BYTES:
        raise TooLargeError(limits.TOO_BIG)
    if data.startswith((ZIP, OLE)):
        return _workbook_sheets(data)
    text, encoding, others = decode(data, encoding)
    if not text.strip():
        raise unreadable(EMPTY)
    if re.match(rb"\s*(%PDF|<\?xml|<html|<!doctype|\{\\rtf)", text[:100], re.IGNORECASE):
        raise unreadable(NOT_TEXT)
    declared = re.match(rb'"?sep=([\t;,|])', text)
    return [Sheet("", text, declared[1].decode() if declared else DELIMITERS, encoding, others)]


def _workbook_sheets(data: bytes) -> list[Sheet]:
    if data.startswith(ZIP) and _unpacked_size(data) > limits.MAX_UNPACKED_BYTES:
        raise TooLargeError(limits.TOO_BIG_UNPACKED)
    try:
        converted = marshal.loads(run_isolated("actcalc.tables.workbook", data))
    except IsolatedError as error:
        if re.search("memory|cell limit|took over|capacity overflow", str(error), re.IGNORECASE):
            raise TooLargeError(limits.TOO_BIG_UNPACKED) from None
        raise unreadable(BROKEN) from None
    return [
        Sheet(name, text, ",", hidden_rows=frozenset(hidden), merged_cells=frozenset(repeated))
        for name, text, hidden, repeated in converted
    ]


def _unpacked_size(data: bytes) -> int:
    try:
        return sum(part.file_size for part in zipfile.ZipFile(io.BytesIO(data)).infolist())
    except (zipfile.BadZipFile, ValueError, NotImplementedError, OverflowError):
        raise unreadable(BROKEN) from None
