"""The individual wizard's steps that have no slider."""

from collections.abc import Iterator
from typing import Any

from django import forms
from django.utils.translation import gettext as _

from actcalc.forms.fields import field_for
from actcalc.i18n import formatting
from actcalc.method.figures import Figures
from actcalc.method.words import N_
from emissions.forms.flights import ENDS, FlightRow, flight_recap
from emissions.forms.step import PlaceStepForm, StepForm, rows_in
from emissions.forms.travel import TravelRow, TravelStepForm, sharing
from emissions.method.choices import Diet
from emissions.method.person import Person
from emissions.method.person_lines import TRAVEL_UNITS

DIET_HINTS = {
    Diet.CARNIVOROUS: N_("Beef, pork or chicken twice a day or more."),
    Diet.OMNIVOROUS: N_("Rice, vegetables, fish and some meat."),
    Diet.VEGETARIAN: N_("No meat and no fish."),
}


class CountryForm(PlaceStepForm):
    pass


class DietForm(StepForm):
    diet = field_for(Person, "diet", widget=forms.RadioSelect)

    def options(self) -> list[tuple[Diet, str]]:
        return list(DIET_HINTS.items())

    @classmethod
    def recap(cls, answers: Person, factors: Figures) -> Iterator[str]:
        yield formatting.words(answers.diet)


class TravelForm(TravelStepForm):
    row_forms = {"travel": TravelRow, "flights": FlightRow}

    def new_row(self, what: str) -> tuple[str, dict[str, Any]] | None:
        return ("flights", {}) if what == "flights" else super().new_row(what)

    def clean(self) -> dict[str, Any]:
        given = super().clean()
        stored = rows_in(self.answers, "flights")
        known = {str(row.get(end)): row.get(f"{end}_place") for row in stored for end in ENDS}
        for row in self.rows["flights"].filled:
            assert isinstance(row, FlightRow)
            row.settle_places(known)
        return given

    @classmethod
    def recap(cls, answers: Person, factors: Figures) -> Iterator[str]:
        for travel in answers.travel:
            amount = formatting.quantity(travel.amount, TRAVEL_UNITS[travel.measure], 12)
            yield f"{formatting.words(travel.mode)}: {amount}{sharing(travel.occupants)}"
        yield from map(flight_recap, answers.flights)
        if not answers.travel and not answers.flights:
            yield _("No travel")
