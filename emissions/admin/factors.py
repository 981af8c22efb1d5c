from django.contrib import admin

from actcalc.admin.sourced import PROVENANCE, SourcedAdmin
from emissions.models import Consumption, Factor


@admin.register(Factor)
class FactorAdmin(SourcedAdmin):
    list_display = ["label", "edition", "country", "value", "unit", "basis", "source"]
    list_filter = ["edition", "basis"]
    search_fields = ["key", "source", "country__name"]
    fieldsets = [
        (None, {"fields": ["edition", "key", "country", "value", "unit", "caution"]}),
        PROVENANCE,
    ]


@admin.register(Consumption)
class ConsumptionAdmin(SourcedAdmin):
    list_display = ["country", "topic", "value", "unit", "year", "basis"]
    list_filter = ["topic"]
    fieldsets = [(None, {"fields": ["topic", "country", "value", "unit", "year"]}), PROVENANCE]
