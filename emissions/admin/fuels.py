import re
from typing import Any

from django import forms
from django.contrib import admin
from django.core.exceptions import PermissionDenied
from django.core.paginator import Page, Paginator
from django.http import Http404, HttpRequest, HttpResponse, HttpResponseRedirect

from actcalc.admin.confirming import admin_page, confirm
from actcalc.admin.guarded import GuardedAdmin, StaffFields
from actcalc.admin.importing import import_page
from actcalc.admin.sourced import PROVENANCE, SourcedAdmin
from actcalc.i18n import formatting
from actcalc.models import Scope
from actcalc.output import charts
from emissions import editions
from emissions.admin import rights
from emissions.method.fuels import COMPONENTS
from emissions.models import Factor, Fuel, FuelSale, FuelSample, FuelStudy
from emissions.staff import laboratory

UPLOAD_HELP = (
    "One sample a row: its name, the net calorific value in MJ/kg, and either carbon in % and "
    "density in kg/m³, or for a gas the components C1 to N2 in mol %."
)
PAGE_SIZE = 50
"""A gas sample has 17 fields, and a request may hold 5,000."""


def _page_of(request: HttpRequest, items: Any) -> Page[Any]:
    return Paginator(items, PAGE_SIZE).get_page(request.GET.get("samples"))


class SampleForms(forms.BaseInlineFormSet[FuelSample, FuelStudy, Any]):
    """Says what a colleague has done to the samples while the page was open."""

    def __init__(self, *args: Any, **options: Any) -> None:
        super().__init__(*args, **options)
        self.removed = []
        if self.is_bound:
            self.data = self.data.copy()  # type: ignore[attr-defined]
            stored = {str(sample.pk) for sample in self.get_queryset()}
            for prefix in map(self.add_prefix, range(self.initial_form_count())):
                if self.data.get(f"{prefix}-id") not in stored:
                    self.data[f"{prefix}-DELETE"] = "on"
                    self.removed.append(self.data.get(f"{prefix}-label"))

    def clean(self) -> None:
        super().clean()
        self._refuse_labels_of_other_pages()
        if self.data.get("version") == FuelStudy.objects.get(pk=self.instance.pk).version():
            return
        differences = [f"Sample {label} has been removed." for label in self.removed] + [
            f"Sample {form.initial['label']} now reads: {form[name].label} “{form.initial[name]}”."
            for form in self.initial_forms
            for name in form.changed_data
            if form.instance.pk and name in form.initial
        ]
        if differences:
            raise forms.ValidationError(differences)

    def _refuse_labels_of_other_pages(self) -> None:
        others = FuelSample.objects.filter(study=self.instance).exclude(pk__in=self.get_queryset())
        taken = set(others.values_list("label", flat=True))
        for form in self.forms:
            if (label := getattr(form, "cleaned_data", {}).get("label")) in taken:
                form.add_error("label", f"Sample {label} is on another page already.")


class Samples(StaffFields, admin.TabularInline[FuelSample, FuelStudy]):
    model = FuelSample
    formset = SampleForms
    extra = 2

    def get_fields(self, request: HttpRequest, obj: Any = None) -> list[Any]:
        measured = COMPONENTS if obj and obj.is_gas else ["carbon_pct", "density_kg_per_m3"]
        return ["label", *measured, "ncv_mj_per_kg", "oxidation_factor"]


