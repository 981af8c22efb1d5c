"""Our widgets write what Django's would."""

import pytest
from django import forms
from django.test.html import parse_html

from actcalc.forms import widgets

MARKUP = "\"'><x-evil>&amp;"
ATTRIBUTES = {"id": "a", "title": MARKUP, "autofocus": True, "disabled": False, "maxlength": 0}


@pytest.mark.parametrize("value", [None, "", 0, 1, "km", MARKUP])
@pytest.mark.parametrize("kind", ["TextInput", "HiddenInput", "Select"])
def test_a_widget_gives_the_same_html_as_djangos(kind, value):
    choices = [("", "Choose"), (0, "None"), (1, "One"), ("km", "km"), (MARKUP, MARKUP)]
    options = {"choices": choices} if kind == "Select" else {}
    ours, djangos = (
        getattr(module, kind)({"class": "own"}, **options).render("unit", value, ATTRIBUTES)
        for module in (widgets, forms)
    )
    assert parse_html(ours) == parse_html(djangos)
