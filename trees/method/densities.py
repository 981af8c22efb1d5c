"""A species' wood density: its own, else its genus's, else its family's."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from functools import cached_property
from statistics import fmean
from typing import NamedTuple

from actcalc.method.text import plain
from actcalc.method.words import N_, Labelled
from trees.method import taxonomy
from trees.method.density_table import Genus, genus_and_epithet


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
    is_palm_or_bamboo: bool = False


class Densities:
    """Staff's `rows`, laid over a larger `table`.

    A species' row replaces that species alone, and means are taken over both together. A row for
    a whole genus replaces its mean, and leaves the species that have a value of their own.
    """

    def __init__(
        self,
        rows: Iterable[Known],
        families: Mapping[str, str],
        common_names: Mapping[str, str],
        table: Mapping[str, Genus] | None = None,
    ) -> None:
        """`families` maps a genus to its family, and `common_names` to a scientific name."""
        self._common = {plain(name): scientific for name, scientific in common_names.items()}
        self._families = {plain(genus): plain(family) for genus, family in families.items()}
        self._genera = dict(table or {})
        self._rows: dict[tuple[str, str], Known] = {}
        for row in rows:
            self._lay_over(row)

    def find(self, species: str, family: str, default: float) -> Wood:
        name = self._common.get(plain(species), species)
        genus, epithet = genus_and_epithet(name)
        epithet = taxonomy.SPELLINGS.get(epithet, epithet)
        family = plain(family) or self._family_of(genus)
        return Wood(
            *(self._density(genus, epithet, family) or (default, DensityFrom.DEFAULT)),
            taxonomy.is_mangrove(genus, epithet),
            taxonomy.is_palm_or_bamboo(name, family),
        )

    def genera_with(self, epithet: str) -> list[str]:
        """Those that have a species of this name."""
        return self._by_epithet.get(taxonomy.SPELLINGS.get(epithet, epithet), [])

    def has_row(self, genus: str, epithet: str) -> bool:
        return (genus, epithet) in self._rows

    def _lay_over(self, row: Known) -> None:
        for position, (genus, epithet) in enumerate(map(genus_and_epithet, row.names)):
            if position and not epithet and genus in self._genera:
                continue  # Michelia is now part of Magnolia, and does not speak for all of it.
            self._rows[genus, epithet] = row
            kin = dict(self._genera[genus].by_epithet) if genus in self._genera else {}
            if not kin or (epithet and row.is_for_species):
                kin[epithet] = row.g_per_cm3
            self._genera[genus] = Genus(plain(row.family), kin)

    def _family_of(self, genus: str) -> str:
        """A sheet may name a family in place of a species."""
        known = self._genera.get(genus)
        return known.family if known else self._families.get(genus, genus)

    def _density(self, genus: str, epithet: str, family: str) -> tuple[float, DensityFrom] | None:
        kin = self._genera[genus].by_epithet if genus in self._genera else {}
        if epithet and (row := self._rows.get((genus, epithet))):
            return row.g_per_cm3, DensityFrom.SPECIES if row.is_for_species else DensityFrom.GENUS
        if epithet and epithet in kin:
            return kin[epithet], DensityFrom.SPECIES
        if row := self._rows.get((genus, "")):
            return row.g_per_cm3, DensityFrom.GENUS
        if kin:
            return fmean(kin.values()), DensityFrom.GENUS
        if family in self._by_family:
            return self._by_family[family], DensityFrom.FAMILY
        return None

    @cached_property
    def _by_family(self) -> dict[str, float]:
        values: dict[str, list[float]] = defaultdict(list)
        for genus in self._genera.values():
            values[genus.family] += genus.by_epithet.values()
        return {family: fmean(densities) for family, densities in values.items()}

    @cached_property
    def _by_epithet(self) -> dict[str, list[str]]:
        names = {(name, each) for name, genus in self._genera.items() for each in genus.by_epithet}
        genera = defaultdict(list)
        for genus, epithet in sorted({*names, *self._rows, *taxonomy.NAMED_SPECIES}):
            genera[epithet].append(genus)
        return genera
