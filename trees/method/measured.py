"""The dry mass and CO2 that measured trees hold (Chave et al. 2014; Komiyama et al. 2005)."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache
from typing import Any, NamedTuple

from actcalc.method.figures import CO2_PER_CARBON, Figures
from actcalc.method.words import N_, Labelled
from trees.method.densities import Densities, DensityFrom, Wood
from trees.method.units import MAX_DIAMETER_CM, MAX_HEIGHT_M

LIGHTEST, HEAVIEST = 0.08, 1.5


class Flag(Labelled):
    TOO_THIN = (
        "too_thin",
        N_("Counted, but thinner than the trees that the equation was fitted on."),
    )
    TOO_THICK = "too_thick", N_("Counted, but thicker than the equation is trusted for.")
    SQUAT = "squat", N_("Counted, but far too short for its thickness. Check both numbers.")
    UNREADABLE = "unreadable", N_("Not counted: a cell cannot be read.")
    NO_DIAMETER = "no_diameter", N_("Not counted: it has no diameter or girth.")
    NO_HEIGHT = "no_height", N_("Not counted: only a mangrove can do without a height.")
    ODD_DIAMETER = "odd_diameter", N_("Not counted: no tree has this diameter.")
    ODD_HEIGHT = "odd_height", N_("Not counted: no tree has this height.")
    ODD_DENSITY = "odd_density", N_("Not counted: no wood has this density.")


class Measured(NamedTuple):
    """A row of a field sheet. This is a stored format: add to its end, with a default."""

    row: int
    species: str
    diameter_cm: float | None
    height_m: float | None
    density: float | None = None
    family: str = ""
    trees: int = 1
    unreadable: str = ""
    problem: dict[str, Any] | None = None
    """Why it is `unreadable`, as a stored `Problem`, to be told in the reader's language."""


class Estimated(NamedTuple):
    tree: Measured
    wood: Wood
    flag: Flag | None
    agb_kg: float | None = None
    roots_kg: float | None = None
    co2_kg: float | None = None


@dataclass(frozen=True)
class Tally:
    trees: int
    estimated: int
    agb_kg: float
    roots_kg: float
    co2_kg: float
    default_density: int
    """How many of the estimated trees took the assumed density."""

    @classmethod
    def of(cls, rows: list[Estimated]) -> "Tally":
        counted, default = [each for each in rows if each.co2_kg is not None], DensityFrom.DEFAULT
        return cls(
            sum(each.tree.trees for each in rows),
            sum(each.tree.trees for each in counted),
            sum(each.agb_kg or 0 for each in counted),
            sum(each.roots_kg or 0 for each in counted),
            sum(each.co2_kg or 0 for each in counted),
            sum(each.tree.trees for each in counted if each.wood.found is default),
        )


@dataclass(frozen=True)
class CarbonStock:
    rows: list[Estimated]
    total: Tally
    by_species: dict[str, Tally]

    @property
    def flagged(self) -> list[Estimated]:
        """Those that were not counted come first."""
        return sorted((each for each in self.rows if each.flag), key=lambda e: e.co2_kg is not None)


def carbon_stock(trees: Iterable[Measured], densities: Densities, figures: Figures) -> CarbonStock:
    values = {name: figures[f"measured.{name}"].value for name in Equations._fields}
    equations, find = Equations(**values), cache(densities.find)
    rows = [
        equations.estimate(t, find(t.species, t.family, equations.default_density)) for t in trees
    ]
    by_species: dict[str, list[Estimated]] = defaultdict(list)
    for each in rows:
        by_species[each.tree.species.capitalize()].append(each)
    tallies = ((name, Tally.of(kin)) for name, kin in by_species.items())
    return CarbonStock(
        rows, Tally.of(rows), dict(sorted(tallies, key=lambda pair: -pair[1].co2_kg))
    )


class Equations(NamedTuple):
    chave_a: float
    chave_b: float
    mangrove_a: float
    mangrove_b: float
    mangrove_root_a: float
    mangrove_root_density: float
    mangrove_root_b: float
    thinnest: float
    thickest: float
    mangrove_thickest: float
    root_ratio: float
    carbon: float
    default_density: float

    def estimate(self, tree: Measured, wood: Wood) -> Estimated:
        if tree.density is not None:
            wood = Wood(tree.density, DensityFrom.SHEET, wood.is_mangrove)
        if flag := _obstacle(tree, wood):
            return Estimated(tree, wood, flag)
        density, diameter = wood.g_per_cm3, tree.diameter_cm or 0
        if wood.is_mangrove:
            above = self.mangrove_a * density * diameter**self.mangrove_b
            roots = self.mangrove_root_a * density**self.mangrove_root_density
            roots *= diameter**self.mangrove_root_b
        else:
            above = self.chave_a * (density * diameter**2 * (tree.height_m or 0)) ** self.chave_b
            roots = above * self.root_ratio
        if tree.height_m and 100 * tree.height_m < 5 * diameter:
            flag = Flag.SQUAT
        elif diameter < self.thinnest:
            flag = Flag.TOO_THIN
        elif diameter > (self.mangrove_thickest if wood.is_mangrove else self.thickest):
            flag = Flag.TOO_THICK
        above, roots = above * tree.trees, roots * tree.trees
        return Estimated(
            tree, wood, flag, above, roots, (above + roots) * self.carbon * CO2_PER_CARBON
        )


def _obstacle(tree: Measured, wood: Wood) -> Flag | None:
    if tree.unreadable:
        return Flag.UNREADABLE
    if tree.diameter_cm is None:
        return Flag.NO_DIAMETER
    if not 0 < tree.diameter_cm <= MAX_DIAMETER_CM:
        return Flag.ODD_DIAMETER
    if not LIGHTEST <= wood.g_per_cm3 <= HEAVIEST:
        return Flag.ODD_DENSITY
    if not tree.height_m:
        return None if wood.is_mangrove else Flag.NO_HEIGHT
    return None if 0 < tree.height_m <= MAX_HEIGHT_M else Flag.ODD_HEIGHT
