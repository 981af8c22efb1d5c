"""A report as the API gives it. Programs rely on these names: add, but never rename."""

from typing import NotRequired

from typing_extensions import TypedDict

from actcalc.method.figures import Figure
from emissions.attendee_list.totals import Unresolved
from emissions.method.categories import Category
from emissions.method.cuts import HostCity
from emissions.method.lines import Line
from emissions.method.report import Report
from emissions.models import Result
from emissions.results.wording import advice
from trees.method.forecast import forecast
from trees.method.planting import Plan
from trees.output.wording import plan_cautions


class LineOut(TypedDict):
    category: Category
    item: str
    label: str
    quantity: float
    unit: str
    factor: float
    factor_unit: str
    kg: float
    factors: tuple[Figure, ...]
    cautions: tuple[str, ...]


class StandOut(TypedDict):
    species: str
    scientific_name: str
    share_pct: float
    trees_per_kg: float | None
    hectares: float
    count: int
    safer_count: int


class TreesOut(TypedDict):
    """For a mix, `species` is the one with the largest share and `count` is the sum."""

    species: str
    count: int
    safer_count: int
    survival_pct: float
    hectares: float
    period_years: int | None
    within_years: int
    low_kg: float | None
    high_kg: float | None
    cautions: list[str]
    mix: list[StandOut]


class ComparisonOut(TypedDict):
    edition: str
    total_kg: float


class CutOut(TypedDict):
    key: str
    category: Category
    advice: str
    kg: float
    trees: int
    has_caution: bool


class FootprintOut(TypedDict):
    edition: str
    country: str
    total_kg: float
    low_kg: float | None
    high_kg: float | None
    notes: list[str]
    lines: list[LineOut]
    trees: TreesOut
    comparison: ComparisonOut | None
    kg_per_participant: NotRequired[float]
    cuts: list[CutOut]
    hosts: NotRequired[tuple[HostCity, ...]]
    unresolved: NotRequired[list[Unresolved]]
    url: NotRequired[str]
    private_url: NotRequired[str]


def footprint_out(report: Report, saved: Result | None) -> FootprintOut:
    other = report.comparison
    out = FootprintOut(
        edition=report.edition.code,
        country=report.country.code,
        total_kg=report.total_kg,
        low_kg=report.likely.low_kg if report.likely else None,
        high_kg=report.likely.high_kg if report.likely else None,
        notes=[],
        lines=[line_out(line) for line in report.lines],
        trees=_trees_out(report.plan),
        cuts=[
            CutOut(
                key=c.key,
                category=c.category,
                advice=advice(c),
                kg=c.kg,
                trees=report.trees_saved(c.kg),
                has_caution=c.has_caution,
            )
            for c in report.cuts
        ],
        comparison={"edition": other.edition.code, "total_kg": other.total_kg} if other else None,
    )
    if report.kg_per_participant is not None:
        out["kg_per_participant"], out["hosts"] = report.kg_per_participant, report.hosts
    if saved:
        out["url"], out["private_url"] = saved.get_absolute_url(), saved.private_path
    return out


def line_out(line: Line) -> LineOut:
    return LineOut(
        category=line.category,
        item=line.item,
        label=line.label,
        quantity=line.quantity.value,
        unit=line.quantity.unit,
        factor=line.factor.value,
        factor_unit=line.factor.unit,
        kg=line.kg,
        factors=line.figures,
        cautions=line.cautions,
    )


def _trees_out(plan: Plan) -> TreesOut:
    then = forecast(plan).at_the_date if plan.within_years else None
    return TreesOut(
        species=max(plan.stands, key=lambda stand: stand.share_pct).tree.slug,
        count=plan.count,
        safer_count=plan.safer_count,
        survival_pct=plan.survival_pct,
        hectares=plan.hectares,
        period_years=plan.period_years,
        within_years=plan.within_years,
        low_kg=then.low_kg if then else None,
        high_kg=then.high_kg if then else None,
        cautions=plan_cautions(plan),
        mix=[
            StandOut(
                species=stand.tree.slug,
                scientific_name=stand.tree.scientific_name,
                share_pct=stand.share_pct,
                trees_per_kg=stand.tree.trees_per_kg,
                hectares=stand.hectares or stand.count / plan.trees_per_ha,
                count=stand.count,
                safer_count=stand.safer_count,
            )
            for stand in plan.stands
        ],
    )
