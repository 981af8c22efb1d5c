"""The members' default years side by side, and the fuel behind each."""

from dataclasses import dataclass

from actcalc.method.figures import Figure
from actcalc.reference import countries, worker_cache
from emissions import editions
from emissions.method.categories import Category
from emissions.method.lines import kg_by_category, total_kg
from emissions.method.uncertainty import LikelyRange, likely_range
from emissions.models import Edition, HouseholdUse
from emissions.results import national


@dataclass(frozen=True)
class DefaultYear:
    country: str
    kg: dict[Category, float]
    total_kg: float
    length: float
    """Against the largest, for a bar."""
    likely: LikelyRange | None
    not_national: tuple[Category, ...]
    fuel_figures: list[Figure]
    fuels: list[HouseholdUse]


def national_edition(shown: Edition) -> Edition | None:
    """The edition on the page if it has countries' own averages; else a published one that has."""
    return next(
        (e for e in (shown, *editions.published()) if national.national_categories(e)), None
    )


@worker_cache.cached
def default_years(edition: Edition) -> list[DefaultYear]:
    """The largest first."""
    members = [code for code, country in countries.by_code().items() if country.is_member]
    years = {code: national.default_year(edition, code) for code in members}
    largest = max(map(total_kg, years.values()), default=0) or 1
    uses = list(HouseholdUse.objects.exclude(item=Category.ELECTRICITY))
    found = [
        DefaultYear(
            code,
            kg_by_category(lines),
            total_kg(lines),
            total_kg(lines) / largest,
            likely_range(lines, editions.factors(edition, code)),
            national.not_national(edition, code, lines),
            [figure for line in lines if line.category is Category.FUEL for figure in line.figures],
            [use for use in uses if use.country_id == code],
        )
        for code, lines in years.items()
    ]
    return sorted(found, key=lambda year: -year.total_kg)
