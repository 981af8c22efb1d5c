"""The dry mass of a sapling measured at the ground: our fits to Bornean saplings in BAAD."""

import math
from typing import NamedTuple

from actcalc.method.figures import Figures


class Saplings(NamedTuple):
    a: float
    b: float
    no_height_a: float
    no_height_b: float
    thinnest: float
    thickest: float

    @classmethod
    def of(cls, figures: Figures) -> "Saplings":
        return cls(*(figures[f"measured.sapling_{name}"].value for name in cls._fields))

    def agb_kg(self, diameter_cm: float, height_m: float | None) -> float:
        if height_m:
            return self.a * math.pow(diameter_cm**2 * height_m, self.b)
        return self.no_height_a * math.pow(diameter_cm, self.no_height_b)
