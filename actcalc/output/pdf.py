"""Prints a page to PDF with WeasyPrint, which runs as an isolated process."""

import ctypes.util
import sys
from collections.abc import Iterator
from functools import cache

from actcalc.output import line_breaks
from actcalc.system import isolation


@cache
def is_available() -> bool:
    """WeasyPrint needs the system's Pango. Without it, the browser's print does the same job."""
    return bool(ctypes.util.find_library("pangoft2-1.0"))


def render(html: str, stylesheet: str) -> bytes:
    return isolation.run_isolated(__name__, html.encode(), stylesheet)


class _Whole(str):
    def __iter__(self) -> Iterator[str]:
        yield str(self)


def _shape_svg_text_whole() -> None:
    """WeasyPrint draws an SVG's text letter by letter, which tears Khmer or Thai apart."""
    from weasyprint.svg import Node

    letters = Node.text.fget
    Node.text = property(lambda node: letters(node) and _Whole(letters(node)))


if __name__ == "__main__":
    isolation.limit_self()
    from weasyprint import CSS, HTML
    from weasyprint.urls import URLFetcher

    _shape_svg_text_whole()
    # Pictures come inside the page. Nothing in it can make this process open a file or a host.
    fetcher = URLFetcher(allowed_protocols=["data"])
    page = HTML(string=sys.stdin.buffer.read().decode(), url_fetcher=fetcher)
    line_breaks.add_breaks(page.etree_element)
    sys.stdout.buffer.write(page.write_pdf(stylesheets=[CSS(filename=sys.argv[1])]))
