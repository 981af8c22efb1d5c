"""CO2 held by urban trees that are removed at a steady rate (a pilot formula from Japan)."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

from actcalc.method.figures import CO2_PER_CARBON, Figures
from actcalc.method.words import N_, Labelled

# Gauss-Legendre, three points.
_NODES = ((-math.sqrt(0.6), 5 / 9), (0.0, 8 / 9), (math.sqrt(0.6), 5 / 9))
_PANELS = 24


class TreeKind(Labelled):
    EVERGREEN = "evergreen", N_("Evergreen")
    DECIDUOUS = "deciduous", N_("Deciduous")
    CONIFER = "conifer", N_("Conifer")


class TreeSize(Labelled):
    TALL = "tall", N_("tall")
    MEDIUM = "medium", N_("medium")
    SHRUB = "shrub", N_("shrub")


@dataclass(frozen=True)
class StreetTree:
    kind: TreeKind
    size: TreeSize
    removal_rate: float
    figures: Figures
    is_capped: bool = False
    """A medium tree stops at its final height. In the paper it overshoots, and shrinks back."""

    def height_cm(self, years: float) -> float:
        if self.size is TreeSize.SHRUB:
            return min(self._value("shrub.growth") * years, self._value("shrub.height"))
        tall = self._tall_height_cm(years)
        if self.size is TreeSize.TALL:
            return tall
        final = self._value("medium.height")
        if years >= self._value("medium.age"):
            return final
        return min(tall, final) if self.is_capped else tall

    def height_m(self, years: float) -> float:
        return self.height_cm(years) / 100

    @property
    def shrinks_at(self) -> float | None:
        """The age at which it falls back to its final height, if it overshoots by a centimetre."""
        if self.size is not TreeSize.MEDIUM or self.is_capped:
            return None
        age = self._value("medium.age")
        return age if self._tall_height_cm(age) > self._value("medium.height") + 1 else None

    def diameter_cm(self, height_cm: float) -> float:
        slope, intercept = next(line for below, *line in self._girths if height_cm < below)
        return max(0, slope * height_cm + intercept)

    def held_t(self, years: float) -> float:
        """By one living tree, whose trunk is taken for a cylinder."""
        height = self.height_cm(years)
        return self._t_per_cm3 * height * math.pi * self.diameter_cm(height) ** 2 / 4

    def survival(self, years: float) -> float:
        return math.pow(1 - self.removal_rate, years)

    def standing_pct(self, years: float) -> float:
        return 100 * self.survival(years)

    def survivors_t(self, years: float) -> float:
        return self.survival(years) * self.held_t(years)

    def all_trees_t(self, years: float) -> float:
        """The survivors', and what each removed tree held on its last day."""
        first = 1 if self.kind is TreeKind.CONIFER else 0
        # The curve jumps and bends at these ages, so each stretch between is summed by itself.
        edges = sorted(
            {first, years - 1, *(t for t in self._turning_ages if first < t < years - 1)}
        )
        stretches = pairwise(edges) if years - 1 > first else ()
        removed = sum(_integral(self.survivors_t, start, end) for start, end in stretches)
        return self.survivors_t(years) + self.removal_rate * removed

    def _tall_height_cm(self, years: float) -> float:
        limit, pace = (self._value(f"{self.kind}.{name}") for name in ("limit", "pace"))
        if self.kind is not TreeKind.CONIFER:
            return limit * (1 - math.pow(pace, years))
        grown = math.pow(1 - math.exp(-pace * max(0, years - 1)), self._value("conifer.shape"))
        return self._value("conifer.start") + limit * grown

    @cached_property
    def _turning_ages(self) -> list[float]:
        is_shrub = self.size is TreeSize.SHRUB
        heights = [below for below, *_ in self._girths[:-1]]
        heights.append(self._value("shrub.height" if is_shrub else "medium.height"))
        if is_shrub:
            return [height / self._value("shrub.growth") for height in heights]
        return [self._value("medium.age"), *(_age_at(self._tall_height_cm, h) for h in heights)]

    @cached_property
    def _girths(self) -> list[tuple[float, float, float]]:
        """(below this height, slope, intercept) of the diameter's straight lines."""
        bands = [("young", self._value("band.grown")), ("grown", math.inf)]
        if self.kind is TreeKind.EVERGREEN:
            bands.insert(0, ("sapling", self._value("band.young")))
        return [
            (
                below,
                self._value(f"{self.kind}.{band}_slope"),
                self._value(f"{self.kind}.{band}_intercept"),
            )
            for band, below in bands
        ]

    @cached_property
    def _t_per_cm3(self) -> float:
        biomass = self._value("bef") * (1 + self._value("root_ratio")) * self._value("density")
        return biomass * self._value("carbon") * CO2_PER_CARBON / 1e6

    def _value(self, key: str) -> float:
        return self.figures[f"greening.{key}"].value


def usual_removal_rate(size: TreeSize, figures: Figures) -> float:
    return figures[f"greening.removal_{'tall' if size is TreeSize.TALL else 'other'}"].value


def removal_rate_from_counts(
    stock: float, extra_removed: float, years: float, life: float
) -> float:
    """A steady stock replaces one tree in `life` each year, and loses `extra_removed` besides."""
    replaced = stock / life * years
    return 1 - math.pow(1 - (replaced + extra_removed) / (stock + replaced), 1 / years)


def _integral(curve: Callable[[float], float], start: float, end: float) -> float:
    half = (end - start) / _PANELS / 2
    middles = (start + (2 * panel + 1) * half for panel in range(_PANELS))
    return half * sum(w * curve(middle + x * half) for middle in middles for x, w in _NODES)


def _age_at(height_cm: Callable[[float], float], wanted: float) -> float:
    young, old = 0.0, 1000.0
    for _ in range(45):
        middle = (young + old) / 2
        young, old = (middle, old) if height_cm(middle) < wanted else (young, middle)
    return old
