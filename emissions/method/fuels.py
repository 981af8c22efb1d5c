"""Emission factors from laboratory analyses of fuels (Wan Ata et al. 2024)."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from statistics import fmean, stdev
from typing import Any

from actcalc.method.figures import CO2_PER_CARBON
from actcalc.method.problems import InputError, Problem, refuse_any
from actcalc.method.questions import Answers, Number, ask

CO2_KG_PER_KMOL = 44.01
"""The paper writes 44/12, but its results follow from 44.01/12."""
CARBON_KG_PER_KMOL = 12
GAS_M3_PER_KMOL = 22.4
COMPONENTS = {  # Carbon atoms, and kg/kmol. C6 and heavier is taken as hexane.
    "c1": (1, 16.043),
    "c2": (2, 30.070),
    "c3": (3, 44.097),
    "ic4": (4, 58.123),
    "nc4": (4, 58.123),
    "ic5": (5, 72.150),
    "nc5": (5, 72.150),
    "c6": (6, 86.177),
    "c7": (7, 100.204),
    "c8": (8, 114.231),
    "co2": (1, CO2_KG_PER_KMOL),
    "n2": (0, 28.013),
}

ONE_KIND = "Give the carbon share of a liquid or the components of a gas, but not both."
MIXED = "Liquids and gases cannot be averaged together."
NOT_100 = "The components add up to %(total)s%%. They must add up to 100%%, give or take 1."
ODD_CARBON = "%(value)s%% is too little carbon for a fuel. Give a percentage: 84, not 0.84."
ODD_DENSITY = (
    "%(value)s is not a density in kg/m³, where petrol is about 750. "
    "From kg/L or g/cm³, multiply by 1,000."
)
ODD_ENERGY = (
    "%(value)s is not an energy in MJ/kg, where petrol is about 44. From kJ/kg, divide by 1,000."
)


def _share() -> Any:
    return ask("Share, mol %", default=0, ge=0, le=100)


class Composition(Answers):
    c1: Number = _share()
    c2: Number = _share()
    c3: Number = _share()
    ic4: Number = _share()
    nc4: Number = _share()
    ic5: Number = _share()
    nc5: Number = _share()
    c6: Number = _share()
    c7: Number = _share()
    c8: Number = _share()
    co2: Number = _share()
    n2: Number = _share()


class Sample(Answers):
    carbon_pct: Number | None = ask("Carbon in a liquid, % by weight", default=None, ge=0, le=100)
    mol_pct: Composition | None = ask("Components of a gas", default=None)
    ncv_mj_per_kg: Number = ask("Net calorific value, MJ/kg", gt=0)
    density_kg_per_m3: Number | None = ask("Density of a liquid, kg/m³", default=None, gt=0)
    oxidation_factor: Number = ask("Share of the carbon that burns", default=1, ge=0.5, le=1)


@dataclass(frozen=True)
class SampleFactor:
    kg_co2_per_tj: float
    mj_per_litre: float | None = None
    kg_co2_per_litre: float | None = None
    kg_co2_per_m3: float | None = None
    """For a gas, at 0 °C."""


@dataclass(frozen=True)
class FuelFactor:
    kg_co2_per_tj: float
    standard_deviation: float | None
    lowest: float
    highest: float
    samples: tuple[SampleFactor, ...]

    @property
    def t_carbon_per_tj(self) -> float:
        """What the vehicle formulas take, and turn back into this mean."""
        return self.kg_co2_per_tj / CO2_PER_CARBON / 1000

    @property
    def kg_co2_per_m3(self) -> float:
        return fmean(sample.kg_co2_per_m3 or 0 for sample in self.samples)


def fuel_factor(samples: Sequence[Sample]) -> FuelFactor:
    refuse_any(
        replace(problem, path=("samples", index, *problem.path))
        for index, sample in enumerate(samples)
        for problem in sample_problems(sample)
    )
    if len({sample.mol_pct is None for sample in samples}) > 1:
        raise InputError(Problem(("samples",), MIXED))
    factors = tuple(map(sample_factor, samples))
    values = [factor.kg_co2_per_tj for factor in factors]
    spread = stdev(values) if len(values) > 1 else None
    return FuelFactor(fmean(values), spread, min(values), max(values), factors)


def sample_factor(sample: Sample) -> SampleFactor:
    """The CO2 already in a gas counts, as it does in the paper's results."""
    burnt = CO2_KG_PER_KMOL * sample.oxidation_factor
    if sample.mol_pct:
        shares = sample.mol_pct.model_dump()
        atoms, kg = (sum(shares[n] * part[i] for n, part in COMPONENTS.items()) for i in (0, 1))
        per_m3 = atoms / sum(shares.values()) * burnt / GAS_M3_PER_KMOL
        return SampleFactor(atoms * burnt / kg / sample.ncv_mj_per_kg * 1e6, kg_co2_per_m3=per_m3)
    per_kg = (sample.carbon_pct or 0) / 100 * burnt / CARBON_KG_PER_KMOL
    per_tj = per_kg / sample.ncv_mj_per_kg * 1e6
    if not sample.density_kg_per_m3:
        return SampleFactor(per_tj)
    kg_per_litre = sample.density_kg_per_m3 / 1000
    return SampleFactor(per_tj, sample.ncv_mj_per_kg * kg_per_litre, per_kg * kg_per_litre)


def sample_problems(sample: Sample) -> Iterator[Problem]:
    if (sample.carbon_pct is None) == (sample.mol_pct is None):
        yield Problem(("carbon_pct",), ONE_KIND)
    elif sample.mol_pct and abs((total := sum(sample.mol_pct.model_dump().values())) - 100) > 1:
        yield Problem(("mol_pct",), NOT_100, {"total": total})
    for name, least, most, message in (
        ("carbon_pct", 30, 100, ODD_CARBON),
        ("density_kg_per_m3", 450, 1100, ODD_DENSITY),
        ("ncv_mj_per_kg", 10, 60, ODD_ENERGY),
    ):
        if (value := getattr(sample, name)) is not None and not least <= value <= most:
            yield Problem((name,), message, {"value": value})


def road_tonnes(sold_tj: float, kg_co2_per_tj: float) -> float:
    """Tier 1 with the IPCC's default, Tier 2 with a national factor."""
    return sold_tj * kg_co2_per_tj / 1000
