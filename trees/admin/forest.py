from typing import Any

from django.contrib import admin

from actcalc.admin.sourced import PROVENANCE, SourcedAdmin
from trees.models import ForestFactor, WoodDensity
from trees.models.forest import ESTIMATES

PAIRS: Any = [(name, f"{name}_pct") for name in ESTIMATES]


@admin.register(ForestFactor)
class ForestFactorAdmin(SourcedAdmin):
    list_display = ["name", "country", "forest_type", "density", "bef", "root_ratio", "basis"]
    list_filter = [("country", admin.RelatedOnlyFieldListFilter), "forest_type"]
    search_fields = ["name", "local_name"]
    fieldsets = [
        (None, {"fields": ["country", "name", "local_name", "forest_type", "is_general"]}),
        ("Biomass, with its uncertainty if known", {"fields": PAIRS[:3]}),
        ("Other pools; an empty one is not estimated", {"fields": PAIRS[3:]}),
        PROVENANCE,
    ]


@admin.register(WoodDensity)
class WoodDensityAdmin(SourcedAdmin):
    list_display = ["scientific_name", "family", "g_per_cm3", "basis"]
    search_fields = ["scientific_name", "accepted_name", "family"]
    fieldsets = [
        (
            None,
            {
                "fields": [
                    "scientific_name",
                    "accepted_name",
                    "family",
                    "g_per_cm3",
                    "is_for_species",
                ]
            },
        ),
        PROVENANCE,
    ]
