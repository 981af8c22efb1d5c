"""What the organiser is asked on issuing an event's summary."""

from collections.abc import Sequence
from typing import Any

from django import forms
from django.utils import timezone
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from actcalc.forms.base import Form
from actcalc.i18n.formatting import day, mass, words
from emissions.method.event import Event
from emissions.method.stages import Stage
from emissions.models import Result
from emissions.results.issuing import Issue

GONE = gettext_lazy("That summary has been deleted, or is not this event’s plan. Choose again.")


class IssueForm(Form):
    stage = forms.ChoiceField(
        label=gettext_lazy("What do these figures show?"),
        choices=[
            (Stage.PLANNED.value, gettext_lazy("Planned: what we expect")),
            (Stage.ACTUAL.value, gettext_lazy("Actual: what took place")),
            ("", gettext_lazy("Leave the summary unmarked")),
        ],
        required=False,
        widget=forms.RadioSelect,
        error_messages={"invalid_choice": gettext_lazy("Choose one.")},
    )
    plan = forms.ChoiceField(
        label=gettext_lazy("Set the actual figures beside this plan"),
        required=False,
        error_messages={"invalid_choice": GONE},
    )
    point_earlier_here = forms.BooleanField(
        label=gettext_lazy("Let earlier links point to this summary"),
        help_text=gettext_lazy(
            "An earlier link or QR code keeps its own figures, and says that a later summary "
            "exists. Whoever has one can then read this summary too."
        ),
        required=False,
    )

    def __init__(self, data: Any, event: Event | None, issued: Sequence[Result]) -> None:
        """`issued` has the newest first."""
        super().__init__(data, initial={"stage": _likely_stage(event, issued)})
        self.has_earlier = bool(issued)
        self.plans = {each.slug: each for each in issued if each.stage != Stage.ACTUAL}
        marked = (slug for slug, each in self.plans.items() if each.stage)
        self.initial["plan"] = next(marked, next(iter(self.plans), ""))
        plan = self.fields["plan"]
        assert isinstance(plan, forms.ChoiceField)
        choices = [(slug, _label(each)) for slug, each in self.plans.items()]
        plan.choices = [*choices, ("", _("Do not compare"))]

    def clean(self) -> dict[str, Any]:
        if self.cleaned_data.get("stage") != Stage.ACTUAL:
            self.errors.pop("plan", None)
        return self.cleaned_data

    def issue(self) -> Issue:
        chosen = self.cleaned_data
        plan = self.plans.get(chosen.get("plan", ""))
        return Issue(Stage.parse(chosen["stage"]), plan, chosen["point_earlier_here"])


def _likely_stage(event: Event | None, issued: Sequence[Result]) -> str:
    """Nothing is guessed for a first summary with no dates."""
    latest = issued[0].stage if issued else ""
    last_day = event and (event.end_date or event.start_date)
    if latest == Stage.ACTUAL or not last_day:
        return latest
    return (Stage.ACTUAL if last_day < timezone.localdate() else Stage.PLANNED).value


def _label(result: Result) -> str:
    label = f"{day(result.created)}: {mass(result.total_kg)}"
    return f"{label} ({words(Stage(result.stage))})" if result.stage else label
