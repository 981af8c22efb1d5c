"""A person's result with some of its advice taken, and beside other people's."""

from collections.abc import Collection
from dataclasses import dataclass

from actcalc.method.figures import Figure
from emissions.method.report import Report


@dataclass(frozen=True)
class AfterCuts:
    taken: tuple[str, ...]
    total_kg: float
    trees: int


@dataclass(frozen=True)
class Beside:
    figure: Figure | None
    """None for the person's own footprint."""
    other_edition: str
    kg: float
    length: float


def apply_cuts(report: Report, keys: Collection[str]) -> AfterCuts:
    taken = [cut for cut in report.cuts if cut.key in keys]
    kg = max(0, report.total_kg - sum(cut.kg for cut in taken))
    return AfterCuts(tuple(cut.key for cut in taken), kg, report.plan.count_for(kg))


def beside_others(report: Report) -> list[Beside]:
    others = (report.per_head.country, report.per_head.world) if report.per_head else ()
    rows: list[tuple[Figure | None, str, float]] = [(None, "", report.total_kg)]
    if report.cautions and report.comparison:
        rows.append((None, report.comparison.edition.public_name, report.comparison.total_kg))
    rows += [(each, "", 1000 * each.value) for each in others if each]
    longest = max(kg for *_, kg in rows) or 1
    return [Beside(figure, edition, kg, kg / longest) for figure, edition, kg in rows]


def beside_average(report: Report) -> list[Beside]:
    """The year without its travel, which the country's average lacks too; then that average."""
    if report.country_average_kg is None:
        return []
    both = (report.total_kg - (report.travel_kg or 0), report.country_average_kg)
    return [Beside(None, "", kg, kg / (max(both) or 1)) for kg in both]
