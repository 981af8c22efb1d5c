"""What a hectare of planted trees holds at an age."""

import math
from dataclasses import dataclass

from actcalc.method.figures import CO2_PER_CARBON, Basis
from actcalc.method.words import N_, Labelled

PERIODS = (10, 20, 30)
"""Those that a page offers."""
USUAL_YEARS, MAX_YEARS = 20, 60


class Match(Labelled):
    SPECIES = "species", N_("Fitted to plots of this species.")
    GENUS = "genus", N_("Fitted to plots of its genus.")
    FOREST_TYPE = (
        "forest_type",
        N_("Assigned by its type of forest; the assignment is model-labelled."),
    )


@dataclass(frozen=True, slots=True)
class Curve:
    """Carbon above ground is a (1 − e^(−k t))^m; or, with a `rate`, rate × t until it reaches a."""

    name: str
    a_t_c_per_ha: float
    k_per_year: float | None
    m: float | None
    rate_t_c_per_ha_year: float | None
    root_ratio: float
    low_factor: float
    high_factor: float
    seedlings_per_ha: float
    supported_to_age: int | None
    basis: Basis
    source: str
    url: str = ""

    def t_co2_per_ha(self, age_years: float) -> float:
        if self.k_per_year and self.m:
            carbon = self.a_t_c_per_ha * (1 - math.exp(-self.k_per_year * age_years)) ** self.m
        else:
            carbon = min(self.a_t_c_per_ha, (self.rate_t_c_per_ha_year or 0) * age_years)
        return float(carbon * (1 + self.root_ratio) * CO2_PER_CARBON)


@dataclass(frozen=True, slots=True)
class Growth:
    """How one species grows in one country."""

    curve: Curve
    matched_by: Match
    seedlings_per_ha: float
    own_t_co2_per_ha: tuple[float, ...] = ()
    """By age, from the species' own uptake. The curve then gives only the range."""

    def t_co2_per_ha(self, age_years: int) -> float:
        if own := self.own_t_co2_per_ha:
            return own[min(age_years, len(own) - 1)]
        return self.curve.t_co2_per_ha(age_years)

    def kg_per_seedling(self, age_years: int) -> float:
        return 1000 * self.t_co2_per_ha(age_years) / self.seedlings_per_ha

    def is_supported_at(self, age_years: int) -> bool:
        oldest = (
            len(self.own_t_co2_per_ha) - 1 if self.own_t_co2_per_ha else self.curve.supported_to_age
        )
        return oldest is None or age_years <= oldest