@admin.register(FuelStudy)
class FuelStudyAdmin(GuardedAdmin):
    change_form_template = "admin/emissions/fuel_study.html"
    list_display = ["name", "country", "fuel", "mean"]
    fields = ["name", "country", "fuel", "source"]

    @admin.display(description="Mean (kg CO₂/TJ)")
    def mean(self, study: FuelStudy) -> str:
        factor = study.factor()
        return formatting.fixed(factor.kg_co2_per_tj, 1) if factor else "no samples"

    def get_readonly_fields(self, request: HttpRequest, obj: Any = None) -> list[str]:
        return ["fuel"] if obj else []

    def get_inlines(self, request: HttpRequest, obj: Any = None) -> list[Any]:
        return [Samples] if obj else []  # The fuel decides the columns.

    def get_formset_kwargs(self, request: HttpRequest, obj: Any, inline: Any, prefix: str) -> Any:
        """A page that is sent holds the samples that it showed, even if others have gone since."""
        if request.method == "POST":
            sent = (
                v for name, v in request.POST.items() if re.fullmatch(rf"{prefix}-\d+-id", name)
            )
            shown = [pk for pk in map(str, sent) if re.fullmatch("[0-9]{1,15}", pk)]
        else:
            shown = list(_page_of(request, obj.samples.values_list("pk", flat=True)))
        options = super().get_formset_kwargs(request, obj, inline, prefix)
        return options | {"queryset": FuelSample.objects.filter(pk__in=shown)}

    def response_post_save_change(self, request: HttpRequest, obj: Any) -> HttpResponseRedirect:
        page = _page_of(request, obj.samples.all()).number
        return HttpResponseRedirect(self.url("change", obj.pk) + f"?samples={page}" * (page > 1))

    response_post_save_add = response_post_save_change

    def render_change_form(
        self, request: HttpRequest, context: Any, *args: Any, **options: Any
    ) -> HttpResponse:
        study = options.get("obj")
        if study and (factor := study.factor()):
            fuel, rows = study.fuel, list(zip(study.samples.all(), factor.samples, strict=True))
            context["findings"] = {
                "factor": factor,
                "rows": _page_of(request, rows),
                "against_pct": 100 * (factor.kg_co2_per_tj / fuel.kg_co2_per_tj - 1),
                "is_within": fuel.lower <= factor.kg_co2_per_tj <= fuel.upper,
                "chart": charts.dots_in_band(
                    [found.kg_co2_per_tj for _, found in rows],
                    (fuel.lower, fuel.upper),
                    {"Mean": factor.kg_co2_per_tj, "IPCC default": fuel.kg_co2_per_tj},
                    "Sample; the band is the IPCC’s range",
                    "kg CO₂/TJ",
                ),
                "adopted": Factor.objects.filter(samples__study=study).distinct(),
                "editions": rights.editable_editions(request),
            }
        return super().render_change_form(request, context, *args, **options)

    def get_urls(self) -> list[Any]:
        return [
            self.page("<int:pk>/upload/", self.upload),
            self.page("<int:pk>/adopt/", self.adopt),
            *super().get_urls(),
        ]

    def upload(self, request: HttpRequest, pk: str) -> HttpResponse:
        study = self.row_or_404(request, pk)
        if not self.has_change_permission(request, study):
            raise PermissionDenied
        return import_page(
            request,
            f"Upload samples for {study}",
            UPLOAD_HELP,
            laboratory.GAS if study.is_gas else laboratory.LIQUID,
            lambda rows: laboratory.import_samples(study, rows),
            scope=Scope(),
            back=self.url("change", pk),
        )

    def adopt(self, request: HttpRequest, pk: str) -> HttpResponse:
        study = self.row_or_404(request, pk)
        if not (edition := editions.by_slug().get(request.GET.get("edition", ""))):
            raise Http404
        rights.require_editable(request, edition)
        return confirm(
            request,
            f"Adopt the mean for {study.country} in {edition}?",
            lambda: laboratory.adopt(study, edition),
            scope=Scope(edition.slug, study.country_id),
            back=self.url("change", pk),
        )


@admin.register(FuelSale)
class FuelSaleAdmin(GuardedAdmin):
    fields = ["country", "year", "fuel", "sold_tj"]

    def changelist_view(self, request: HttpRequest, extra_context: Any = None) -> HttpResponse:
        if not self.has_view_permission(request):
            raise PermissionDenied
        years = list(laboratory.road_years(FuelSale.objects.select_related("country", "fuel")))
        return admin_page(
            request, "admin/emissions/fuel_sales.html", "Fuel sales and road emissions", years=years
        )


@admin.register(Fuel)
class FuelAdmin(SourcedAdmin):
    list_display = ["name", "kg_co2_per_tj", "lower", "upper", "ncv_mj_per_kg"]
    fieldsets = [
        (None, {"fields": ["name", "slug", "kg_co2_per_tj", "lower", "upper", "ncv_mj_per_kg"]}),
        PROVENANCE,
    ]

    def get_readonly_fields(self, request: HttpRequest, obj: Any = None) -> list[str]:
        return ["slug"] if obj else []
