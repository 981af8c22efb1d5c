"""A planting's position, which is saved only once its sender has seen where it is."""

from typing import Any

from django import forms
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from actcalc.forms.base import Form
from actcalc.forms.fields import field_for
from actcalc.method.problems import InputError
from actcalc.reference import countries
from trees.method.positions import Position, read_position
from trees.method.record_questions import PlantingAnswers
from trees.record.whereabouts import Whereabouts, likelier, locate


class PositionForm(Form):
    position = field_for(PlantingAnswers, "position")
    position_seen = forms.CharField(required=False, widget=forms.HiddenInput)
    position_meant = forms.CharField(
        label=gettext_lazy("Which position is right?"), required=False, widget=forms.RadioSelect
    )

    whereabouts: Whereabouts | None = None
    is_first_sight = False
    """Its nearest town has not been shown yet."""

    def __init__(self, data: Any, *args: Any, country: str, **options: Any) -> None:
        super().__init__(None if data is None else data.copy(), *args, **options)
        self.country = country

    def visitors_country(self) -> str:
        return self.country

    @property
    def position_options(self) -> Any:
        return self.fields["position_meant"].widget.choices

    def settled_position(self) -> Position | None:
        if not (typed := self.cleaned_data.get("position")):
            return None
        try:
            position = read_position(typed)
        except InputError as error:
            self.report(error.problems[0])
            return None
        here = locate(position, self.country)
        is_seen = self.cleaned_data.get("position_seen") == position.text
        if not (here.is_in_country or is_seen):
            return self._ask_which([*likelier(position, self.country), here])
        self.is_first_sight = not is_seen
        return self._settle(here)

    def _ask_which(self, options: list[Whereabouts]) -> Position | None:
        for option in options:
            if option.position.text == self.cleaned_data.get("position_meant"):
                self.data["position"] = option.position.text  # type: ignore[index]
                return self._settle(option)
        choices = [(each.position.text, each.description) for each in options]
        self.fields["position_meant"].widget.choices = choices
        self.add_error(
            "position",
            _("This seems to be outside %(country)s. Correct it, or choose below.")
            % {"country": countries.in_a_sentence(self.country)},
        )
        return None

    def _settle(self, found: Whereabouts) -> Position:
        self.whereabouts = found
        self.data["position_seen"] = found.position.text  # type: ignore[index]
        return found.position
