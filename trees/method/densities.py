"""A species' wood density: its own, else its genus's, else its family's."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from statistics import fmean
from typing import NamedTuple

from actcalc.method.text import plain, plain_words
from actcalc.method.words import N_, Labelled
from trees.method.taxonomy import MANGROVE_GENERA


class DensityFrom(Labelled):
    SHEET = "sheet", N_("your sheet")
    SPECIES = "species", N_("species")
    GENUS = "genus", N_("genus")
    FAMILY = "family", N_("family")
    DEFAULT = "default", N_("assumed default")


class Known(NamedTuple):
    names: tuple[str, ...]
    family: str
    g_per_cm3: float
    is_for_species: bool


class Wood(NamedTuple):
    g_per_cm3: float
    found: DensityFrom
    is_mangrove: bool


class Densities:
    def __init__(
        self, rows: Iterable[Known], families: Mapping[str, str], common_names: Mapping[str, str]
    ) -> None:
        """`families` maps a genus to its family, and `common_names` to a scientific name."""
        self._common = {plain(name): scientific for name, scientific in common_names.items()}
        self._families = {plain(genus): plain(family) for genus, family in families.items()}
        self._species: dict[tuple[str, ...], Known] = {}
        self._genera: dict[str, float] = {}
        by_genus, by_family = defaultdict(set), defaultdict(set)
        for row in rows:
            by_family[plain(row.family)].add(row)
            for genus, *rest in map(plain_words, row.names):
                self._families[genus] = plain(row.family)
                by_genus[genus].add(row)
                if rest in ([], ["spp"], ["sp"]):
                    self._genera[genus] = row.g_per_cm3
                else:
                    self._species[genus, rest[0]] = row
        self._genera = {genus: _mean(kin) for genus, kin in by_genus.items()} | self._genera
        self._by_family = {family: _mean(kin) for family, kin in by_family.items()}

    def find(self, species: str, family: str, default: float) -> Wood:
        words = plain_words(self._common.get(plain(species), species))
        genus = words[0] if words else ""
        is_mangrove = genus in MANGROVE_GENERA
        if row := self._species.get(tuple(words[:2])):
            found = DensityFrom.SPECIES if row.is_for_species else DensityFrom.GENUS
            return Wood(row.g_per_cm3, found, is_mangrove)
        if genus in self._genera:
            return Wood(self._genera[genus], DensityFrom.GENUS, is_mangrove)
        if density := self._by_family.get(plain(family) or self._families.get(genus, genus)):
            return Wood(density, DensityFrom.FAMILY, is_mangrove)
        return Wood(default, DensityFrom.DEFAULT, is_mangrove)


def _mean(rows: set[Known]) -> float:
    return fmean(row.g_per_cm3 for row in rows)
