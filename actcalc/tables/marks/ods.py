"""An ODS file's marks."""

import re
from itertools import product
from xml.parsers import expat
from zipfile import ZipFile

from actcalc.tables.marks.found import Marks, has_signs

_SIGNS = (b"rows-spanned", b"collapse", b"filter", b">#", b">Err:", b"error")
_ERROR = re.compile(r"#[\w/]+[!?]|#N/A|Err:\d+")
_CELLS = ("table:table-cell", "table:covered-table-cell")


def read_marks(archive: ZipFile) -> dict[str, Marks]:
    reader = _Reader()
    if has_signs(archive.open("content.xml"), _SIGNS):
        reader.parser.ParseFile(archive.open("content.xml"))
    return reader.sheets


class _Reader:
    """Follows the rows and columns, of which one element may stand for many."""

    def __init__(self) -> None:
        self.sheets: dict[str, Marks] = {}
        self.marks = Marks()
        self.rows = self.columns = range(0)
        self.is_error = False
        self.shown = ""
        self.parser = expat.ParserCreate()
        self.parser.StartElementHandler = self.start

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        if tag in _CELLS:
            self.start_cell(attributes)
        elif tag == "table:table-row":
            self.rows = _next(self.rows, attributes.get("table:number-rows-repeated", "1"))
            self.columns = range(0)
            if attributes.get("table:visibility") in ("collapse", "filter"):
                self.marks.hidden.append(self.rows)
        elif tag == "table:table":
            self.marks = self.sheets[attributes.get("table:name", "")] = Marks()
            self.rows = range(0)
        elif tag == "text:p":
            self.shown = ""  # A comment's paragraphs come before the cell's own.

    def start_cell(self, attributes: dict[str, str]) -> None:
        self.columns = _next(self.columns, attributes.get("table:number-columns-repeated", "1"))
        if (height := int(attributes.get("table:number-rows-spanned", "1"))) > 1:
            top = self.rows.start
            self.marks.merges += [((top, x), (top + height - 1, x)) for x in self.columns]
        self.is_error = attributes.get("calcext:value-type") == "error"
        # Some programs store a failed formula as 0, and only its text tells.
        if self.is_error or "table:formula" in attributes:
            self.shown = ""
            self.parser.CharacterDataHandler = self.add_text
            self.parser.EndElementHandler = self.end

    def add_text(self, text: str) -> None:
        self.shown = (self.shown + text)[:40]

    def end(self, tag: str) -> None:
        if tag not in _CELLS:
            return
        self.parser.CharacterDataHandler = self.parser.EndElementHandler = None
        shown = self.shown.strip()
        if self.is_error or _ERROR.fullmatch(shown):
            for row, column in product(self.rows, self.columns):
                self.marks.add_error(row, column, shown or "#VALUE!")


def _next(last: range, count: str) -> range:
    return range(last.stop, last.stop + int(count))
