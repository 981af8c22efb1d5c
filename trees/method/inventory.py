"""A forest's carbon stocks and yearly removal, by three approaches (Lee et al. 2018).

Uncertainty is half the 95% interval, propagated as the IPCC does: relative errors in quadrature
for a product, absolute ones for a sum.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from math import hypot

from actcalc.method.figures import CO2_PER_CARBON, Figures
from actcalc.method.problems import refuse_any
from actcalc.method.words import N_, Labelled
from trees.method.stands import (
    Approach,
    Estimate,
    ForestFactors,
    Inventory,
    areas_ha,
    general_row,
    inventory_problems,
    species_rows,
    types_of,
)


class Pool(Labelled):
    BIOMASS = "biomass", N_("Living biomass")
    LITTER = "litter", N_("Litter")
    SOIL = "soil", N_("Soil")
    DEADWOOD = "deadwood", N_("Deadwood")


@dataclass
class Stock:
    start_t_c: float = 0
    end_t_c: float = 0
    error_t_c: float = 0
    """Of the change between the two."""


@dataclass(frozen=True)
class Removal:
    approach: Approach
    removal_t_co2_per_year: float
    uncertainty_pct: float | None
    pools: dict[Pool, Stock | None]
    """None for a pool that is not estimated."""
    factors: list[ForestFactors] = field(default_factory=list)


Pair = list[float]
"""A quantity in the first and in the second year."""


def forest_removal(
    inventory: Inventory,
    approach: Approach,
    national: Sequence[ForestFactors],
    ipcc: Sequence[ForestFactors],
    figures: Figures,
) -> Removal:
    refuse_any(inventory_problems(inventory, national, approach))
    volumes, areas = _by_factors(inventory, approach, national, ipcc)
    pools: dict[Pool, Stock | None] = dict.fromkeys(Pool)
    pools[Pool.BIOMASS] = _sum(_biomass(row, m3, approach, figures) for row, m3 in volumes.items())
    for pool in (Pool.LITTER, Pool.SOIL, Pool.DEADWOOD):
        if approach is not Approach.IPCC and all(getattr(r, pool).value is not None for r in areas):
            pools[pool] = _sum(
                _by_area(pool, getattr(r, pool), ha, figures) for r, ha in areas.items()
            )
    total = _sum(stock for stock in pools.values() if stock)
    change = total.end_t_c - total.start_t_c
    removal = change / (inventory.end_year - inventory.start_year) * CO2_PER_CARBON
    uncertainty_pct = 100 * total.error_t_c / abs(change) if abs(change) > 1e-9 else None
    return Removal(approach, removal, uncertainty_pct, pools, list(volumes | areas))


def _by_factors(
    inventory: Inventory,
    approach: Approach,
    national: Sequence[ForestFactors],
    ipcc: Sequence[ForestFactors],
) -> tuple[dict[ForestFactors, Pair], dict[ForestFactors, Pair]]:
    """Stands that share a factor share its error, so they are added up before it is applied."""
    volumes: dict[ForestFactors, Pair] = defaultdict(lambda: [0.0, 0.0])
    areas: dict[ForestFactors, Pair] = defaultdict(lambda: [0.0, 0.0])
    hectares = zip(areas_ha(inventory, "start"), areas_ha(inventory, "end"), strict=True)
    for stand, area in zip(inventory.stands, hectares, strict=True):
        types = types_of(stand, national)
        own = species_rows(stand.species, national) if approach is Approach.SPECIES else []
        for forest_type in types:
            general = general_row(forest_type, ipcc if approach is Approach.IPCC else national)
            for year, m3 in enumerate((stand.start_stock_m3, stand.end_stock_m3)):
                volumes[own[0] if own else general][year] += m3 / len(types)
                areas[general][year] += area[year] / len(types)
    return volumes, areas


def _biomass(row: ForestFactors, m3: Pair, approach: Approach, figures: Figures) -> Stock:
    density, bef, roots = (each.value or 0 for each in (row.density, row.bef, row.root_ratio))
    t_per_m3 = density * bef * (1 + roots) * figures["inventory.carbon"].value
    if approach is Approach.IPCC:
        relative = figures["inventory.uncertainty_ipcc"].value / 100
    else:
        errors = [
            _relative_error(n, getattr(row, n), figures) for n in ("density", "bef", "root_ratio")
        ]
        relative = hypot(errors[0], errors[1], errors[2] * roots / (1 + roots))
    # One factor serves both years, so its error applies to the change. Each stock has its own.
    counted = hypot(*m3) * figures["inventory.uncertainty_stock"].value / 100
    return Stock(
        m3[0] * t_per_m3, m3[1] * t_per_m3, t_per_m3 * hypot((m3[1] - m3[0]) * relative, counted)
    )


def _by_area(pool: Pool, t_per_ha: Estimate, hectares: Pair, figures: Figures) -> Stock:
    start, end = ((t_per_ha.value or 0) * area for area in hectares)
    return Stock(start, end, abs(end - start) * _relative_error(pool, t_per_ha, figures))


def _relative_error(name: str, estimate: Estimate, figures: Figures) -> float:
    if estimate.uncertainty_pct is not None:
        return estimate.uncertainty_pct / 100
    return figures[f"inventory.uncertainty_{name}"].value / 100


def _sum(stocks: Iterator[Stock]) -> Stock:
    parts = list(stocks)
    return Stock(
        sum(part.start_t_c for part in parts),
        sum(part.end_t_c for part in parts),
        hypot(*(part.error_t_c for part in parts)),
    )
