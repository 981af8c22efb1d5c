"""What a person is asked."""

from collections.abc import Iterator
from typing import Any

from actcalc.method.figures import Figures
from actcalc.method.problems import Problem
from actcalc.method.questions import MAX_FORM_ROWS, Answers, Count, Number, ask
from actcalc.method.words import N_
from emissions.method.answers import FootprintAnswers
from emissions.method.choices import MAX_DAYS_IN, Diet, Period, TravelUnit
from emissions.method.flights import Flight
from emissions.method.home_fuels import FuelUse
from emissions.method.levels import AVERAGE, HIGHEST, LOWEST
from emissions.method.modes import Mode
from emissions.method.travel_limits import distance_problems, sharing_problems

NO_SPEED = N_("We have no speed for this way of travelling, so give it in kilometres.")
TOO_LONG = N_("That time holds only %(most)s hours, and you gave %(hours)s.")
TOO_LONG_TOGETHER = N_("With the rows above, this makes more than 24 hours of travel a day.")


def usually_asked(mode: Mode) -> tuple[TravelUnit, Period]:
    return mode.vehicle.usually_asked


class Travel(Answers):
    """Without `unit` and `per`, a mode is read as the wizard asks it."""

    mode: Mode = ask(N_("Way of travelling"))
    amount: Number = ask(N_("How much"), ge=0, le=10_000_000)
    unit: TravelUnit | None = ask(N_("Counted in"), default=None)
    per: Period | None = ask(N_("How often"), default=None)
    occupants: Number = ask(N_("People in it, counting you"), default=1, ge=1, le=20)

    @property
    def measure(self) -> tuple[TravelUnit, Period]:
        unit, period = usually_asked(self.mode)
        return self.unit or unit, self.per or period


def _level(label: str) -> Any:
    hint = N_("1 is very low, 4 is about average and 7 is very high.")
    return ask(label, hint, default=AVERAGE, ge=LOWEST, le=HIGHEST)


def _bill(label: str, unit: str, most: int) -> Any:
    return ask(label, unit=unit, default=None, ge=0, le=most)


class Person(FootprintAnswers):
    """A bill, where one is given, takes the place of its slider."""

    diet: Diet = ask(N_("Your usual diet"), default=Diet.OMNIVOROUS)
    trash_level: Count = _level(N_("Trash that you throw away"))
    electricity_level: Count = _level(N_("Electricity that you use"))
    fuel_level: Count = _level(N_("Fuel that you use"))
    water_level: Count = _level(N_("Water that you use"))
    travel: tuple[Travel, ...] = ask(N_("Travel"), default=(), max_length=MAX_FORM_ROWS)

    flights: tuple[Flight, ...] = ask(N_("Flights"), default=(), max_length=MAX_FORM_ROWS)
    fuels: tuple[FuelUse, ...] | None = ask(
        N_("What does your home burn?"),
        "They take the place of `fuel_level`. An empty list means that nothing is burnt.",
        default=None,
        max_length=MAX_FORM_ROWS,
    )
    household_people: Count = ask(
        N_("People in your home, counting you"),
        N_("Bills are shared equally among them."),
        default=1,
        ge=1,
        le=1000,
    )
    electricity_kwh_per_month: Number | None = _bill(
        N_("Electricity for the whole home"), N_("kWh a month"), 100_000
    )
    water_m3_per_month: Number | None = _bill(
        N_("Water for the whole home"), N_("m³ a month"), 5000
    )
    lpg_kg_per_month: Number | None = _bill(
        N_("Bottled gas (LPG) for the whole home"), N_("kg a month"), 10_000
    )
    gas_m3_per_month: Number | None = _bill(
        N_("Piped gas for the whole home"), N_("m³ a month"), 20_000
    )
    kerosene_litres_per_month: Number | None = _bill(
        N_("Kerosene for the whole home"), N_("litres a month"), 10_000
    )
    coal_kg_per_month: Number | None = _bill(
        N_("Coal for the whole home"), N_("kg a month"), 50_000
    )


def person_problems(person: Person, factors: Figures) -> Iterator[Problem]:
    for index, flight in enumerate(person.flights):
        yield from flight.problems(("flights", index))
    for index, use in enumerate(person.fuels or ()):
        yield from use.problems(("fuels", index))
    yield from _travel_problems(person, factors)


def _travel_problems(person: Person, factors: Figures) -> Iterator[Problem]:
    share_of_time = 0.0
    for index, travel in enumerate(person.travel):
        row = ("travel", index)
        unit, period = travel.measure
        days = MAX_DAYS_IN[period]
        yield from sharing_problems(row, travel.mode, travel.occupants)
        if unit is TravelUnit.KM:
            yield from distance_problems((*row, "amount"), travel.mode, travel.amount, days)
        elif f"{travel.mode}.speed" not in factors:
            yield Problem((*row, "unit"), NO_SPEED)
        elif travel.amount > 24 * days:
            yield Problem((*row, "amount"), TOO_LONG, {"hours": travel.amount, "most": 24 * days})
        elif (share_of_time := share_of_time + travel.amount / (24 * days)) > 1 + 1e-9:
            yield Problem((*row, "amount"), TOO_LONG_TOGETHER)
