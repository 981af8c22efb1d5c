from typing import Any

from django import forms
from django.forms.utils import flatatt
from django.template.loader import render_to_string
from django.utils.html import format_html
from django.utils.safestring import SafeString

from actcalc.reference import countries


class CountrySelect(forms.Select):
    """Shows every country from the cached list. Django would render a template for each."""

    def render(self, name: str, value: Any, attrs: Any = None, renderer: Any = None) -> SafeString:
        selected = value if value in countries.by_code() else ""
        options = render_to_string("components/country_options.html", {"selected": selected})
        attributes = flatatt(self.build_attrs(self.attrs, attrs))
        return format_html('<select name="{}"{}>{}</select>', name, attributes, options)
