"""The individual wizard's steps with a slider, and the bills that can take its place."""

from collections.abc import Iterator
from functools import cached_property
from typing import Any, ClassVar

from django import forms
from django.utils.text import capfirst
from django.utils.translation import get_language
from django.utils.translation import gettext as _

from actcalc.forms.fields import field_for
from actcalc.i18n import formatting
from actcalc.method.figures import Figures
from actcalc.method.words import N_
from actcalc.reference import countries, worker_cache
from emissions.forms.step import StepForm, Stored, recap_line
from emissions.method.categories import Category
from emissions.method.levels import AVERAGE, LEVEL_WORDS
from emissions.method.person import Person
from emissions.method.person_lines import BILLS, everyday_use, level_line

NOT_MONEY = N_("Type what the bill says that you used, and not what it cost.")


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
    def levels(self) -> tuple[tuple[str, str], ...]:
        return _levels_in_words(self.category, self.factors, get_language())

    @property
    def chosen_level(self) -> tuple[str, str]:
        return self.levels[self.level - 1]

    @property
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
    # With no default: a family's bill would otherwise be put on one person unnoticed.
    household_people = field_for(Person, "household_people", required=False, initial=None)

    @property
    def is_shared(self) -> bool:
        """Whether an amount was typed for the whole home."""
        return any(self.cleaned_data.get(bill.name) for bill in self.bills)

    def initial_from(self, answers: Stored) -> dict[str, Any]:
        """A saved result leaves out a household of one."""
        has_amount = any(name.endswith("_per_month") for name in answers) or any(
            "amount" in row for row in answers.get("fuels") or ()
        )
        return {"household_people": 1} | answers if has_amount else answers

    def clean(self) -> dict[str, Any]:
        given = super().clean()
        if given.get("household_people", 1) is None:
            if self.is_shared:
                self.add_error("household_people", _("Say how many people share this."))
            given.pop("household_people", None)
        return given


class ElectricityForm(HomeForm):
    category = Category.ELECTRICITY
    electricity_level = field_for(Person, "electricity_level")
    electricity_kwh_per_month = field_for(
        Person, "electricity_kwh_per_month", if_too_much=NOT_MONEY
    )


class WaterForm(HomeForm):
    category = Category.WATER
    water_level = field_for(Person, "water_level")
    water_m3_per_month = field_for(Person, "water_m3_per_month", if_too_much=NOT_MONEY)


def level_in_words(category: Category, level: int, factors: Figures) -> tuple[str, str]:
    """Such as “About average for Laos”, and “25 kWh a month”."""
    said = formatting.words(LEVEL_WORDS[level])
    if country := factors[f"{category}.average"].country:
        details = {"level": said, "country": countries.in_a_sentence(country)}
        said = _("%(level)s for %(country)s") % details
    use = everyday_use(category, level, factors)
    return capfirst(said), formatting.quantity(float(f"{use.value:.3g}"), use.unit)


@worker_cache.cached
def _levels_in_words(
    category: Category, factors: Figures, _language: str
) -> tuple[tuple[str, str], ...]:
    return tuple(level_in_words(category, level, factors) for level in LEVEL_WORDS)


def meaning(category: Category, level: int, factors: Figures) -> str:
    return ": ".join(level_in_words(category, level, factors))
