"""An XLSX sheet's marks.

The rows are searched as bytes: an XML parser would take longer than all the rest of the reading.
"""

import posixpath
import re
from collections.abc import Iterator
from typing import IO
from xml.etree import ElementTree
from zipfile import ZipFile

from actcalc.tables.marks.found import Marks, has_signs

CHUNK_BYTES = 1024**2

_SIGNS = (b"hidden", b'ht="0', b"ht='0", b'"e"', b"'e'")
_ROW = re.compile(rb"<(?:\w+:)?row(?=[\s/>])")
_CELL = re.compile(rb"<(?:\w+:)?c(?=[\s/>])")
_ADDRESS = re.compile(rb"""\sr\s*=\s*["']([A-Za-z]*)(\d+)""")
_HIDDEN = re.compile(rb"""\s(?:hidden\s*=\s*["'](?:1|true)|ht\s*=\s*["']0(?:\.0*)?)["']""")
_ERROR = re.compile(rb"""t\s*=\s*["']e["']""")
_VALUE = re.compile(rb"<(?:\w+:)?v(?:\s[^>]*)?>(#[^<]{1,30})<")


def read_marks(archive: ZipFile, names: list[str]) -> dict[str, Marks]:
    parts = {part.replace("\\", "/").lower(): part for part in archive.namelist()}
    return {
        name: _sheet_marks(archive.open(parts[path]))
        for name, path in _sheet_paths(archive, parts)
        if name in names and path in parts and has_signs(archive.open(parts[path]), _SIGNS)
    }


def _sheet_paths(archive: ZipFile, parts: dict[str, str]) -> Iterator[tuple[str, str]]:
    def links(path: str) -> dict[str, ElementTree.Element]:
        root = ElementTree.fromstring(archive.read(parts[path])) if path in parts else ()
        return {link.get("Id", ""): link for link in root}

    def target(folder: str, link: ElementTree.Element) -> str:
        return posixpath.normpath(posixpath.join(folder, link.get("Target", ""))).strip("/").lower()

    main = (e for e in links("_rels/.rels").values() if e.get("Type", "").endswith("Document"))
    book = next((target("", link) for link in main), "xl/workbook.xml")
    if book not in parts or not book.endswith(".xml"):
        return
    folder, file = posixpath.split(book)
    by_id = links(posixpath.join(folder, "_rels", f"{file}.rels"))
    for sheet in ElementTree.fromstring(archive.read(parts[book])).iterfind(".//{*}sheet"):
        for attribute, value in sheet.items():
            if attribute.endswith("}id") and value in by_id:
                yield sheet.get("name", ""), target(folder, by_id[value])


def _sheet_marks(xml: IO[bytes]) -> Marks:
    marks, number = Marks(), -1
    for row in _rows(xml):
        tag = row[: row.find(b">")]
        address = _ADDRESS.search(tag)
        number = int(address[2]) - 1 if address else number + 1
        if _HIDDEN.search(tag):
            marks.hidden.append(range(number, number + 1))
        if b'"e"' in row or b"'e'" in row:
            for column, text in _errors(row):
                marks.add_error(number, column, text)
    return marks


def _rows(xml: IO[bytes]) -> Iterator[bytes]:
    """Each row's markup, from its attributes to the next row."""
    rest, is_row = b"", False
    while chunk := xml.read(CHUNK_BYTES):
        *whole, rest = _ROW.split(rest + chunk)
        yield from whole if is_row else whole[1:]
        is_row = is_row or bool(whole)
    if is_row:
        yield rest


def _errors(row: bytes) -> Iterator[tuple[int, str]]:
    column = -1
    for cell in _CELL.split(row)[1:]:
        tag = cell[: cell.find(b">")]
        address = _ADDRESS.search(tag)
        column = _column(address[1]) if address else column + 1
        if _ERROR.search(tag):
            value = _VALUE.search(cell)
            yield column, value[1].decode(errors="replace") if value else "#VALUE!"


def _column(letters: bytes) -> int:
    number = 0
    for letter in letters.upper():
        number = number * 26 + letter - ord("A") + 1
    return number - 1
