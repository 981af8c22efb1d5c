"""A species' value, its own or borrowed from its relatives (AFoCO's methodology, section 6)."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from decimal import Decimal

from actcalc.method.figures import Basis
from actcalc.method.words import N_, Labelled, row_text
from trees.method.growth import MAX_YEARS, Growth

FAR_ABOVE_ITS_CURVE = 3


class Kinship(Labelled):
    SPECIES = "species", N_("species")
    GENUS = "genus", N_("genus")
    FAMILY = "family", N_("family")
    ORDER = "order", N_("order")


class Derivation(Labelled):
    LITERATURE = "literature", N_("a value in the literature")
    STEM_VOLUME = "allometric-1", N_("method 1, from stem volume")
    WHOLE_VOLUME = "allometric-2", N_("method 2, from whole-tree volume")
    CARBON_MODEL = "allometric-3", N_("method 3, from a carbon model")
    BORROWED = "borrowed", N_("borrowed from relatives")


@dataclass(frozen=True, slots=True)
class Taxon:
    scientific_name: str
    genus: str
    family: str
    order: str


@dataclass(frozen=True, slots=True)
class Loan:
    trees_per_kg: float
    kinship: Kinship
    lenders: tuple[str, ...]


@dataclass(frozen=True, slots=True)
class Tree:
    """A species that has a value or a growth curve, with all that a result says about it."""

    slug: str
    scientific_name: str
    common_name: str
    family: str
    trees_per_kg: float | None
    """The published value, its own or borrowed. None where it is counted only by growth."""
    derivation: Derivation
    kinship: Kinship
    """How close the measured trees are to this one."""
    basis: Basis
    source: str
    lenders: tuple[str, ...] = ()
    uptake: tuple[tuple[int, float], ...] = ()
    """(age in years, share of the value taken up by then), where a curve is known."""
    unconfirmed: bool = False
    """No source confirms that it is planted in the country concerned."""
    growth: Growth | None = None
    note: str = ""
    invasive_in: tuple[str, ...] = ()
    """The country concerned, if it is invasive there; or, with none, all those where it is."""

    @property
    def name(self) -> str:
        return row_text(self.common_name or self.scientific_name, "species", self.slug)

    @property
    def kg_per_tree(self) -> float:
        assert self.trees_per_kg, f"{self.slug} is counted only by growth"
        return 1 / self.trees_per_kg

    @property
    def times_its_curve(self) -> float | None:
        """How far the published value exceeds a whole life's growth, if it does so by far."""
        if not (self.trees_per_kg and self.growth):
            return None
        times = self.kg_per_tree / self.growth.kg_per_seedling(MAX_YEARS)
        return times if times > FAR_ABOVE_ITS_CURVE else None

    def can_be_counted(self, within_years: int) -> bool:
        """By growth within that time; with 0, by the published value."""
        if not within_years:
            return bool(self.trees_per_kg)
        return bool(self.growth and self.growth.t_co2_per_ha(within_years) > 0)

    @property
    def period_years(self) -> int | None:
        return self.uptake[-1][0] if self.uptake else None


def borrow(
    taxon: Taxon, lenders: Iterable[tuple[Taxon, float]], furthest: Kinship = Kinship.FAMILY
) -> Loan | None:
    """The mean value of the closest relatives that have their own, if any are close enough."""
    candidates: Sequence[tuple[Taxon, float]] = list(lenders)
    for kinship in (Kinship.GENUS, Kinship.FAMILY, Kinship.ORDER):
        rank = getattr(taxon, kinship).casefold()
        kin = [pair for pair in candidates if rank and getattr(pair[0], kinship).casefold() == rank]
        if kin:
            mean = sum(Decimal(repr(value)) for _, value in kin) / len(kin)
            return Loan(float(mean), kinship, tuple(lender.scientific_name for lender, _ in kin))
        if kinship is furthest:
            break
    return None
