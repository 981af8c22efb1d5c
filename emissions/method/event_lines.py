"""An event (AFoCO's methodology, sections 3 and 5)."""

from collections.abc import Iterator

from actcalc.method.figures import Figure, Figures
from actcalc.method.problems import refuse_any
from actcalc.method.questions import unit_of
from actcalc.method.words import N_
from actcalc.method.working import Amount, amount
from emissions.method.attendance import diners_of, journeys_of, room_nights_of
from emissions.method.categories import Category
from emissions.method.choices import DAYS_IN_A_YEAR, Diet
from emissions.method.event import METERS, Event
from emissions.method.event_checks import event_problems
from emissions.method.journey_lines import journey_lines, legs_of
from emissions.method.lines import Line, line
from emissions.method.transport import kg_per_km, shared


def event_lines(event: Event, factors: Figures) -> tuple[Line, ...]:
    refuse_any(event_problems(event))
    parts = (
        _food,
        _trash,
        _daily_transport,
        _lodging,
        _items,
        _journeys,
        _metered,
        _freight,
        _online,
    )
    return tuple(each for part in parts for each in part(event, factors))


def daily_food(diet: Diet, factors: Figures) -> Amount:
    yearly = amount(factors.first_of(f"catering.{diet}", f"food.{diet}"))
    return yearly.over(DAYS_IN_A_YEAR, N_("days")).gives(N_("kg CO2e/person-day"))


def average_trash(factors: Figures) -> Figure:
    return factors.first_of("event_trash.average", "trash.average")


def shirt_factor(factors: Figures) -> Amount:
    if "shirt.kg_each" in factors:
        return amount(factors["shirt.kg_each"])
    energy = amount(factors["shirt.weight"]).times(factors["shirt.fibre_energy"])
    return energy.times(factors["electricity.co2_per_kwh"]).gives(N_("kg CO2e/shirt"))


def flyer_factor(factors: Figures) -> Amount:
    paper = amount(factors["flyer.weight"]).times(factors["paper.co2_per_kg"])
    return paper.gives(N_("kg CO2e/flyer"))


def _person_days(people: float, event: Event) -> Amount:
    return amount(people, N_("people")).times(event.days, N_("days")).gives(N_("person-days"))


def _food(event: Event, factors: Figures) -> Iterator[Line]:
    for diet, people in diners_of(event).items():
        if people:
            meals, factor = _person_days(people, event), daily_food(diet, factors)
            yield line(Category.FOOD, diet, factor.figures[0].label, meals, factor)


def _trash(event: Event, factors: Figures) -> Iterator[Line]:
    factor = amount(factors["trash.co2_per_kg"])
    if not event.trash_bags:
        weight = _person_days(event.participants, event).times(average_trash(factors))
        yield line(
            Category.TRASH, "average", N_("Trash, by the average"), weight.gives("kg"), factor
        )
    for bags in event.trash_bags or ():
        volume = amount(bags.count, N_("bags")).times(bags.litres, "L")
        weight = volume.times(factors["trash.density"]).gives("kg")
        yield line(Category.TRASH, "bags", N_("Trash bags"), weight, factor)


def _daily_transport(event: Event, factors: Figures) -> Iterator[Line]:
    for travel in event.travel:
        distance = _person_days(travel.people, event).times(travel.km_per_day, N_("km a day"))
        quantity = shared(distance, travel.mode, travel.occupants)
        factor = kg_per_km(travel.mode, factors)
        yield line(Category.TRANSPORT, travel.mode, travel.mode.label, quantity, factor)


def _lodging(event: Event, factors: Figures) -> Iterator[Line]:
    if (room_nights := room_nights_of(event)) is not None:
        nights = amount(room_nights, N_("room-nights"))
        factor = amount(factors["lodging.kg_per_night"])
        yield line(Category.LODGING, "rooms", N_("Hotel rooms"), nights, factor)


def _items(event: Event, factors: Figures) -> Iterator[Line]:
    if event.shirts is not None:
        shirts = amount(event.shirts, N_("shirts"))
        yield line(Category.ITEMS, "shirts", N_("Shirts"), shirts, shirt_factor(factors))
    if event.flyers is not None:
        flyers = amount(event.flyers, N_("flyers"))
        yield line(Category.ITEMS, "flyers", N_("Flyers"), flyers, flyer_factor(factors))


def _journeys(event: Event, factors: Figures) -> Iterator[Line]:
    return journey_lines(legs_of(journeys_of(event), event.host_place, factors), factors)


def _metered(event: Event, factors: Figures) -> Iterator[Line]:
    for name, meter in METERS.items():
        if (used := getattr(event, name)) is not None:
            question = Event.model_fields[name]
            label, quantity = meter.label or question.title, amount(used, unit_of(question))
            yield line(meter.category, name, str(label), quantity, amount(factors[meter.factor]))


def _freight(event: Event, factors: Figures) -> Iterator[Line]:
    for load in event.freight:
        haul = amount(load.weight_kg, "kg").over(1000, "kg/t").times(load.km, "km")
        factor = amount(factors[f"freight_{load.mode}.kg_per_tonne_km"])
        yield line(Category.FREIGHT, load.mode, load.mode.label, haul.gives(N_("tonne-km")), factor)


def _online(event: Event, factors: Figures) -> Iterator[Line]:
    if event.online_people is not None:
        hours = amount(event.online_people, N_("people")).times(
            event.online_hours or 0, N_("hours")
        )
        factor = amount(factors["online.kg_per_hour"])
        yield line(
            Category.ONLINE, "calls", N_("Online attendance"), hours.gives(N_("hours")), factor
        )
