from typing import Any

from django import forms
from django.utils.translation import gettext_lazy

from actcalc.forms.base import Form
from actcalc.forms.fields import NumberField, field_for
from trees import catalogue
from trees.method.tiny_forest import TinyForests
from trees.method.units import CM_IN_AN_INCH, M_IN_A_FOOT

IMPERIAL = {"diameter": ("in", CM_IN_AN_INCH), "height": ("ft", M_IN_A_FOOT)}


class TinyForestForm(Form):
    units = forms.ChoiceField(
        label=gettext_lazy("Units"),
        required=False,
        choices=[
            ("metric", gettext_lazy("Centimetres and metres")),
            ("imperial", gettext_lazy("Inches and feet")),
        ],
    )
    diameter = field_for(TinyForests, "diameter_cm")
    height = field_for(TinyForests, "height_m")
    age_years = field_for(TinyForests, "age_years")
    trees_per_forest = field_for(TinyForests, "trees_per_forest")
    forests = field_for(TinyForests, "forests")
    employees = field_for(TinyForests, "employees", required=False)
    footprint_t = field_for(TinyForests, "footprint_t")

    def __init__(self, data: Any) -> None:
        super().__init__(data)
        self.scales = dict.fromkeys(IMPERIAL, 1.0)
        for name, (unit, scale) in IMPERIAL.items():
            field = self.fields[name]
            assert isinstance(field, NumberField)
            field.unit_choices = {"metric": field.unit, "imperial": unit}
            if data.get("units") == "imperial":
                field.unit, self.scales[name] = unit, scale
                field.ge, field.le = round(field.ge / scale + 0.005, 2), field.le // scale

    @staticmethod
    def example() -> dict[str, Any]:
        usual = round(catalogue.coefficients()["tiny_forest.trees"].value)
        tree = {"diameter": 40, "height": 15, "age_years": 10}
        return tree | {"trees_per_forest": usual, "forests": 10, "employees": 100}

    def answers(self) -> TinyForests:
        given = self.cleaned_data
        return TinyForests(
            diameter_cm=given["diameter"] * self.scales["diameter"],
            height_m=given["height"] * self.scales["height"],
            employees=given["employees"] or 0,
            **{
                name: given[name]
                for name in ("age_years", "trees_per_forest", "forests", "footprint_t")
            },
        )
