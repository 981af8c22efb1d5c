"""Marks where a line may end in Khmer, Lao and Burmese, which put no spaces between words.

Browsers find those places with ICU's dictionaries. Pango, which lays out a PDF, knows only Thai.
"""

import re
from xml.etree.ElementTree import Element

_UNSPACED = re.compile("[\u0e80-\u0eff\u1000-\u109f\u1780-\u17ff]{2,}")
_NEVER_WRAPPED = ("head", "{http://www.w3.org/2000/svg}svg")


def with_breaks(text: str) -> str:
    return _UNSPACED.sub(lambda run: "\N{ZERO WIDTH SPACE}".join(_words(run[0])), text)


def add_breaks(element: Element) -> None:
    if element.tag in _NEVER_WRAPPED:
        return
    element.text = with_breaks(element.text or "")
    for child in element:
        add_breaks(child)
        child.tail = with_breaks(child.tail or "")


def _words(run: str) -> list[str]:
    from icu4py.breakers import LineBreaker

    return list(LineBreaker(run, "en"))  # The script chooses the dictionary.
