"""Widgets that write their own HTML.

Django's render three templates for a box and two more for each option, which was a tenth of a page.
"""

from collections.abc import Mapping
from html import escape
from typing import Any

from django import forms
from django.template.loader import render_to_string
from django.utils.safestring import SafeString

from actcalc.reference import countries


class Input(forms.widgets.Input):
    def render(self, name: str, value: Any, attrs: Any = None, renderer: Any = None) -> SafeString:
        own = {"type": self.input_type, "name": name, "value": self.format_value(value)}
        return SafeString(f"<input{_attributes(own | self.build_attrs(self.attrs, attrs))}>")


class TextInput(Input, forms.TextInput):
    pass


class HiddenInput(Input, forms.HiddenInput):
    pass


class Select(forms.Select):
    """For one choice from a list with no groups."""

    def render(self, name: str, value: Any, attrs: Any = None, renderer: Any = None) -> SafeString:
        attributes = _attributes({"name": name} | self.build_attrs(self.attrs, attrs))
        return SafeString(f"<select{attributes}>{self.options_html(value)}</select>")

    def options_html(self, value: Any) -> str:
        chosen = self.format_value(value)
        return "".join(
            f"<option{_attributes({'value': str(key), 'selected': str(key) in chosen})}>"
            f"{escape(str(label))}</option>"
            for key, label in self.choices
        )


class CountrySelect(Select):
    """Shows every country from the cached list."""

    def options_html(self, value: Any) -> str:
        selected = value if value in countries.by_code() else ""
        return render_to_string("components/country_options.html", {"selected": selected})

    def use_required_attribute(self, initial: Any) -> bool:
        return False  # Django would go through every country to find that none is blank.


def _attributes(values: Mapping[str, object]) -> str:
    return "".join(
        f" {name}" if value is True else f' {name}="{escape(str(value))}"'
        for name, value in values.items()
        if value is not None and value is not False
    )
