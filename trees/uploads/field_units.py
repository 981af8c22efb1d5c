"""The units that a field sheet's headers name."""

import re

from actcalc.method.text import plain_words
from actcalc.tables.columns import Units
from actcalc.tables.table import Table
from trees.method.units import CM_IN

_UNIT_WORDS = {
    "inch": "in",
    "inches": "in",
    "feet": "ft",
    "foot": "ft",
    "мм": "mm",
    "см": "cm",
    "м": "m",
    "ซม": "cm",
    "เซนติเมตร": "cm",
    "มม": "mm",
    "ม": "m",
    "เมตร": "m",
    "inci": "in",
    "kaki": "ft",
    "sentimeter": "cm",
    "met": "m",
}
_UNIT_WORDS |= {
    f"{prefix}{stem}": f"{prefix[:1]}m"
    for prefix in ("", "centi", "milli")
    for stem in ("metres", "meters", "meter")
}


def unit_in(header: str) -> str:
    """The last unit named, as in “Diameter at 1.3 m (cm)”. The 1.3 m itself is none."""
    words = plain_words(re.sub(r"\d\s*(c?m|ft)\b", "", header))
    # "in" is a unit only at the end of a header, or in brackets: not in "DBH in 2024".
    is_inches = re.search(r"[(\[]\s*in\.?\s*[)\]]|[\W_]in\.?$", header.lower())
    units = [_UNIT_WORDS.get(word, word) for word in words[1:] if word != "in" or is_inches]
    glued = re.fullmatch(r"(?:dbh|gbh|rcd|height|h)(mm|cm|m|ft|in)", words[0]) if words else None
    return next((unit for unit in reversed(units) if unit in CM_IN), glued[1] if glued else "")


def _stated(table: Table, name: str) -> str:
    return unit_in(table.header(name))


WIDTHS = Units({unit: unit for unit in ("cm", "mm", "m", "in", "ft")}, _stated)
HEIGHTS = Units({unit: unit for unit in ("m", "cm", "mm", "ft", "in")}, _stated)
