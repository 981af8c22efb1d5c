from typing import Any

from django.contrib import admin
from django.core.exceptions import PermissionDenied
from django.http import HttpRequest, HttpResponse

from actcalc.admin.guarded import GuardedAdmin
from actcalc.admin.importing import import_page
from actcalc.admin.sourced import PROVENANCE, SourcedAdmin
from actcalc.i18n import formatting
from actcalc.models import Scope
from actcalc.output import exports
from trees import catalogue
from trees.admin.deriving import deriving_page
from trees.models import GrowthCurve, Planting, Species
from trees.staff import species_table

IMPORT_HELP = (
    "Name each species by its slug or its scientific name; a new one also needs its family and "
    "order. Only the rows and columns given are changed, and all of them or none."
)


@admin.register(Species)
class SpeciesAdmin(SourcedAdmin):
    list_display = [
        "scientific_name",
        "common_name",
        "trees_per_kg",
        "one_tree",
        "basis",
        "is_retired",
    ]
    change_form_template = "admin/trees/species.html"
    list_filter = ["derivation", "is_retired"]
    search_fields = ["scientific_name", "common_name", "family"]
    leads_search = True
    readonly_fields = ["one_tree"]
    fieldsets = [
        (None, {"fields": ["scientific_name", "common_name", "slug", "genus", "family", "order"]}),
        ("In other languages", {"fields": ["local_names"]}),
        (
            "Value",
            {
                "fields": [
                    "trees_per_kg",
                    "one_tree",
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

    @admin.display(description="One tree takes up")
    def one_tree(self, row: Species) -> str:
        stored = catalogue.species_rows().get(row.slug)
        if not (tree := stored and catalogue.as_tree(stored)):
            return "No value, and no relative close enough to lend one" if stored else "–"
        lent = f", borrowed from {', '.join(tree.lenders)}" if tree.lenders else ""
        return f"{formatting.number(tree.kg_per_tree, 4)} kg CO₂{lent}"

    def search_words(self, row: Species) -> list[str]:
        return [row.scientific_name, *catalogue.names_in_every_language(row)]

    def search_detail(self, row: Species) -> str:
        return " · ".join(filter(None, [row.common_name, self.one_tree(row)]))

    def get_prepopulated_fields(self, request: HttpRequest, obj: Any = None) -> dict[str, Any]:
        return {} if obj else {"slug": ["scientific_name"]}

    def get_readonly_fields(self, request: HttpRequest, obj: Any = None) -> list[str]:
        return [*self.readonly_fields, *["slug"] * bool(obj)]  # Links and programs rely on it.

    def get_urls(self) -> list[Any]:
        return [
            self.page("import/", self.upload),
            self.page("<int:pk>/derive/", self.derive),
            self.page("export.<slug:extension>", self.export),
            *super().get_urls(),
        ]

    def derive(self, request: HttpRequest, pk: str) -> HttpResponse:
        if not self.has_change_permission(request):
            raise PermissionDenied
        return deriving_page(request, self.row_or_404(request, pk), self.url("change", pk))

    def upload(self, request: HttpRequest) -> HttpResponse:
        if not (self.has_change_permission(request) and self.has_add_permission(request)):
            raise PermissionDenied
        return import_page(
            request,
            "Import species",
            IMPORT_HELP,
            species_table.LAYOUT,
            species_table.import_species,
            scope=Scope(),
            back=self.url("changelist"),
        )

    def export(self, request: HttpRequest, extension: str) -> HttpResponse:
        if not self.has_view_permission(request):
            raise PermissionDenied
        return exports.table_download("species", extension, species_table.species_table())


@admin.register(Planting)
class PlantingAdmin(GuardedAdmin):
    list_display = ["species", "country", "is_default", "curve", "status", "is_confirmed"]
    list_filter = [("country", admin.RelatedOnlyFieldListFilter), "is_confirmed"]
    fieldsets = [
        (None, {"fields": ["country", "species", "is_default", "is_confirmed", "source", "url"]}),
        (
            "How it grows there",
            {"fields": ["curve", "matched_by", "keeps_own_uptake", "status", "note"]},
        ),
    ]

    def search_words(self, row: Planting) -> list[str]:
        names = catalogue.names_in_every_language(row.species)
        return [str(row.species), *names, "trees", "default" * row.is_default]

    def search_detail(self, row: Planting) -> str:
        return row.species.common_name + ", the default" * row.is_default


@admin.register(GrowthCurve)
class GrowthCurveAdmin(SourcedAdmin):
    list_display = ["name", "in_20_years", "seedlings_per_ha", "supported_to_age", "basis"]
    fieldsets = [
        (None, {"fields": ["name", "slug"]}),
        (
            "Carbon above ground at the age t is a × (1 − e^(−k × t))^m, or the rate × t up to a",
            {"fields": list(GrowthCurve.value_fields)},
        ),
        ("The plots behind it", {"fields": ["plots", "studies", "supported_to_age"]}),
        PROVENANCE,
    ]

    @admin.display(description="t CO₂ a hectare in 20 years")
    def in_20_years(self, row: GrowthCurve) -> str:
        return formatting.fixed(row.as_curve().t_co2_per_ha(20))

    def get_readonly_fields(self, request: HttpRequest, obj: Any = None) -> list[str]:
        return ["slug"] if obj else []
