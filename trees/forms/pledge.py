from typing import Any

from django import forms
from django.utils.translation import gettext_lazy

from actcalc.forms.base import Form
from actcalc.forms.fields import field_for
from actcalc.forms.widgets import CountrySelect
from actcalc.reference import countries
from trees.method.record_questions import PledgeAnswers
from trees.models import Pledge

VOUCHED_FOR = ("name", "country", "trees")
"""The public map shows these beside a checked planting."""


class PledgeForm(Form):
    trees = field_for(PledgeAnswers, "trees")
    due = field_for(PledgeAnswers, "due")
    country = forms.ChoiceField(
        label=gettext_lazy("In which country?"), choices=countries.choices, widget=CountrySelect
    )
    name = field_for(PledgeAnswers, "name")
    is_public = field_for(PledgeAnswers, "is_public")
    shows_exact_position = field_for(PledgeAnswers, "shows_exact_position")

    def __init__(self, data: Any, *, pledge: Pledge) -> None:
        super().__init__(data, initial={name: getattr(pledge, name) for name in self.base_fields})
        self.pledge = pledge

    def filled_in(self) -> Pledge:
        for name, value in self.cleaned_data.items():
            setattr(self.pledge, name, value)
        return self.pledge

    def save(self) -> None:
        with self.pledge.changing():
            self.filled_in().save(update_fields=list(self.fields))
            if set(VOUCHED_FOR) & set(self.changed_data):
                self.pledge.plantings.all().clear_checks()
