from typing import Any

from django import forms
from django.utils.translation import gettext_lazy

from actcalc.forms.upload import UploadForm


def _unit(label: Any, *units: str) -> forms.ChoiceField:
    choices: list[tuple[str, Any]] = [
        ("", gettext_lazy("As its header says")),
        *((u, u) for u in units),
    ]
    return forms.ChoiceField(label=label, choices=choices, required=False)


class FieldSheetForm(UploadForm):
    diameter_unit = _unit(gettext_lazy("Unit of the diameter or girth"), "cm", "mm", "m", "in")
    height_unit = _unit(gettext_lazy("Unit of the height"), "m", "cm", "ft")

    def units(self) -> dict[str, str]:
        return {name: self.cleaned_data[f"{name}_unit"] for name in ("diameter", "height")}
