from typing import Any

from django import forms
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from actcalc.forms.base import Form
from actcalc.forms.fields import NumberField, field_for
from actcalc.i18n import formatting
from actcalc.reference import countries
from trees import catalogue
from trees.method.growth import MAX_YEARS, PERIODS
from trees.method.nursery import PlanChoice
from trees.output.wording import period_name


class PlannerForm(Form):
    country = forms.ChoiceField(label=gettext_lazy("Country"), required=False)
    species = field_for(PlanChoice, "species", choices=(), required=True)
    tonnes = NumberField(
        label=gettext_lazy("CO₂ to take up"), unit="t", required=False, ge=0, le=10**12
    )
    seedlings = NumberField(
        label=gettext_lazy("Or the seedlings that you have"),
        whole=True,
        required=False,
        ge=0,
        le=10**12,
    )
    within_years = field_for(PlanChoice, "within_years", help_text="", widget=forms.Select)
    trees_per_ha = field_for(
        PlanChoice, "trees_per_ha", help_text=gettext_lazy("Leave it empty for the usual one.")
    )
    survival_pct = field_for(
        PlanChoice,
        "survival_pct",
        help_text=gettext_lazy(
            "Only for the published count. Leave it empty for the usual figure."
        ),
    )
    established_pct = field_for(
        PlanChoice,
        "established_pct",
        help_text=gettext_lazy("Only for a count by growth. Leave it empty if all of it does."),
    )

    def __init__(self, data: Any) -> None:
        super().__init__(data)
        fields: dict[str, Any] = self.fields
        members = countries.choices()[0][1]
        fields["country"].choices = [("", _("All countries")), *members]
        fields["species"].choices = [
            (tree.slug, f"{formatting.words(tree.name)} ({tree.scientific_name})")
            for tree in catalogue.offered().values()
        ]
        typed = str(self["within_years"].value() or "")
        own = [int(typed)] if typed in map(str, range(MAX_YEARS + 1)) else []
        fields["within_years"].widget.choices = [
            ("", _("As the species allows")),
            *((years, period_name(years)) for years in sorted({0, *PERIODS, *own})),
        ]

    @staticmethod
    def example() -> dict[str, Any]:
        return {"species": catalogue.nursery("").default, "tonnes": 10}

    def clean(self) -> dict[str, Any]:
        given = self.cleaned_data
        if not self.errors and (given["tonnes"] is None) == (given["seedlings"] is None):
            self.add_error(
                "tonnes", _("Give the tonnes or the seedlings, and leave the other empty.")
            )
        return given

    def asked(self) -> tuple[PlanChoice, float | None, int | None]:
        return self.choice(), self.cleaned_data["tonnes"], self.cleaned_data["seedlings"]

    def choice(self) -> PlanChoice:
        return PlanChoice(
            **{n: v for n, v in self.cleaned_data.items() if n in PlanChoice.model_fields}
        )
