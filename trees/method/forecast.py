"""What a plan that is counted by growth will hold over the years, with its range."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from trees.method.growth import MAX_YEARS
from trees.method.planting import Plan


class Year(NamedTuple):
    age: int
    kg: float
    low_kg: float
    high_kg: float


@dataclass(frozen=True)
class Forecast:
    years: Sequence[Year]
    target_kg: float
    within_years: int

    @property
    def at_the_date(self) -> Year:
        return self.years[self.within_years]

    @property
    def early_year(self) -> int | None:
        return self._first_to_reach([year.high_kg for year in self.years])

    @property
    def late_year(self) -> int | None:
        """None where the low end does not get there within MAX_YEARS."""
        return self._first_to_reach([year.low_kg for year in self.years])

    @property
    def every_fifth_year(self) -> Sequence[Year]:
        return [y for y in self.years[1:] if y.age % 5 == 0 or y.age == self.within_years]

    def _first_to_reach(self, kg_by_age: list[float]) -> int | None:
        enough = self.target_kg * (1 - 1e-9)
        return next((age for age, kg in enumerate(kg_by_age) if kg >= enough), None)


def forecast(plan: Plan) -> Forecast:
    """A mix's stands are taken to do well or badly together, as they share one site."""
    stands = [
        (stand.tree.growth, 1000 * (stand.hectares or 0) * plan.survival_pct / 100)
        for stand in plan.stands
        if stand.tree.growth
    ]

    def year(age: int) -> Year:
        parts = [(growth.curve, scale * growth.t_co2_per_ha(age)) for growth, scale in stands]
        return Year(
            age,
            sum(kg for _, kg in parts),
            sum(kg * curve.low_factor for curve, kg in parts),
            sum(kg * curve.high_factor for curve, kg in parts),
        )

    return Forecast([year(age) for age in range(MAX_YEARS + 1)], plan.kg, plan.within_years)
