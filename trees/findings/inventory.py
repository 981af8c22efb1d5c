from collections.abc import Iterator

from django.utils.translation import gettext as _

from actcalc.i18n.formatting import fixed, mass, words
from actcalc.output.exports import Cell
from trees import catalogue
from trees.findings.parts import Bars, Fact, Findings, Grid, coefficients_of
from trees.method.inventory import Pool, Removal
from trees.method.stands import Approach, ForestType, Inventory, Stand, areas_ha

KOREA = Inventory(
    start_year=2010,
    end_year=2015,
    stands=(
        Stand(
            forest_type=ForestType.CONIFEROUS,
            start_area_ha=3_513_500,
            end_area_ha=3_192_000,
            start_stock_m3=460.5e6,
            end_stock_m3=530.1e6,
        ),
        Stand(
            forest_type=ForestType.DECIDUOUS,
            start_area_ha=2_651_500,
            end_area_ha=2_882_000,
            start_stock_m3=339.5e6,
            end_stock_m3=392.3e6,
        ),
    ),
)
PAPER = [(42_067_000, 35), (48_817_000, 17), (60_648_000, 22)]
"""Lee et al. 2018 on Korea: t CO2 a year and its uncertainty, by the three approaches."""


def inventory_findings(inventory: Inventory) -> Findings:
    removals = [catalogue.removal(inventory, approach) for approach in Approach]
    approaches = [words(approach) for approach in Approach]
    side_by_side = [*_stock_rows(inventory, removals), *_removal_rows(removals)]
    findings = Findings(
        facts=[
            Fact(words(r.approach), mass(1000 * r.removal_t_co2_per_year), _range(r))
            for r in removals
        ],
        bars=[
            Bars(
                _("CO₂ removed a year"),
                [
                    (
                        words(r.approach),
                        r.removal_t_co2_per_year,
                        _gain_or_loss(r.removal_t_co2_per_year),
                    )
                    for r in removals
                ],
            )
        ],
        grids=[
            Grid(_("Three approaches"), [_("Carbon stocks"), *approaches], side_by_side),
            Grid(_("Stands"), _stand_headers(inventory), _stand_rows(inventory), True),
            Grid(_("Forest factors"), _factor_headers(), _factor_rows(removals), True),
        ],
        limits=[
            _(
                "Biomass carbon is growing stock × wood density × expansion factor × (1 + root "
                "ratio) × carbon share. The other pools are area × carbon a hectare. Removal is "
                "the change in carbon a year, as CO₂. Mixed forest is split in half."
            ),
            _(
                "Soil and dead matter take 20 years to follow a change of forest. Like the paper, "
                "we take the first year’s area to have stood that long."
            ),
            _(
                "Uncertainty is half the 95-in-100 interval. Where a factor has none of its own, "
                "the top of the paper’s range is taken. A pool with no factor is not estimated."
            ),
        ],
        figures=coefficients_of("inventory"),
    )
    if any(removal.removal_t_co2_per_year < 0 for removal in removals):
        findings.notices.append(_("A negative removal is an emission: the forest lost carbon."))
    if inventory == KOREA:
        side_by_side.append(
            [_("The paper: removal, t CO₂ a year"), *(tonnes for tonnes, _pct in PAPER)]
        )
        side_by_side.append([_("The paper: uncertainty, ± %"), *(pct for _tonnes, pct in PAPER)])
        findings.notices.append(
            _(
                "This is South Korea, 2010 to 2015, with the figures of Lee et al. 2018 beside "
                "ours. They differ because the stocks by forest type are our estimate from the "
                "paper’s totals, because we found no value for deadwood, and because its stocks "
                "by species are not available, so that our third approach equals the second. "
                "Nothing was tuned to close the gap."
            )
        )
    return findings


def _gain_or_loss(tonnes: float) -> str:
    size = mass(1000 * abs(tonnes))
    return _("%(mass)s lost") % {"mass": size} if tonnes < 0 else size


def _range(removal: Removal) -> str:
    spread = "" if removal.uncertainty_pct is None else f", ± {fixed(removal.uncertainty_pct)}%"
    return _("CO₂ removed a year") + spread


def _stock_rows(inventory: Inventory, removals: list[Removal]) -> Iterator[list[Cell]]:
    for pool in Pool:
        stocks = [removal.pools[pool] for removal in removals]
        for year, name in ((inventory.start_year, "start_t_c"), (inventory.end_year, "end_t_c")):
            yield [
                f"{words(pool)} {year}, t C",
                *(getattr(s, name) if s else _("not estimated") for s in stocks),
            ]


def _removal_rows(removals: list[Removal]) -> Iterator[list[Cell]]:
    yield [_("Removal, t CO₂ a year"), *(removal.removal_t_co2_per_year for removal in removals)]
    yield [_("Uncertainty, ± %"), *(removal.uncertainty_pct for removal in removals)]


def _stand_headers(inventory: Inventory) -> list[str]:
    years = (inventory.start_year, inventory.end_year)
    return [_("Stands"), *(f"{year}, {unit}" for unit in ("ha", "m³") for year in years)]


def _stand_rows(inventory: Inventory) -> Iterator[list[Cell]]:
    areas = (areas_ha(inventory, year) for year in ("start", "end"))
    for stand, start_ha, end_ha in zip(inventory.stands, *areas, strict=True):
        yield [
            stand.species or words(stand.forest_type or ""),
            start_ha,
            end_ha,
            stand.start_stock_m3,
            stand.end_stock_m3,
        ]


def _factor_headers() -> list[str]:
    pools = [f"{words(pool)}, t C/ha" for pool in Pool if pool is not Pool.BIOMASS]
    return [_("Name"), f"{_('Wood density')}, t/m³", "BEF", "R", *pools, _("Basis"), _("Source")]


def _factor_rows(removals: list[Removal]) -> Iterator[list[Cell]]:
    for row in dict.fromkeys(row for removal in removals for row in removal.factors):
        values = (row.density, row.bef, row.root_ratio, row.litter, row.soil, row.deadwood)
        source = ". ".join(filter(None, [words(row.source), words(row.note)]))
        yield [words(row.name), *(each.value for each in values), words(row.basis), source]
