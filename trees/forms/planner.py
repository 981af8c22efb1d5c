from typing import Any

from django import forms
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from actcalc.forms.base import Form
from actcalc.forms.fields import NumberField, field_for
from actcalc.i18n import formatting
from trees import catalogue
from trees.method.planting import PlanChoice


class PlannerForm(Form):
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
    survival_pct = field_for(PlanChoice, "survival_pct")
    trees_per_ha = field_for(PlanChoice, "trees_per_ha")

    def __init__(self, data: Any) -> None:
        super().__init__(data)
        species = self.fields["species"]
        assert isinstance(species, forms.ChoiceField)
        species.choices = [
            (tree.slug, f"{formatting.words(tree.name)} ({tree.scientific_name})")
            for tree in catalogue.trees().values()
        ]

    @staticmethod
    def example() -> dict[str, Any]:
        nursery = catalogue.nursery("")
        usual = {name: getattr(nursery, name).value for name in ("survival_pct", "trees_per_ha")}
        return {"species": nursery.default, "tonnes": 10, **usual}

    def clean(self) -> dict[str, Any]:
        given = self.cleaned_data
        if not self.errors and (given["tonnes"] is None) == (given["seedlings"] is None):
            self.add_error(
                "tonnes", _("Give the tonnes or the seedlings, and leave the other empty.")
            )
        return given

    def choice(self) -> PlanChoice:
        return PlanChoice(
            **{n: v for n, v in self.cleaned_data.items() if n in PlanChoice.model_fields}
        )
