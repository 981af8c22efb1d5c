"""From a study's samples to a country's factor, and to its road emissions."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import count, groupby

from actcalc.method.figures import Basis
from actcalc.method.problems import InputError
from actcalc.staff import importing, reverting
from actcalc.staff.importing import Cells
from actcalc.staff.safeguards import objection
from actcalc.tables.columns import Column, Layout
from emissions.method.fuels import COMPONENTS, road_tonnes
from emissions.method.glossary import GLOSSARY
from emissions.models import Edition, Factor, FuelSale, FuelSample, FuelStudy

FACTOR_OF = {
    "motor_gasoline": "gasoline.carbon_factor",
    "gas_diesel_oil": "diesel.carbon_factor",
    "natural_gas": "natural_gas.co2_per_m3",
}
_COMMON = [
    Column("label", "Sample", "sample, samples, name, id, 시료"),
    Column(
        "ncv_mj_per_kg",
        "Net calorific value (MJ/kg)",
        "ncv, nhv, lhv, net calorific value, net heating value, lower heating value, 순발열량",
        hints="ncv, nhv, lhv",
        units="MJ/kg, GJ/t, GJ/tonne, TJ/Gg, TJ/kt, kJ/g",
        numeric=True,
    ),
    Column("oxidation_factor", "Oxidation factor", "oxidation", numeric=True),
]
LIQUID = Layout(
    [
        *_COMMON,
        Column(
            "carbon_pct",
            "Carbon (% by weight)",
            "carbon, carbon content, c, 탄소",
            hints="carbon",
            numeric=True,
        ),
        Column(
            "density_kg_per_m3", "Density (kg/m³)", "density, 밀도", hints="density", numeric=True
        ),
    ],
    needs=[("carbon_pct",), ("ncv_mj_per_kg",)],
)
_GAS_NAMES = {
    "c1": "methane, ch4",
    "c2": "ethane, c2h6",
    "c3": "propane, c3h8",
    "n2": "nitrogen",
    "ic4": "i-butane, isobutane",
    "nc4": "n-butane",
    "ic5": "i-pentane, isopentane",
    "nc5": "n-pentane",
    "c6": "hexane",
    "co2": "carbon dioxide",
}
GAS = Layout(
    [*_COMMON, *(Column(n, n.upper(), _GAS_NAMES.get(n, ""), numeric=True) for n in COMPONENTS)],
    needs=[("c1",), ("ncv_mj_per_kg",)],
)


def import_samples(study: FuelStudy, rows: list[Cells]) -> None:
    """A sample with a known label is replaced; the others are added."""
    seen: dict[str, int] = {}
    taken = {*study.samples.values_list("label", flat=True), *(row.get("label") for row in rows)}
    free_labels = (str(n) for n in count(study.samples.count() + 1) if str(n) not in taken)

    def apply(cells: Cells) -> None:
        label = cells.get("label") or next(free_labels)
        importing.refuse_repeat(seen, label, cells)
        sample = study.samples.filter(label=label).first() or FuelSample(study=study, label=label)
        for name in cells.keys() - {"row", "label"}:
            setattr(sample, name, cells[name])
        sample.oxidation_factor = 1 if sample.oxidation_factor is None else sample.oxidation_factor
        importing.store(sample, cells)

    importing.apply_all(rows, apply)


def adopt(study: FuelStudy, edition: Edition) -> None:
    if not (factor := study.factor()):
        raise InputError(objection("The study has no samples yet."))
    key = FACTOR_OF[study.fuel.slug]
    where = {"edition": edition, "key": key, "country": study.country}
    row = Factor.objects.filter(**where).first() or Factor(**where)
    row.value = round(factor.kg_co2_per_m3 if study.is_gas else factor.t_carbon_per_tj, 6)
    row.unit, row.basis, row.source = GLOSSARY[key].unit, Basis.EXTERNAL.value, study.source
    row.url = row.caution = ""
    row.note = f"Mean of {len(factor.samples)} samples: {factor.kg_co2_per_tj:,.1f} kg CO2/TJ"
    row.note += ", for a cubic metre at 0 °C" if study.is_gas else ""
    reverting.validate(row)
    row.save()
    row.samples.set(study.samples.all())


@dataclass(frozen=True)
class RoadEmissions:
    sale: FuelSale
    study: FuelStudy | None
    tier_1_t: float
    tier_2_t: float | None


@dataclass(frozen=True)
class RoadYear:
    rows: list[RoadEmissions]

    @property
    def tier_1_t(self) -> float:
        return sum(row.tier_1_t for row in self.rows)

    @property
    def tier_2_t(self) -> float:
        """A fuel with no national factor counts at Tier 1."""
        return sum(row.tier_1_t if row.tier_2_t is None else row.tier_2_t for row in self.rows)


def road_years(sales: Iterable[FuelSale]) -> Iterator[RoadYear]:
    for _, year in groupby(sales, lambda sale: (sale.country_id, sale.year)):
        yield RoadYear([_road_emissions(sale) for sale in year])


def _road_emissions(sale: FuelSale) -> RoadEmissions:
    studies = FuelStudy.objects.filter(country=sale.country, fuel=sale.fuel, samples__isnull=False)
    study = studies.order_by("-pk").first()
    factor = study.factor() if study else None
    tier_2 = road_tonnes(sale.sold_tj, factor.kg_co2_per_tj) if factor else None
    return RoadEmissions(sale, study, road_tonnes(sale.sold_tj, sale.fuel.kg_co2_per_tj), tier_2)
