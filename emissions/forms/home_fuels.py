"""The fuel step: what the home burns, or else the slider."""

from collections.abc import Iterator
from typing import Any

from django import forms
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from actcalc.forms.fields import field_for
from actcalc.forms.widgets import HiddenInput
from actcalc.i18n import formatting
from actcalc.method.figures import Figures
from emissions.forms.sliders import HomeForm
from emissions.forms.step import FactorsRow, Stored, recap_line
from emissions.method.categories import Category
from emissions.method.choices import Period
from emissions.method.fuel_lines import NOTHING
from emissions.method.home_fuels import FuelUse, HomeFuel
from emissions.method.person import Person
from emissions.method.person_lines import BILLS

MONTHLY_QUESTIONS = {
    bill.question: fuel
    for bill in BILLS[Category.FUEL]
    for fuel in HomeFuel
    if bill.factor == fuel.factor_key
}
"""The API's `*_per_month` answers, which this step shows as rows."""


class FuelRow(FactorsRow):
    essential = ("fuel",)
    fuel = field_for(FuelUse, "fuel", widget=HiddenInput)
    amount = field_for(FuelUse, "amount", label=gettext_lazy("How much"))
    unit = field_for(FuelUse, "unit")
    size_kg = field_for(FuelUse, "size_kg")
    per = field_for(FuelUse, "per", blank=gettext_lazy("Choose"))
    months = field_for(FuelUse, "months", initial=12)

    def __init__(self, *args: Any, **options: Any) -> None:
        super().__init__(*args, **options)
        self.known_fuel = HomeFuel.parse(self.peek("fuel")) or HomeFuel.FUELWOOD
        self._offer("unit", *self.known_fuel.facts.units)
        self._offer("per", "", Period.MONTH, Period.YEAR, self.peek("per"))
        if not any(unit.has_size for unit in self.known_fuel.facts.units):
            del self.fields["size_kg"]

    @property
    def title(self) -> str:
        return formatting.words(self.known_fuel)

    @property
    def hint(self) -> str:
        return f"{self._how_to_answer()} {formatting.words(self.known_fuel.facts.caveat)}".strip()

    def _how_to_answer(self) -> str:
        if not self.known_fuel.typical_key:
            return _("Type the whole home’s heat from a bill. We have no typical amount for it.")
        typical = self.factors[self.known_fuel.typical_key].value
        return _(
            "Type what the whole home buys, above all if you heat with it. Left empty, it counts "
            "as a typical cook’s %(amount)s a year for each person, with no heating."
        ) % {"amount": formatting.quantity(typical, self.known_fuel.unit.label)}

    def clean(self) -> dict[str, Any]:
        """So that the row's faults are told together with the rest of the step's."""
        for problem in () if self.errors else FuelUse(**self.answer()).problems(()):
            self.report(problem)
        return self.cleaned_data

    def answer(self) -> dict[str, Any]:
        """Leaves out the boxes that the page hides, and the lists that go with no amount."""
        given = self.cleaned_data
        shown = {
            "size_kg": bool(given["unit"] and given["unit"].has_size),
            "months": given["per"] is Period.MONTH and given["months"] != 12,
            "unit": given["amount"] is not None,
            "per": given["amount"] is not None,
        }
        return {n: value for n, value in given.items() if value is not None and shown.get(n, True)}

    def _offer(self, name: str, *values: object) -> None:
        field: Any = self.fields[name]
        field.choices = [choice for choice in field.choices if choice[0] in values]


class FuelForm(HomeForm):
    category = Category.FUEL
    row_forms = {"fuels": FuelRow}
    staying_buttons = {*HomeForm.staying_buttons, "burn"}
    fuel_level = field_for(Person, "fuel_level")
    burns_nothing = forms.BooleanField(label=gettext_lazy("Nothing"), required=False)

    @property
    def bills(self) -> list[forms.BoundField]:
        return []

    @property
    def has_bill(self) -> bool:
        return bool(self.rows["fuels"] or self["burns_nothing"].value())

    @property
    def is_shared(self) -> bool:
        return any(row.cleaned_data.get("amount") for row in self.rows["fuels"].filled)

    @property
    def shares_cooking(self) -> bool:
        return sum(not row.peek("amount") for row in self.rows["fuels"]) > 1

    @property
    def other_fuels(self) -> list[HomeFuel]:
        named = {row.peek("fuel") for row in self.rows["fuels"]}
        return [fuel for fuel in HomeFuel if fuel not in named]

    @classmethod
    def questions(cls) -> set[str]:
        return super().questions() | MONTHLY_QUESTIONS.keys()

    def row_options(self) -> dict[str, Any]:
        return {"factors": self.factors}

    def initial_from(self, answers: Stored) -> dict[str, Any]:
        rows = [
            {"fuel": fuel, "amount": answers[name], "per": Period.MONTH}
            for name, fuel in MONTHLY_QUESTIONS.items()
            if name in answers
        ]
        rows += answers.get("fuels") or ()
        is_nothing = answers.get("fuels") == [] and not rows
        return super().initial_from(answers) | {"fuels": rows, "burns_nothing": is_nothing}

    def new_row(self, what: str) -> tuple[str, dict[str, Any]] | None:
        """For a fuel that needs its amount typed before it can be stored."""
        return ("fuels", {"fuel": what}) if HomeFuel.parse(what) else None

    def changes(self) -> dict[str, Any]:
        changes = super().changes() | dict.fromkeys(MONTHLY_QUESTIONS)
        if tapped := HomeFuel.parse(self.data.get("burn")):
            changes["fuels"] = [*(changes["fuels"] or ()), {"fuel": tapped}]
        if changes.pop("burns_nothing") and not changes["fuels"] and "add" not in self.data:
            changes["fuels"] = []
        return changes

    @classmethod
    def recap(cls, answers: Person, factors: Figures) -> Iterator[str]:
        monthly = [name for name in MONTHLY_QUESTIONS if getattr(answers, name) is not None]
        if answers.fuels is None:
            yield from super().recap(answers, factors)
        elif not answers.fuels and not monthly:
            yield formatting.words(NOTHING)
        else:
            yield from (recap_line(answers, name) for name in monthly)
            yield from (f"{formatting.words(use.fuel)}: {_amount(use)}" for use in answers.fuels)
            if monthly or any(use.amount for use in answers.fuels):
                yield recap_line(answers, "household_people")


def _amount(use: FuelUse) -> str:
    if use.amount is None:
        return _("a typical cook’s amount, with no heating")
    text = formatting.quantity(use.amount, (use.unit or use.fuel.unit).label, 12)
    if use.size_kg:
        text += f" × {formatting.quantity(use.size_kg, 'kg', 12)}"
    text += f" {formatting.words(use.per or '')}"
    return text if use.months is None else f"{text} × {formatting.quantity(use.months, 'months')}"
