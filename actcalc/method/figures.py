"""A number with its provenance, and a set of them."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from actcalc.method.words import N_, Labelled

CO2_PER_CARBON = 44 / 12


class Basis(Labelled):
    PUBLISHED = "published", N_("published")
    RECONSTRUCTED = "reconstructed", N_("reconstructed")
    EXTERNAL = "external", N_("external")
    ASSUMED = "assumed", N_("assumed")
    EDITED = "edited", N_("edited by staff")


BASIS_MEANINGS = {
    Basis.PUBLISHED: N_("Printed in AFoCO’s methodology."),
    Basis.RECONSTRUCTED: N_(
        "Used by the methodology but not printed in our copy. Taken from its sources or a "
        "stand-in, for AFoCO to confirm."
    ),
    Basis.EXTERNAL: N_("From another publication, for something beyond the methodology."),
    Basis.ASSUMED: N_("Our own reasoned choice."),
    Basis.EDITED: N_("Changed by this site’s staff."),
}


@dataclass(frozen=True, slots=True)
class Figure:
    key: str
    label: str
    value: float
    unit: str
    basis: Basis
    source: str
    url: str = ""
    note: str = ""
    caution: str = ""
    """Why this value misleads, in plain words."""
    country: str = ""


class MissingFigureError(LookupError):
    def __init__(self, key: str) -> None:
        super().__init__(key)
        self.key = key


class Figures:
    """Figures by key. Asking for one that is not there is an error, never a zero."""

    def __init__(self, by_key: Mapping[str, Figure]) -> None:
        self._by_key = by_key

    def __getitem__(self, key: str) -> Figure:
        try:
            return self._by_key[key]
        except KeyError:
            raise MissingFigureError(key) from None

    def first_of(self, wanted: str, otherwise: str) -> Figure:
        return self[wanted if wanted in self else otherwise]

    def __contains__(self, key: str) -> bool:
        return key in self._by_key

    def __iter__(self) -> Iterator[Figure]:
        return iter(self._by_key.values())
