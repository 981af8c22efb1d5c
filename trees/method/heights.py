"""A tree's height from its diameter, for the trees whose height was not measured."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from statistics import fmean, linear_regression

from actcalc.method.figures import Figures
from actcalc.method.words import N_, Labelled
from trees.method.units import MAX_HEIGHT_M


class HeightFrom(Labelled):
    SHEET = "sheet", N_("your sheet")
    FITTED = "fitted", N_("estimated from your other trees")
    REGIONAL = "regional", N_("estimated for Southeast Asia")


@dataclass(frozen=True)
class FittedHeights:
    """ln H = p + q ln D, by least squares on the heights that the sheet has."""

    p: float
    q: float
    sample_size: int
    thickest_cm: float
    found = HeightFrom.FITTED

    def height_m(self, diameter_cm: float) -> float:
        return math.exp(min(self.p + self.q * math.log(diameter_cm), math.log(MAX_HEIGHT_M)))


@dataclass(frozen=True)
class RegionalHeights:
    """H = a (1 − exp(−b D^c)), Feldpausch et al. 2012. It suits the tropics only."""

    a: float
    b: float
    c: float
    thickest_cm = math.inf
    found = HeightFrom.REGIONAL

    def height_m(self, diameter_cm: float) -> float:
        return self.a * (1 - math.exp(-self.b * diameter_cm**self.c))


HeightCurve = FittedHeights | RegionalHeights


def height_curve(sample: Sequence[tuple[float, float]], figures: Figures) -> HeightCurve:
    """`sample` has the diameter in cm and the height in m of each tree that has both."""
    ln_d = [math.log(diameter) for diameter, _height in sample]
    if len(sample) < figures["measured.least_heights"].value or len(set(ln_d)) < 2:
        return RegionalHeights(*(figures[f"measured.height_{name}"].value for name in "abc"))
    ln_h = [math.log(height) for _diameter, height in sample]
    q, p = linear_regression(ln_d, ln_h)
    if q < 0:  # By chance, in an even stand. A thin tree would then be given a great height.
        q, p = 0, fmean(ln_h)
    return FittedHeights(p, q, len(sample), max(sample)[0])
