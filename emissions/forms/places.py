"""Asking for a place."""

from typing import Any

from django import forms
from django.utils.translation import gettext as _

from actcalc.forms.base import Form
from actcalc.i18n import formatting
from emissions.method.places import Found, Place
from emissions.places.resolve import resolve
from emissions.results.wording import place_name


def place_box() -> forms.TextInput:
    """static/js/places.js offers suggestions in such a box."""
    return forms.TextInput(
        {"data-places": "/places/", "autocomplete": "off", "spellcheck": "false"}
    )


def place_id(place: Place) -> str:
    return f"{place.lat},{place.lon}"


def place_label(place: Place) -> str:
    name = place_name(place.name)
    is_plain = place.found in (Found.TOWN, Found.AIRPORT)
    return name if is_plain else f"{name} ({formatting.words(place.found)})"


def settle_place(form: Form, name: str) -> Place | None:
    """The place typed in field `name`. In doubt, the form gains an error and some choices."""
    match = resolve(form.cleaned_data[name])
    if match.place and not match.doubt:
        return match.place
    offered = {place_id(p): p for p in [*match.candidates, *filter(None, [match.place])]}
    choices: Any = [(key, place_label(place)) for key, place in offered.items()]
    if choices:
        label = _("Which do you mean?")
        form.fields[f"{name}_pick"] = forms.ChoiceField(
            label=label, choices=choices, required=False, widget=forms.RadioSelect
        )
    if picked := offered.get(form.data.get(form.add_prefix(f"{name}_pick"), "")):
        return picked
    advice = (
        _("Pick one below, or add the country.")
        if choices
        else _("Try a larger town nearby, with its country.")
    )
    form.add_error(name, f"{formatting.words(match.doubt or '')} {advice}")
    return None
