"""The event's meals: how many eat each diet, and what everyone else does."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from django import forms
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from actcalc.forms.fields import field_for, lazy_words
from actcalc.i18n import formatting
from actcalc.method.figures import Figures
from actcalc.method.problems import Problem
from actcalc.method.words import NN_
from emissions.forms.step import StepForm, Stored, from_survey, recap_line
from emissions.method.attendance import people_without_diet
from emissions.method.choices import Diet
from emissions.method.event import Diets, Event

NO_MEALS = "none"
LEFT_OUT = NN_(
    "These numbers leave out one participant. Choose what that person eats.",
    "These numbers leave out %(count)s participants. Choose what they eat.",
)


class DietsForm(StepForm):
    carnivorous = field_for(Diets, "carnivorous", required=False, initial=None)
    omnivorous = field_for(Diets, "omnivorous", required=False, initial=None)
    vegetarian = field_for(Diets, "vegetarian", required=False, initial=None)
    others_diet = forms.ChoiceField(
        label=gettext_lazy("Everyone else"),
        choices=[
            *((diet.value, lazy_words(diet.label)) for diet in Diet),
            (NO_MEALS, gettext_lazy("They have no meals at the event")),
        ],
        widget=forms.RadioSelect,
        required=False,
    )

    @classmethod
    def questions(cls) -> set[str]:
        return {"diets", "others_diet"}

    def initial_from(self, answers: Stored) -> dict[str, Any]:
        diets = answers.get("diets") or {}
        has_others = diets and sum(diets.values()) < answers.get("participants", 0)
        return diets | {"others_diet": answers.get("others_diet", NO_MEALS) if has_others else None}

    def changes(self) -> dict[str, Any]:
        given = self.cleaned_data
        diets = {diet.value: given[diet] for diet in Diet if given[diet] is not None}
        others = Diet.parse(given["others_diet"]) if diets else None
        return {"diets": diets or None, "others_diet": others}

    def follow_up(self, answers: Any) -> None:
        is_replaced = answers.survey and answers.diets_from_survey
        others = people_without_diet(answers)
        if others and not is_replaced and not self.cleaned_data["others_diet"]:
            self.add_error("others_diet", formatting.sentence(LEFT_OUT, count=others))

    def report(self, problem: Problem) -> None:
        filled = [diet.value for diet in Diet if self.cleaned_data.get(diet)]
        super().report(replace(problem, path=tuple(filled[-1:])))

    @classmethod
    def recap(cls, answers: Event, factors: Figures) -> Iterator[str]:
        if answers.survey and answers.diets_from_survey:
            yield from_survey()
            return
        if not answers.diets and not answers.others_diet:
            yield _("Everyone eats a bit of everything")
            return
        if diets := answers.diets:
            yield from (recap_line(diets, diet) for diet in Diet if getattr(diets, diet))
        if others := people_without_diet(answers):
            details = {
                "people": formatting.quantity(others, "people", 12),
                "diet": formatting.words(answers.others_diet or ""),
            }
            if answers.others_diet:
                yield _("%(diet)s: everyone else (%(people)s)") % details
            else:
                yield _("No meals are counted for %(people)s") % details
