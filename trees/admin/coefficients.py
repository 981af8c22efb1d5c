from typing import Any

from django.contrib import admin
from django.http import HttpRequest

from actcalc.admin.guarded import StaffFields
from actcalc.admin.sourced import PROVENANCE, SourcedAdmin
from actcalc.method.text import plain
from trees.method.glossary import GLOSSARY
from trees.models import Coefficient, UptakeCurve, UptakePoint


class ToolFilter(admin.SimpleListFilter):
    title = parameter_name = "tool"

    def lookups(self, request: HttpRequest, model_admin: Any) -> list[tuple[str, str]]:
        tools = dict.fromkeys(key.partition(".")[0] for key in GLOSSARY)
        return [(tool, tool.replace("_", " ").capitalize()) for tool in tools]

    def queryset(self, request: HttpRequest, queryset: Any) -> Any:
        return queryset.filter(key__startswith=f"{self.value()}.") if self.value() else queryset


@admin.register(Coefficient)
class CoefficientAdmin(SourcedAdmin):
    list_display = ["label", "value", "unit", "basis", "source"]
    list_filter = [ToolFilter]
    search_fields = ["key"]
    readonly_fields = ["key"]
    fieldsets = [(None, {"fields": ["key", "value", "unit"]}), PROVENANCE]

    def get_search_results(self, request: HttpRequest, queryset: Any, search_term: str) -> Any:
        keys = [k for k, entry in GLOSSARY.items() if plain(search_term) in plain(k + entry.label)]
        return queryset.filter(key__in=keys), False

    def search_words(self, row: Coefficient) -> list[str]:
        return [row.label, row.key]

    def has_add_permission(self, request: HttpRequest) -> bool:
        return False

    def has_delete_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return False  # A formula needs every one of them.


class UptakePoints(StaffFields, admin.TabularInline[UptakePoint, UptakeCurve]):
    model = UptakePoint
    extra = 1


@admin.register(UptakeCurve)
class UptakeCurveAdmin(SourcedAdmin):
    list_display = ["name", "basis", "source"]
    fieldsets = [(None, {"fields": ["name"]}), PROVENANCE]
    inlines = [UptakePoints]
