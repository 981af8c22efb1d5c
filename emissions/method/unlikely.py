"""Answers that are possible, but far likelier a slip. A visitor is asked about each, once."""

from collections.abc import Iterator

from actcalc.method.figures import Figures
from actcalc.method.problems import Problem
from actcalc.method.words import N_, Label
from emissions.method.choices import DAYS_IN_A_YEAR, IN_A_YEAR, TravelUnit
from emissions.method.event import Event
from emissions.method.fuel_lines import fuel_lines
from emissions.method.modes import Mode
from emissions.method.person import Person

MUCH_ELECTRICITY = N_(
    "%(amount)s kWh a month is far more than a home uses. Did you type the bill’s money in place "
    "of its kWh?"
)
MUCH_WATER = N_(
    "%(amount)s m³ a month is far more than a home uses. Did you type money or litres? A thousand "
    "litres are 1 m³."
)
MUCH_FUEL = N_(
    "That is %(amount)s %(unit)s a year for each person, far more than a home burns. Are the "
    "amount, its unit and the number of people right?"
)
MANY_HOURS = N_("That is %(amount)s hours of every day of the year. Is it really that often?")
MANY_KM = N_("That is %(amount)s km on every day of the year. Is it really that often?")
FAR_EACH_DAY = N_(
    "That is %(amount)s km for each person on every day. The journey from home belongs under "
    "“Journeys”. Is it really daily?"
)
MUCH_EACH = N_("That is %(amount)s for each participant, far more than is usual. Is it right?")
MUCH_TRASH = N_(
    "That is %(amount)s litres for each person and day, far more than is usual. Is it right?"
)

BILL_LIMITS = {  # For a month: a home of any size may use the first, and each person the second.
    "electricity_kwh_per_month": (3000, 1000, MUCH_ELECTRICITY),
    "water_m3_per_month": (150, 30, MUCH_WATER),
}
FUEL_KG_CO2_EACH = 10_000
HOURS_A_DAY, KM_A_DAY, KM_A_DAY_FLYING = 6, 300, 1500
TRASH_LITRES_A_DAY = 100
FOR_EACH_PARTICIPANT = {
    "lodging_rooms": 2,
    "shirts": 10,
    "flyers": 1000,
    "plastic_kg": 20,
    "venue_kwh": 2000,
    "venue_water_m3": 50,
}


def unlikely_answers(answers: Person | Event, factors: Figures) -> list[Problem]:
    if isinstance(answers, Person):
        return [*_at_home(answers, factors), *_on_the_way(answers)]
    return list(_at_the_event(answers))


def _at_home(person: Person, factors: Figures) -> Iterator[Problem]:
    for name, (any_home, each, message) in BILL_LIMITS.items():
        if (used := getattr(person, name) or 0) > max(any_home, each * person.household_people):
            yield Problem((name,), message, {"amount": used})
    for index, line in enumerate(fuel_lines(person.fuels or (), person.household_people, factors)):
        if line.kg > FUEL_KG_CO2_EACH:
            details = {"amount": round(line.quantity.value), "unit": Label(line.quantity.unit)}
            yield Problem(("fuels", index, "amount"), MUCH_FUEL, details)


def _on_the_way(person: Person) -> Iterator[Problem]:
    for index, travel in enumerate(person.travel):
        unit, period = travel.measure
        daily = travel.amount * IN_A_YEAR[period] / DAYS_IN_A_YEAR
        usual_km = KM_A_DAY_FLYING if travel.mode is Mode.AIRPLANE else KM_A_DAY
        usual_hours = HOURS_A_DAY / 3 if travel.mode is Mode.AIRPLANE else HOURS_A_DAY
        usual, message = (usual_km, MANY_KM) if unit is TravelUnit.KM else (usual_hours, MANY_HOURS)
        if daily > usual:
            yield Problem(("travel", index, "amount"), message, {"amount": round(daily, 1)})


def _at_the_event(event: Event) -> Iterator[Problem]:
    for index, travel in enumerate(event.travel):
        if travel.km_per_day > KM_A_DAY and event.days > 1:
            yield Problem(
                ("travel", index, "km_per_day"), FAR_EACH_DAY, {"amount": travel.km_per_day}
            )
    for index, bags in enumerate(event.trash_bags or ()):
        litres = bags.count * bags.litres / event.participants / max(1, event.days)
        if litres > TRASH_LITRES_A_DAY:
            yield Problem(("trash_bags", index, "count"), MUCH_TRASH, {"amount": round(litres)})
    for name, usual in FOR_EACH_PARTICIPANT.items():
        if (each := (getattr(event, name) or 0) / event.participants) > usual:
            yield Problem((name,), MUCH_EACH, {"amount": round(each)})
