"""The dry mass and CO2 that measured trees hold (Chave et al. 2014; Komiyama et al. 2005)."""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache
from typing import Any, NamedTuple

from actcalc.method.figures import CO2_PER_CARBON, Figures
from actcalc.method.words import N_, Labelled
from trees.method.abbreviations import spelled_out
from trees.method.densities import Densities, DensityFrom, Wood
from trees.method.heights import HeightCurve, height_curve
from trees.method.saplings import Saplings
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
    BEYOND_HEIGHTS = (
        "beyond_heights",
        N_("Counted, but thicker than any tree whose height was measured."),
    )
    DEAD = "dead", N_("Not counted: it is dead.")
    FELLED = "felled", N_("Not counted: it was felled, or is gone.")
    PALM_OR_BAMBOO = (
        "palm_or_bamboo",
        N_("Not estimated: the equations are for solid trunks, not palms or bamboos."),
    )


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
    other_stems_cm: Sequence[float] | None = None
    """`diameter_cm` is the thickest stem's."""
    is_at_ground: bool = False
    """The diameters were taken at the ground, as a sapling's are, and not at breast height."""
    gone: str = ""
    """The value of `Flag.DEAD` or `Flag.FELLED`."""


class Estimated(NamedTuple):
    tree: Measured
    wood: Wood
    flag: Flag | None
    agb_kg: float | None = None
    roots_kg: float | None = None
    co2_kg: float | None = None
    estimated_height_m: float | None = None
    """Of the thickest stem, where the equation needs a height and the sheet has none."""


@dataclass(frozen=True)
class Tally:
    trees: int
    estimated: int
    agb_kg: float
    roots_kg: float
    co2_kg: float
    default_density: int
    """How many of the estimated trees took the assumed density."""
    estimated_height: int = 0
    """How many of them had their height estimated from their diameter."""

    @classmethod
    def of(cls, rows: list[Estimated]) -> "Tally":
        counted, default = [each for each in rows if each.co2_kg is not None], DensityFrom.DEFAULT
        return cls(
            sum(each.tree.trees for each in rows),
            sum(each.tree.trees for each in counted),
            sum(each.agb_kg or 0 for each in counted),
            sum(each.roots_kg or 0 for each in counted),
            sum(each.co2_kg or 0 for each in counted),
            sum(
                e.tree.trees for e in counted if e.wood.found is default and not e.tree.is_at_ground
            ),
            sum(each.tree.trees for each in counted if each.estimated_height_m),
        )


@dataclass(frozen=True)
class CarbonStock:
    rows: list[Estimated]
    total: Tally
    by_species: dict[str, Tally]
    heights: HeightCurve | None = None
    spelled_out: Mapping[str, str] = field(default_factory=dict)

    @property
    def flagged(self) -> list[Estimated]:
        """Those that were not counted come first."""
        return sorted((each for each in self.rows if each.flag), key=lambda e: e.co2_kg is not None)


def carbon_stock(trees: Iterable[Measured], densities: Densities, figures: Figures) -> CarbonStock:
    trees = list(trees)
    equations = Equations(*(figures[f"measured.{name}"].value for name in Equations._fields))
    full_names = spelled_out(dict.fromkeys(tree.species for tree in trees), densities)

    @cache
    def find(species: str, family: str) -> Wood:
        return densities.find(full_names.get(species, species), family, equations.default_density)

    woods = [find(tree.species, tree.family) for tree in trees]
    heights, saplings = None, None
    if not all(tree.height_m for tree in trees):
        heights = height_curve(list(_sound_heights(trees, woods)), figures)
    if any(tree.is_at_ground for tree in trees):
        saplings = Saplings.of(figures)
    rows = [
        equations.estimate(tree, wood, heights, saplings)
        for tree, wood in zip(trees, woods, strict=True)
    ]
    by_species: dict[str, list[Estimated]] = defaultdict(list)
    for each in rows:
        by_species[each.tree.species.capitalize()].append(each)
    tallies = ((name, Tally.of(kin)) for name, kin in by_species.items())
    largest_first = dict(sorted(tallies, key=lambda pair: -pair[1].co2_kg))
    return CarbonStock(rows, Tally.of(rows), largest_first, heights, full_names)


