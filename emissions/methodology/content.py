"""The methodology page's content, drawn from the same code and data as every result."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass

from actcalc.method.figures import Figure, Figures
from actcalc.method.words import N_
from actcalc.reference import worker_cache
from emissions import editions
from emissions.method import examples
from emissions.method.choices import Aside, Category, Topic
from emissions.method.derived import Derived, derived_values
from emissions.method.event import Event
from emissions.method.footprint import footprint_lines
from emissions.method.glossary import TOPIC_OF
from emissions.method.levels import levels_from
from emissions.method.lines import Line
from emissions.method.person import Person
from emissions.models import Consumption, Edition, Factor
from emissions.staff.factor_rows import rows_in_force

SLIDER = N_(
    "The slider has seven levels: 1 is the lowest value, 4 the average and 7 the highest, with "
    "even steps in each half."
)
BILLS = N_("A bill takes the slider’s place: a month’s use, times 12, shared among the household.")
RULES: dict[Topic, list[str]] = {
    Category.FOOD: [
        N_("A yearly value for each diet. An event takes a 365th of it for each person and day.")
    ],
    Category.TRASH: [
        SLIDER,
        N_(
            "An event counts its bags by volume. With no bags given, it takes the average for "
            "each person and day."
        ),
    ],
    Category.TRANSPORT: [
        N_(
            "Distance times the factor of the way of travelling. Hours become kilometres by its "
            "speed. A year has 365 days, 52 weeks or 12 months. A car’s or motorcycle’s emissions "
            "are shared among its occupants."
        ),
        N_(
            "The published method asks for flying time a day. We ask for it a year, as people "
            "recall it."
        ),
    ],
    Category.ELECTRICITY: [SLIDER, BILLS],
    Category.FUEL: [
        SLIDER,
        BILLS,
        N_("Where an edition has no factor for fuel, the one for electricity is used."),
    ],
    Category.WATER: [SLIDER, BILLS],
    Category.LODGING: [
        N_("The published method says “night”. We read that as one room for one night.")
    ],
    Category.ITEMS: [N_("The number or weight of things made, times the factor for making them.")],
    Category.JOURNEYS: [
        N_(
            "Counted once for the event. The great-circle distance is lengthened by a detour on "
            "road and rail. A distance that was typed is taken as travelled."
        )
    ],
    Category.ENERGY: [N_("What the venue uses, times the factors under Electricity and Fuel.")],
    Category.FREIGHT: [N_("Weight times distance times the carrier’s factor.")],
    Category.ONLINE: [N_("People times hours times the factor for a video call.")],
    Aside.ADVICE: [
        N_(
            "A saving is the footprint as it is, less the footprint with one change. A person is "
            "offered the best change for each slider, bill and way of travelling, and the three "
            "largest are shown. On a slider, the change is one level down, or a share of the use "
            "where that level is nothing."
        ),
        N_(
            "A country’s CO2 per person is territorial: all fossil CO2 emitted there, divided by "
            "its people."
        ),
    ],
}


@dataclass(frozen=True)
class Listed:
    row: Factor
    by_country: list[Factor]


@dataclass(frozen=True)
class CountryTable:
    rows: list[Consumption]
    levels: tuple[float, float, float]


@dataclass(frozen=True)
class Section:
    category: Topic
    rules: list[str]
    person_lines: list[Line]
    event_lines: list[Line]
    derived: list[Derived]
    factors: list[Listed]
    cautions: list[str]
    table: CountryTable | None


@worker_cache.cached
def sections(edition: Edition, country: str) -> list[Section]:
    factors = editions.factors(edition, country)
    person = _examples(factors, examples.TYPICAL_PERSON, examples.PERSON_WITH_BILLS)
    event = _examples(factors, examples.TYPICAL_EVENT, examples.WHOLE_EVENT)
    listed = list(_listed(edition, country))
    found = []
    for category, rules in RULES.items():
        rows = [each for each in listed if TOPIC_OF.get(each.row.key) is category]
        uses = list(Consumption.objects.filter(topic=category).select_related("country"))
        found.append(
            Section(
                category,
                rules,
                [line for line in person if line.category is category],
                [line for line in event if line.category is category],
                [value for value in derived_values(factors) if value.category is category],
                rows,
                list(
                    dict.fromkeys(
                        each.row.caution
                        for each in rows
                        if each.row.caution and each.row.key in _used(factors, person, event)
                    )
                ),
                CountryTable(uses, levels_from([use.value for use in uses])) if uses else None,
            )
        )
    return found


def _examples(factors: Figures, *answers: Person | Event) -> list[Line]:
    """One line of each kind."""
    lines = [line for each in answers for line in footprint_lines(each, factors)]
    first = {
        (x.category, "" if x.category is Category.FOOD else x.item): x for x in reversed(lines)
    }
    return list(reversed(first.values()))


def _used(factors: Figures, *lines: list[Line]) -> set[str]:
    """A caution is idle where a stored value has taken the place of its formula."""
    figures: list[Figure] = [f for each in lines for line in each for f in line.figures]
    figures += [f for value in derived_values(factors) for f in value.amount.figures]
    in_formulas = (".capacity", ".efficiency", ".energy", ".fibre_energy", ".weight")
    return {f.key for f in figures} | {f.key for f in factors if not f.key.endswith(in_formulas)}


def _listed(edition: Edition, country: str) -> Iterator[Listed]:
    by_key: dict[str, dict[str, Factor]] = defaultdict(dict)
    for (key, code), row in rows_in_force(edition).items():
        by_key[key][code] = row
    for rows in by_key.values():
        local = [row for code, row in rows.items() if code]
        yield Listed(rows.get(country) or rows.get("") or local[0], local)
