from collections.abc import Iterator
from typing import Any

from django.contrib import admin
from django.http import HttpRequest

from actcalc.admin.searching import Hit
from actcalc.admin.sourced import PROVENANCE, SourcedAdmin
from actcalc.models import Country
from actcalc.reference import countries
from actcalc.staff.queries import Query


@admin.register(Country)
class CountryAdmin(SourcedAdmin):
    list_display = ["name", "code", "is_member", "co2_t_per_person", "basis"]
    list_filter = ["is_member"]
    search_fields = ["name", "code"]
    fieldsets = [
        (None, {"fields": ["code", "name", "is_member", "co2_t_per_person", "co2_year"]}),
        PROVENANCE,
    ]

    def get_readonly_fields(self, request: HttpRequest, obj: Any = None) -> list[str]:
        return ["code"] if obj else []

    def search_hits(self, request: HttpRequest, query: Query) -> Iterator[Hit]:
        if query.country and query.matches("country member per person head"):
            row = countries.by_code()[query.country]
            yield Hit(row.name, self.url("change", row.pk), "membership, and CO₂ per person")
