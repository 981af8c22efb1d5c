from django.contrib import admin

from actcalc.admin.sourced import PROVENANCE, SourcedAdmin, TypedNumbers
from trees.models import Planting, Species


@admin.register(Species)
class SpeciesAdmin(SourcedAdmin):
    list_display = ["scientific_name", "common_name", "trees_per_kg", "derivation", "basis"]
    search_fields = ["scientific_name", "common_name", "family"]
    prepopulated_fields = {"slug": ["scientific_name"]}
    fieldsets = [
        (None, {"fields": ["scientific_name", "common_name", "slug", "genus", "family", "order"]}),
        (
            "Value",
            {
                "fields": [
                    "trees_per_kg",
                    "derivation",
                    "kinship",
                    "may_borrow_from",
                    "uptake_curves",
                ]
            },
        ),
        PROVENANCE,
        ("On offer", {"fields": ["is_fallback", "is_retired"]}),
    ]


@admin.register(Planting)
class PlantingAdmin(TypedNumbers, admin.ModelAdmin[Planting]):
    list_display = ["species", "country", "is_default", "is_confirmed", "source"]
    list_filter = [("country", admin.RelatedOnlyFieldListFilter), "is_confirmed"]
