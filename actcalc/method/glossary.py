"""What a key means: the part of a figure that belongs to the formulas and not to the staff."""

import math
import re
import unicodedata
from dataclasses import dataclass


@dataclass(frozen=True)
class Entry:
    label: str
    unit: str
    help: str = ""
    may_be_zero: bool = False
    least: float = 0
    most: float = 1e9
    optional: bool = False

    def accepts_unit(self, unit: str) -> bool:
        return _dimension(unit) == _dimension(self.unit)

    def objection(self, value: float) -> str:
        """Why no formula could use `value`; empty if it is possible."""
        if not math.isfinite(value):
            return "This must be an ordinary number."
        if value == 0 and not self.may_be_zero:
            return "This cannot be zero: a formula divides by it, or would count nothing."
        if value < self.least:
            return f"This cannot be less than {self.least:,g}."
        if value > self.most:
            return f"This cannot be more than {self.most:,.10g}."
        if 0 < abs(value) < 1e-9:
            return "This is too close to zero to calculate with."
        return ""


def _dimension(unit: str) -> str:
    text = unicodedata.normalize("NFKC", unit).lower().replace(" per ", "/")
    return re.sub(r"co2(e|eq)?|room-|\s", "", text)
