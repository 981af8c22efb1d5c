from collections.abc import Sequence

from django.utils.translation import gettext as _

from actcalc.output import charts
from trees.method.forecast import Forecast


def growth_chart(ahead: Forecast, level_name: str = "") -> str:
    """Long enough to show where the low end meets the level, if it does."""
    last = len(ahead.years) - 1
    shown = min(last, -(-max(ahead.late_year or last, ahead.within_years + 5) // 10) * 10)
    years = ahead.years[: shown + 1]
    unit, scale = ("t", 1000) if ahead.target_kg >= 1000 else ("kg", 1)

    def series(label: str, name: str) -> charts.Series:
        return charts.Series(label, [(year.age, getattr(year, name) / scale) for year in years])

    level = [(age, ahead.target_kg / scale) for age in (0, shown)]
    return charts.band_chart(
        series(_("CO₂ held"), "kg"),
        series(_("The likely range"), "low_kg"),
        series("", "high_kg"),
        charts.Series(level_name or _("Footprint"), level),
        _("Years after planting"),
        f"{_(unit)} CO₂",
    )


def uptake_chart(kg_by_age: Sequence[tuple[float, float]]) -> str:
    return charts.line_chart(
        [charts.Series(_("CO₂ held"), kg_by_age)], _("Years after planting"), f"{_('kg')} CO₂"
    )
