"""The steps of the individual wizard."""

from collections.abc import Iterator
from functools import cached_property
from typing import ClassVar

from django import forms
from django.utils.translation import gettext as _

from actcalc.forms.fields import field_for
from actcalc.i18n import formatting
from actcalc.method.figures import Figures
from actcalc.method.words import N_
from emissions.forms.step import PlaceStepForm, StepForm, recap_line
from emissions.forms.travel import TravelRow, TravelStepForm, sharing
from emissions.method.categories import Category
from emissions.method.choices import Diet
from emissions.method.levels import AVERAGE, LEVEL_WORDS
from emissions.method.person import Person
from emissions.method.person_lines import BILLS, TRAVEL_UNITS, everyday_use, level_line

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
    row_forms = {"travel": TravelRow}

    @classmethod
    def recap(cls, answers: Person, factors: Figures) -> Iterator[str]:
        for travel in answers.travel:
            amount = formatting.quantity(travel.amount, TRAVEL_UNITS[travel.measure], 12)
            yield f"{formatting.words(travel.mode)}: {amount}{sharing(travel.occupants)}"
        if not answers.travel:
            yield _("No travel")


class SliderForm(StepForm):
    category: ClassVar[Category]

    @property
    def slider(self) -> forms.BoundField:
        return self[f"{self.category}_level"]

    @property
    def level(self) -> int:
        typed = str(self.slider.value())
        return next((level for level in LEVEL_WORDS if str(level) == typed), AVERAGE)

    @cached_property
    def meanings(self) -> list[str]:
        return [meaning(self.category, level, self.factors) for level in LEVEL_WORDS]

    @property
    def meaning(self) -> str:
        return self.meanings[self.level - 1]

    @property
    def cautions(self) -> tuple[str, ...]:
        return level_line(self.category, self.level, self.factors).cautions

    @property
    def bills(self) -> list[forms.BoundField]:
        return [self[bill.question] for bill in BILLS.get(self.category, ())]

    @property
    def has_bill(self) -> bool:
        return any(bill.value() not in (None, "") for bill in self.bills)

    @classmethod
    def recap(cls, answers: Person, factors: Figures) -> Iterator[str]:
        names = [bill.question for bill in BILLS.get(cls.category, ())]
        if given := [name for name in names if getattr(answers, name) is not None]:
            yield from (recap_line(answers, name) for name in [*given, "household_people"])
        else:
            yield meaning(cls.category, getattr(answers, f"{cls.category}_level"), factors)


class TrashForm(SliderForm):
    category = Category.TRASH
    trash_level = field_for(Person, "trash_level")


class HomeForm(SliderForm):
    household_people = field_for(Person, "household_people")


class ElectricityForm(HomeForm):
    category = Category.ELECTRICITY
    electricity_level = field_for(Person, "electricity_level")
    electricity_kwh_per_month = field_for(Person, "electricity_kwh_per_month")


class FuelForm(HomeForm):
    category = Category.FUEL
    fuel_level = field_for(Person, "fuel_level")
    lpg_kg_per_month = field_for(Person, "lpg_kg_per_month")
    gas_m3_per_month = field_for(Person, "gas_m3_per_month")
    kerosene_litres_per_month = field_for(Person, "kerosene_litres_per_month")
    coal_kg_per_month = field_for(Person, "coal_kg_per_month")


class WaterForm(HomeForm):
    category = Category.WATER
    water_level = field_for(Person, "water_level")
    water_m3_per_month = field_for(Person, "water_m3_per_month")


def meaning(category: Category, level: int, factors: Figures) -> str:
    """Such as “0.74 kg a day, about average”."""
    use = everyday_use(category, level, factors)
    rounded = formatting.quantity(float(f"{use.value:.3g}"), use.unit)
    return f"{rounded}, {formatting.words(LEVEL_WORDS[level])}"
