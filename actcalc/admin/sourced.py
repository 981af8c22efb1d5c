"""Admin pages for rows that carry a basis and a source."""

from typing import Any

from django import forms
from django.contrib import admin
from django.http import HttpRequest

from actcalc.admin.guarded import GuardedAdmin, GuardedForm
from actcalc.models import Sourced
from actcalc.models.reference import ATTENTION

PROVENANCE: Any = (
    "Where it is from",
    {"fields": ["basis", "source", "url", "note", "keep_provenance", "review_by"]},
)


class SourcedForm(GuardedForm):
    keep_provenance = forms.BooleanField(
        label="The old basis and source still hold for my new value",
        help_text="Otherwise only what you retype is kept. With a new source the value reads "
        "“external”, and with none “edited by staff”.",
        required=False,
    )

    def adjust(self, row: Sourced) -> None:
        changed = set(self.changed_data)
        if not row._state.adding and changed & set(row.value_fields):
            row.disown_provenance(changed, keep_source=self.cleaned_data["keep_provenance"])
        row.credit_source(changed)


class AttentionFilter(admin.SimpleListFilter):
    title = "what wants attention"
    parameter_name = "attention"

    def lookups(self, request: HttpRequest, model_admin: Any) -> list[tuple[str, str]]:
        return list(ATTENTION.items())

    def queryset(self, request: HttpRequest, queryset: Any) -> Any:
        return queryset.filter(queryset.model.wanting(self.value())) if self.value() else queryset


class SourcedAdmin(GuardedAdmin):
    form = SourcedForm

    def get_list_filter(self, request: HttpRequest) -> list[Any]:
        return [*self.list_filter, AttentionFilter]
