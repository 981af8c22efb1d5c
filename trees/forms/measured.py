from django import forms

from actcalc.forms.upload import UploadForm


def _unit(*units: str) -> forms.ChoiceField:
    choices = [(unit, unit) for unit in units]
    return forms.ChoiceField(choices=choices, required=False, widget=forms.HiddenInput)


class FieldSheetForm(UploadForm):
    """People choose a unit above its column. A program may post these two instead."""

    diameter_unit = _unit("cm", "mm", "m", "in")
    height_unit = _unit("m", "cm", "ft")

    def units(self) -> dict[str, str]:
        return {name: self.cleaned_data[f"{name}_unit"] for name in ("diameter", "height")}
