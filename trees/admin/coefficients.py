from typing import Any

from django.contrib import admin
from django.http import HttpRequest

from actcalc.admin.sourced import PROVENANCE, SourcedAdmin, TypedNumbers
from trees.models import Coefficient, UptakeCurve, UptakePoint


@admin.register(Coefficient)
class CoefficientAdmin(SourcedAdmin):
    list_display = ["label", "value", "unit", "basis", "source"]
    readonly_fields = ["key"]
    fieldsets = [(None, {"fields": ["key", "value", "unit", "caution"]}), PROVENANCE]

    def has_add_permission(self, request: HttpRequest) -> bool:
        return False

    def has_delete_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return False  # A formula needs every one of them.


class UptakePoints(TypedNumbers, admin.TabularInline[UptakePoint, UptakeCurve]):
    model = UptakePoint
    extra = 1


@admin.register(UptakeCurve)
class UptakeCurveAdmin(SourcedAdmin):
    list_display = ["name", "basis", "source"]
    fieldsets = [(None, {"fields": ["name"]}), PROVENANCE]
    inlines = [UptakePoints]
