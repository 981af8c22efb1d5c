"""A tiny forest's yearly uptake, by the nine steps of Gurney 2024 (AIM Reply)."""

from dataclasses import dataclass

from actcalc.method.figures import CO2_PER_CARBON, Figures
from actcalc.method.questions import Answers, Count, Number, ask
from actcalc.method.words import N_
from actcalc.method.working import Amount, amount
from trees.method.planting import whole_units
from trees.method.units import (
    CM_IN_AN_INCH,
    KG_IN_A_POUND,
    M_IN_A_FOOT,
    MAX_DIAMETER_CM,
    MAX_HEIGHT_M,
)


class TinyForests(Answers):
    diameter_cm: Number = ask(
        N_("Trunk diameter of a typical tree"), unit="cm", ge=0.1, le=MAX_DIAMETER_CM
    )
    height_m: Number = ask(N_("Its height"), unit="m", ge=0.01, le=MAX_HEIGHT_M)
    age_years: Number = ask(N_("Its age"), unit=N_("years"), ge=0.1, le=5000)
    forests: Count = ask(N_("Number of tiny forests"), default=1, ge=0, le=10**7)
    employees: Count = ask(N_("Employees whose footprint to compare"), default=0, ge=0, le=10**8)
    footprint_t: Number | None = ask(
        N_("Or a known footprint"),
        N_("It takes the place of the employees."),
        unit=N_("tonnes a year"),
        default=None,
        ge=0,
        le=10**12,
    )
    trees_per_forest: Count | None = ask(
        N_("Trees in one tiny forest"),
        N_("Leave it empty for the usual number."),
        default=None,
        ge=1,
        le=10**7,
    )


@dataclass(frozen=True)
class TinyForestUptake:
    steps: tuple[tuple[str, Amount], ...]
    kg_per_tree_per_year: float
    kg_per_forest_per_year: float
    kg_per_year: float
    employee_kg_per_year: float
    """Of all the employees together."""

    @property
    def share_covered(self) -> float | None:
        footprint = self.employee_kg_per_year
        return self.kg_per_year / footprint if footprint > 1e-9 else None

    @property
    def forests_needed(self) -> int:
        return whole_units(self.employee_kg_per_year, self.kg_per_forest_per_year)


def tiny_forest_uptake(given: TinyForests, figures: Figures) -> TinyForestUptake:
    inches = amount(given.diameter_cm, "cm").over(CM_IN_AN_INCH).gives("in")
    feet = amount(given.height_m, "m").over(M_IN_A_FOOT).gives("ft")
    # Rounded, so that 27.94 cm is the 11 inches that it is.
    is_thin = round(inches.value, 9) < figures["tiny_forest.threshold"].value
    coefficient = figures["tiny_forest.thin" if is_thin else "tiny_forest.thick"]
    above = amount(coefficient).times(feet.value, "ft").times(inches.value**2, "in²").gives("lb")
    green = _carried(above).times(figures["tiny_forest.with_roots"])
    dry = _carried(green).times(figures["tiny_forest.dry_share"])
    carbon = _carried(dry).times(figures["tiny_forest.carbon_share"])
    co2 = _carried(carbon).times(CO2_PER_CARBON).times(KG_IN_A_POUND, "kg/lb").gives("kg")
    tree = _carried(co2).over(given.age_years, N_("years")).gives(N_("kg a year"))
    forest = _carried(tree).times(
        given.trees_per_forest or figures["tiny_forest.trees"], N_("trees")
    )
    total = _carried(forest).times(given.forests)
    steps = (
        (N_("1. Diameter in inches"), inches),
        (N_("1. Height in feet"), feet),
        (N_("2. Green weight above ground"), above),
        (N_("3. Green weight with roots"), green),
        (N_("4. Dry weight"), dry),
        (N_("5. Carbon"), carbon),
        (N_("6. CO2 in one tree"), co2),
        (N_("7. One tree, a year"), tree),
        (N_("8. One forest, a year"), forest),
        (N_("9. All the forests, a year"), total),
    )
    footprint_t = (
        given.employees * figures["tiny_forest.employee"].value
        if given.footprint_t is None
        else given.footprint_t
    )
    return TinyForestUptake(steps, tree.value, forest.value, total.value, footprint_t * 1000)


def _carried(step: Amount) -> Amount:
    return amount(step.value, step.unit)