def _sound_heights(trees: list[Measured], woods: list[Wood]) -> Iterator[tuple[float, float]]:
    """A snag, a palm or a slip of the pen would bend the curve."""
    for tree, wood in zip(trees, woods, strict=True):
        if not tree.diameter_cm or not tree.height_m or tree.is_at_ground:
            continue
        if not _obstacle(tree, wood) and not _is_squat(tree):
            yield tree.diameter_cm, tree.height_m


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

    def estimate(
        self,
        tree: Measured,
        wood: Wood,
        heights: HeightCurve | None = None,
        saplings: Saplings | None = None,
    ) -> Estimated:
        """Each stem is estimated by itself, and they are summed as one tree."""
        if tree.density is not None:
            wood = Wood(tree.density, DensityFrom.SHEET, wood.is_mangrove, wood.is_palm_or_bamboo)
        if flag := _obstacle(tree, wood):
            return Estimated(tree, wood, flag)
        density, diameter, height = wood.g_per_cm3, tree.diameter_cm or 0, tree.height_m
        stems = (diameter, *(tree.other_stems_cm or ()))
        thinnest, thickest, estimated_m, roots = self.thinnest, self.thickest, None, None
        if tree.is_at_ground:
            if not saplings:
                return Estimated(tree, wood, Flag.NO_DIAMETER)
            above = sum([saplings.agb_kg(stem, height) for stem in stems])
            thinnest, thickest = saplings.thinnest, saplings.thickest
        elif wood.is_mangrove:
            above = self.mangrove_a * density * sum([stem**self.mangrove_b for stem in stems])
            roots = self.mangrove_root_a * density**self.mangrove_root_density
            roots *= sum([stem**self.mangrove_root_b for stem in stems])
            thickest = self.mangrove_thickest
        elif height:
            above = sum([self._chave_kg(density, stem, height) for stem in stems])
        elif heights:
            above = sum([self._chave_kg(density, stem, heights.height_m(stem)) for stem in stems])
            estimated_m = heights.height_m(diameter)
            flag = Flag.BEYOND_HEIGHTS if diameter > heights.thickest_cm else None
        else:
            return Estimated(tree, wood, Flag.NO_HEIGHT)
        if _is_squat(tree):
            flag = Flag.SQUAT
        elif diameter < thinnest:
            flag = Flag.TOO_THIN
        elif diameter > thickest:
            flag = Flag.TOO_THICK
        roots = above * self.root_ratio if roots is None else roots
        above, roots = above * tree.trees, roots * tree.trees
        co2 = (above + roots) * self.carbon * CO2_PER_CARBON
        return Estimated(tree, wood, flag, above, roots, co2, estimated_m)

    def _chave_kg(self, density: float, diameter_cm: float, height_m: float) -> float:
        return self.chave_a * math.pow(density * diameter_cm**2 * height_m, self.chave_b)


def _is_squat(tree: Measured) -> bool:
    return bool(tree.height_m and 100 * tree.height_m < 5 * (tree.diameter_cm or 0))


def _obstacle(tree: Measured, wood: Wood) -> Flag | None:
    if tree.gone:
        return Flag(tree.gone)
    if wood.is_palm_or_bamboo:
        return Flag.PALM_OR_BAMBOO
    if tree.unreadable:
        return Flag.UNREADABLE
    if tree.diameter_cm is None:
        return Flag.NO_DIAMETER
    if not 0 < tree.diameter_cm <= MAX_DIAMETER_CM or (
        tree.other_stems_cm and min(tree.other_stems_cm) <= 0
    ):
        return Flag.ODD_DIAMETER
    if not LIGHTEST <= wood.g_per_cm3 <= HEAVIEST:
        return Flag.ODD_DENSITY
    return None if 0 <= (tree.height_m or 0) <= MAX_HEIGHT_M else Flag.ODD_HEIGHT
