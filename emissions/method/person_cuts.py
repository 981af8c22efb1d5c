"""The changes that would save a person most. No two share a line, so their savings add up."""

from collections.abc import Iterator, Sequence

from actcalc.method.figures import Figures
from actcalc.method.words import N_
from emissions.method.choices import Category, Diet, Mode
from emissions.method.cuts import Cut, worthwhile
from emissions.method.levels import LOWEST
from emissions.method.lines import Line, total_kg
from emissions.method.person import Person
from emissions.method.person_lines import everyday_use, level_line, travel_line
from emissions.method.transport import kg_per_km

OFFERED = 3

VEGETARIAN = N_("Eat vegetarian")
FLY_LESS = N_("Fly %(share)s%% less")
TAKE_THE_BUS = N_("%(subject)s: go by bus for %(share)s%% of the distance")
SHARE_THE_CAR = N_("%(subject)s: share it with one more person")
ONE_LEVEL_LESS = {
    Category.TRASH: N_("Throw away %(less)s kg a day instead of %(now)s"),
    Category.ELECTRICITY: N_("Use %(less)s kWh of electricity a month instead of %(now)s"),
    Category.FUEL: N_("Use %(less)s kWh of fuel a month instead of %(now)s"),
    Category.WATER: N_("Use %(less)s litres of water a day instead of %(now)s"),
}
SMALLER_BILL = {
    Category.ELECTRICITY: N_("Use %(share)s%% less electricity at home"),
    Category.FUEL: N_("Burn %(share)s%% less fuel at home"),
    Category.WATER: N_("Use %(share)s%% less water at home"),
}


def person_cuts(person: Person, lines: Sequence[Line], factors: Figures) -> tuple[Cut, ...]:
    food_kg = factors[f"food.{person.diet}"].value - factors[f"food.{Diet.VEGETARIAN}"].value
    modes = dict.fromkeys(travel.mode for travel in person.travel)
    options = [
        [Cut("food", Category.FOOD, VEGETARIAN, {}, food_kg)],
        *(_at_home(category, person, lines, factors) for category in ONE_LEVEL_LESS),
        *(_on_the_way(mode, person, lines, factors) for mode in modes),
    ]
    return worthwhile(best for cuts in options for best in worthwhile(cuts)[:1])[:OFFERED]


def _at_home(
    category: Category, person: Person, lines: Sequence[Line], factors: Figures
) -> Iterator[Cut]:
    own = [line for line in lines if line.category is category]
    level = getattr(person, f"{category}_level")
    if own[0].item != "level":
        share = factors["advice.bill_share"].value
        saved = total_kg(own) * share / 100
        yield Cut(category.value, category, SMALLER_BILL[category], {"share": share}, saved)
    elif level > LOWEST:
        now, less = (everyday_use(category, each, factors).value for each in (level, level - 1))
        details = {"now": _spoken(now), "less": _spoken(less)}
        saved = total_kg(own) - level_line(category, level - 1, factors).kg
        yield Cut(category.value, category, ONE_LEVEL_LESS[category], details, saved)


def _on_the_way(
    mode: Mode, person: Person, lines: Sequence[Line], factors: Figures
) -> Iterator[Cut]:
    kg = total_kg(line for line in lines if line.item == mode)
    share = factors["advice.travel_share"].value
    rows = [travel for travel in person.travel if travel.mode is mode]

    def cut(advice: str, saved: float) -> Cut:
        return Cut(mode.value, Category.TRANSPORT, advice, {"share": share}, saved, mode.label)

    if mode is Mode.AIRPLANE:
        yield cut(FLY_LESS, kg * share / 100)
    if mode.is_per_vehicle or mode is Mode.TAXI:
        alone = [travel_line(row.model_copy(update={"occupants": 1}), factors) for row in rows]
        km = sum(line.quantity.value for line in alone)
        yield cut(TAKE_THE_BUS, (kg - km * kg_per_km(Mode.BUS, factors).value) * share / 100)
        if mode.startswith("car_") and all(row.occupants == 1 for row in rows):
            yield cut(SHARE_THE_CAR, kg / 2)


def _spoken(value: float) -> float:
    return float(f"{value:.3g}")
