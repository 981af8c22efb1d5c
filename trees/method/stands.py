"""What a forest inventory is asked, and which factors each stand gets."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from actcalc.method.figures import Basis
from actcalc.method.problems import InputError, Problem
from actcalc.method.questions import Answers, Count, Number, Text, ask
from actcalc.method.text import plain, plain_words
from actcalc.method.words import N_, Labelled
from trees.method.taxonomy import BROADLEAF_GENERA, CONIFER_GENERA

MAX_STANDS = 5000
END_BEFORE_START = N_("The second year must be later than the first.")
UNNAMED = N_("Give a forest type or a species.")
UNKNOWN_TYPE = N_(
    "We cannot tell whether “%(species)s” is coniferous or deciduous. Give its forest type too."
)
WRONG_TYPE = N_("“%(species)s” does not belong to this forest type.")
WHICH_ONE = N_("This country has several factors for that species. Write one of: %(names)s.")
AREA_OR_PLOTS = N_("Give the area or the number of plots, but not both.")
NO_TOTAL = N_("Plots need the whole forest’s area in that year.")
ALL_OR_NONE = N_("Give plots for every stand in that year, or for none.")
TOO_DENSE = N_("This is over 5,000 m³ a hectare. Check that the area is in ha and the stock in m³.")
NO_FACTORS = N_("We have no factors for this country’s %(type)s forest. Staff can add them.")


class Approach(Labelled):
    IPCC = "ipcc", N_("IPCC defaults")
    FOREST_TYPE = "forest_type", N_("By forest type")
    SPECIES = "species", N_("By species")


class ForestType(Labelled):
    CONIFEROUS = "coniferous", N_("coniferous")
    DECIDUOUS = "deciduous", N_("deciduous")
    MIXED = "mixed", N_("mixed")


@dataclass(frozen=True)
class Estimate:
    value: float | None
    uncertainty_pct: float | None


@dataclass(frozen=True)
class ForestFactors:
    name: str
    local_name: str
    forest_type: ForestType
    is_general: bool
    density: Estimate
    bef: Estimate
    root_ratio: Estimate
    litter: Estimate
    soil: Estimate
    deadwood: Estimate
    basis: Basis
    source: str
    note: str = ""


def _area(label: str) -> Any:
    return ask(label, unit="ha", default=None, ge=0, le=10**10)


def _plots(label: str) -> Any:
    return ask(label, default=None, ge=0, le=10**7)


class Stand(Answers):
    forest_type: ForestType | None = ask(N_("Forest type"), default=None)
    species: Text = ask(N_("Species, if known"), default="", max_length=120)
    start_stock_m3: Number = ask(N_("Growing stock, first year"), unit="m³", ge=0, le=10**13)
    end_stock_m3: Number = ask(N_("Growing stock, second year"), unit="m³", ge=0, le=10**13)
    start_area_ha: Number | None = _area(N_("Area, first year"))
    end_area_ha: Number | None = _area(N_("Area, second year"))
    start_plots: Number | None = _plots(N_("Or sample plots, first year"))
    end_plots: Number | None = _plots(N_("Or sample plots, second year"))


class Inventory(Answers):
    country: Text = ask(N_("Whose factors to use"), default="KR", max_length=40)
    start_year: Count = ask(N_("First year"), ge=1800, le=2200)
    end_year: Count = ask(N_("Second year"), ge=1800, le=2200)
    start_total_ha: Number | None = _area(N_("Whole forest, first year"))
    end_total_ha: Number | None = _area(N_("Whole forest, second year"))
    stands: tuple[Stand, ...] = ask(N_("Stands"), min_length=1, max_length=MAX_STANDS)


def areas_ha(inventory: Inventory, year: str) -> list[float]:
    """Each stand's area in the "start" or "end" year: given, or its share of the plots."""
    plots = [getattr(stand, f"{year}_plots") or 0 for stand in inventory.stands]
    per_plot = (getattr(inventory, f"{year}_total_ha") or 0) / (sum(plots) or 1)
    given = (getattr(stand, f"{year}_area_ha") for stand in inventory.stands)
    return [
        count * per_plot if area is None else area for area, count in zip(given, plots, strict=True)
    ]


def types_of(stand: Stand, rows: Sequence[ForestFactors]) -> list[ForestType]:
    """Mixed forest is half of each."""
    found = _type_of_species(stand.species, rows) or stand.forest_type
    if found is ForestType.MIXED:
        return [ForestType.CONIFEROUS, ForestType.DECIDUOUS]
    return [found] if found else []


def species_rows(species: str, rows: Sequence[ForestFactors]) -> list[ForestFactors]:
    """More than one where a country has regional factors and the region is not named."""
    named = [r for r in rows if species and plain(species) in (plain(r.name), plain(r.local_name))]
    binomial = plain_words(species)[:2]
    return named or [r for r in rows if len(binomial) == 2 and plain_words(r.name)[:2] == binomial]


def general_row(forest_type: ForestType, rows: Sequence[ForestFactors]) -> ForestFactors:
    for row in rows:
        if row.is_general and row.forest_type is forest_type:
            return row
    raise InputError(Problem(("country",), NO_FACTORS, {"type": forest_type}))


def inventory_problems(
    inventory: Inventory, rows: Sequence[ForestFactors], approach: Approach
) -> Iterator[Problem]:
    if inventory.end_year <= inventory.start_year:
        yield Problem(("end_year",), END_BEFORE_START)
    for index, stand in enumerate(inventory.stands):
        where, known = ("stands", index, "species"), _type_of_species(stand.species, rows)
        if not types_of(stand, rows):
            yield Problem(
                where, UNKNOWN_TYPE if stand.species else UNNAMED, {"species": stand.species}
            )
        elif known and stand.forest_type not in (None, known, ForestType.MIXED):
            yield Problem(where, WRONG_TYPE, {"species": stand.species})
        elif approach is Approach.SPECIES and len(found := species_rows(stand.species, rows)) > 1:
            yield Problem(where, WHICH_ONE, {"names": "; ".join(row.name for row in found)})
    for year in ("start", "end"):
        yield from _area_problems(inventory, year)


def _area_problems(inventory: Inventory, year: str) -> Iterator[Problem]:
    by_plots = [getattr(stand, f"{year}_plots") is not None for stand in inventory.stands]
    if any(by_plots) and not getattr(inventory, f"{year}_total_ha"):
        yield Problem((f"{year}_total_ha",), NO_TOTAL)
        return
    for index, (stand, area) in enumerate(
        zip(inventory.stands, areas_ha(inventory, year), strict=True)
    ):
        if by_plots[index] == (getattr(stand, f"{year}_area_ha") is not None):
            yield Problem(("stands", index, f"{year}_area_ha"), AREA_OR_PLOTS)
        elif any(by_plots) and not by_plots[index]:
            yield Problem(("stands", index, f"{year}_plots"), ALL_OR_NONE)
        elif getattr(stand, f"{year}_stock_m3") > 5000 * area:
            yield Problem(("stands", index, f"{year}_stock_m3"), TOO_DENSE)


def _type_of_species(species: str, rows: Sequence[ForestFactors]) -> ForestType | None:
    if named := species_rows(species, rows):
        return named[0].forest_type
    genus = next(iter(plain_words(species)), "")
    if genus in CONIFER_GENERA:
        return ForestType.CONIFEROUS
    return ForestType.DECIDUOUS if genus in BROADLEAF_GENERA else None
