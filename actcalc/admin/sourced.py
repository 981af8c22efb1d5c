"""Admin pages for rows that carry a basis and a source."""

from typing import Any

from django import forms
from django.contrib import admin
from django.db import models
from django.http import HttpRequest

from actcalc.forms.fields import NumberField
from actcalc.models import Sourced

PROVENANCE: Any = (
    "Where it is from",
    {"fields": ["basis", "source", "url", "note", "keep_provenance"]},
)


class SourcedForm(forms.ModelForm[Any]):
    keep_provenance = forms.BooleanField(
        label="The basis and source above still hold for my new value",
        help_text="Otherwise a changed value reads “edited by staff”, with only what you type "
        "here.",
        required=False,
    )

    def save(self, commit: bool = True) -> Any:
        row: Sourced = self.instance
        changed = set(self.changed_data)
        if not row._state.adding and changed & set(row.value_fields):
            row.disown_provenance(typed=changed, keep_source=self.cleaned_data["keep_provenance"])
        return super().save(commit)


class TypedNumbers(admin.options.BaseModelAdmin[Any]):
    """Staff's numbers are read like anybody's: 0,5 is a half."""

    def formfield_for_dbfield(self, db_field: Any, request: HttpRequest, **options: Any) -> Any:
        if isinstance(db_field, models.URLField):
            options["assume_scheme"] = "https"
        field = super().formfield_for_dbfield(db_field, request, **options)
        if not field or not isinstance(db_field, models.FloatField):
            return field
        return NumberField(
            label=field.label,
            help_text=field.help_text,
            required=field.required,
            initial=field.initial,
        )


class SourcedAdmin(TypedNumbers, admin.ModelAdmin[Any]):
    form = SourcedForm
