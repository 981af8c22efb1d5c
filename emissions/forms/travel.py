"""Rows of travel, whose fields depend on the mode that was added."""

from typing import Any

from django import forms
from django.utils.translation import gettext as _

from actcalc.forms.fields import field_for
from actcalc.forms.widgets import HiddenInput
from actcalc.i18n import formatting
from actcalc.method.figures import Figures
from emissions.forms.step import FactorsRow, StepForm
from emissions.method.choices import TravelUnit
from emissions.method.event import DailyTravel
from emissions.method.modes import Mode
from emissions.method.person import Travel, usually_asked
from emissions.method.vehicles import TravelGroup


class ModeRow(FactorsRow):
    mode = field_for(Travel, "mode", widget=HiddenInput)

    def __init__(self, *args: Any, factors: Figures, **options: Any) -> None:
        super().__init__(*args, factors=factors, **options)
        self.known_mode = Mode.parse(self.peek("mode"))
        if not (self.known_mode and self.known_mode.is_per_vehicle):
            del self.fields["occupants"]

    @property
    def title(self) -> str:
        return formatting.words(self.known_mode) if self.known_mode else super().title


class TravelRow(ModeRow):
    essential = ("amount",)

    amount = field_for(Travel, "amount")
    unit = field_for(Travel, "unit")
    per = field_for(Travel, "per")
    occupants = field_for(Travel, "occupants")

    def __init__(self, *args: Any, factors: Figures, **options: Any) -> None:
        super().__init__(*args, factors=factors, **options)
        if self.known_mode:
            self.fields["unit"].initial, self.fields["per"].initial = usually_asked(self.known_mode)
        unit = self.fields["unit"]
        if f"{self.known_mode}.speed" not in factors and self.peek("unit") != TravelUnit.HOURS:
            assert isinstance(unit, forms.ChoiceField)
            unit.choices = [(TravelUnit.KM.value, formatting.words(TravelUnit.KM))]


class DailyTravelRow(ModeRow):
    essential = ("people", "km_per_day")

    people = field_for(DailyTravel, "people")
    km_per_day = field_for(DailyTravel, "km_per_day")
    occupants = field_for(DailyTravel, "occupants")


class TravelStepForm(StepForm):
    modes = list(Mode)
    groups = tuple(
        (group, tuple(m for m in Mode if m.vehicle.group is group)) for group in TravelGroup
    )

    @property
    def asks_flights(self) -> bool:
        return "flights" in self.rows

    def row_options(self) -> dict[str, Any]:
        return {"factors": self.factors}

    def new_row(self, what: str) -> tuple[str, dict[str, Any]] | None:
        return ("travel", {"mode": what}) if Mode.parse(what) else None


def sharing(occupants: float) -> str:
    """The end of a recap line."""
    if occupants == 1:
        return ""
    return ", " + _("shared by %(people)s") % {"people": formatting.number(occupants)}
