"""The changes that would save a person most. No two share a line, so their savings add up."""

from collections.abc import Iterator, Sequence

from actcalc.method.figures import Figures
from actcalc.method.words import N_
from emissions.method.categories import Category
from emissions.method.choices import Diet
from emissions.method.cuts import Cut, sound_first, worthwhile
from emissions.method.home_fuels import HomeFuel
from emissions.method.levels import LOWEST
from emissions.method.lines import Line, total_kg
from emissions.method.modes import Mode
from emissions.method.person import Person
from emissions.method.person_lines import everyday_use, level_line, travel_line
from emissions.method.transport import kg_per_km
from emissions.method.vehicles import TravelGroup

OFFERED = 3
LEAST_KG = 1

VEGETARIAN = N_("Eat vegetarian")
FLY_LESS = N_("Fly %(share)s%% less")
TAKE_THE_BUS = N_("%(subject)s: go by bus for %(share)s%% of the distance")
SHARE_THE_CAR = N_("%(subject)s: take a passenger where you drive alone")
COOK_ON_GAS = N_("%(subject)s: cook on bottled gas instead")
BURN_LESS = N_("%(subject)s: waste less heat, and use %(share)s%% less")
ONE_LEVEL_LESS = {  # Only where anybody can picture the unit.
    Category.TRASH: N_("Throw away %(less)s kg a day instead of %(now)s"),
    Category.WATER: N_("Use %(less)s litres of water a day instead of %(now)s"),
}
STORED_BY_EARLIER_RELEASES = (  # Marked, so that their results are still translated.
    N_("Use %(less)s kWh of electricity a month instead of %(now)s"),
    N_("Use %(less)s kWh of fuel a month instead of %(now)s"),
)
SMALLER_SHARE = {
    Category.TRASH: N_("Throw away %(share)s%% less"),
    Category.ELECTRICITY: N_("Use %(share)s%% less electricity at home"),
    Category.FUEL: N_("Burn %(share)s%% less fuel at home"),
    Category.WATER: N_("Use %(share)s%% less water at home"),
}


def person_cuts(person: Person, lines: Sequence[Line], factors: Figures) -> tuple[Cut, ...]:
    food_kg = factors[f"food.{person.diet}"].value - factors[f"food.{Diet.VEGETARIAN}"].value
    modes = dict.fromkeys(Mode(line.item) for line in lines if line.category is Category.TRANSPORT)
    fuels = dict.fromkeys(use.fuel for use in person.fuels or ())
    options = [
        [Cut("food", Category.FOOD, VEGETARIAN, {}, food_kg)],
        *(_at_home(category, person, lines, factors) for category in SMALLER_SHARE),
        *(_instead_of(fuel, person, lines, factors) for fuel in fuels),
        *(_on_the_way(mode, person, lines, factors) for mode in modes),
    ]
    best = (cut for cuts in options for cut in worthwhile(cuts)[:1] if cut.kg >= LEAST_KG)
    ranked = worthwhile(best)
    lead = sound_first(ranked)[:1]
    return worthwhile([*lead, *(cut for cut in ranked if cut not in lead)][:OFFERED])


def _at_home(
    category: Category, person: Person, lines: Sequence[Line], factors: Figures
) -> Iterator[Cut]:
    own = [line for line in lines if line.category is category and not HomeFuel.parse(line.item)]
    level = getattr(person, f"{category}_level")
    is_slider = any(line.item == "level" for line in own)
    if is_slider and level == LOWEST:
        return
    less = everyday_use(category, level - 1, factors).value if is_slider else 0
    if less:
        now = everyday_use(category, level, factors).value
        advice = ONE_LEVEL_LESS.get(category, SMALLER_SHARE[category])
        details = {
            "now": _spoken(now),
            "less": _spoken(less),
            "share": round(100 * (1 - less / now)),
        }
        saved = total_kg(own) - level_line(category, level - 1, factors).kg
    else:  # A bill has no levels, and a level of nothing is too much to ask.
        share = factors["advice.bill_share"].value
        advice, details = SMALLER_SHARE[category], {"share": share}
        saved = total_kg(own) * share / 100
    yield Cut(category.value, category, advice, details, saved, has_caution=_cautioned(own))


def _instead_of(
    fuel: HomeFuel, person: Person, lines: Sequence[Line], factors: Figures
) -> Iterator[Cut]:
    own = [line for line in lines if line.item == fuel]
    kg, share = total_kg(own), factors["advice.bill_share"].value

    def cut(advice: str, saved: float) -> Cut:
        return Cut(
            fuel.value, Category.FUEL, advice, {"share": share}, saved, fuel.label, _cautioned(own)
        )

    yield cut(BURN_LESS, kg * share / 100)
    # A typed amount of wood or coal may be heating, which a gas ring does not replace.
    is_typical = all(use.amount is None for use in person.fuels or () if use.fuel is fuel)
    if fuel is HomeFuel.CHARCOAL or (is_typical and fuel in (HomeFuel.FUELWOOD, HomeFuel.COAL)):
        cooks = sum(line.quantity.value for line in own) / factors[fuel.typical_key].value
        on_gas = factors[HomeFuel.LPG.typical_key].value * factors[HomeFuel.LPG.factor_key].value
        yield cut(COOK_ON_GAS, kg - cooks * on_gas)


def _on_the_way(
    mode: Mode, person: Person, lines: Sequence[Line], factors: Figures
) -> Iterator[Cut]:
    own = [line for line in lines if line.item == mode]
    kg = total_kg(own)
    share = factors["advice.travel_share"].value
    rows = [travel for travel in person.travel if travel.mode is mode]

    def cut(advice: str, saved: float) -> Cut:
        details = {"share": share}
        return Cut(
            mode.value, Category.TRANSPORT, advice, details, saved, mode.label, _cautioned(own)
        )

    if mode is Mode.AIRPLANE:
        yield cut(FLY_LESS, kg * share / 100)
    if mode.is_per_vehicle or mode is Mode.TAXI:
        alone = [travel_line(row.model_copy(update={"occupants": 1}), factors) for row in rows]
        km = sum(line.quantity.value for line in alone)
        yield cut(TAKE_THE_BUS, (kg - km * kg_per_km(Mode.BUS, factors).value) * share / 100)
    if mode.vehicle.group is TravelGroup.CAR:
        driven_alone = (line for line, row in zip(own, rows, strict=True) if row.occupants == 1)
        yield cut(SHARE_THE_CAR, total_kg(driven_alone) / 2)


def _cautioned(lines: Sequence[Line]) -> bool:
    return any(line.cautions for line in lines)


def _spoken(value: float) -> float:
    return float(f"{value:.3g}")
