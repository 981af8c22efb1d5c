"""How the site is used, and taking a result down."""

import re
from typing import Any

from django.contrib import admin
from django.core.exceptions import PermissionDenied
from django.db.models import QuerySet, Sum
from django.http import HttpRequest, HttpResponse
from django.utils.html import format_html

from actcalc.admin.confirming import admin_page
from actcalc.admin.guarded import ReadOnlyAdmin
from actcalc.i18n import formatting
from actcalc.output import exports
from actcalc.reference import countries
from emissions.models import Result, Usage

NEWEST = 5000
SUMS = {"count": Sum("results"), "kg": Sum("total_kg"), "tree_count": Sum("trees")}


@admin.register(Result)
class ResultAdmin(ReadOnlyAdmin):
    list_display = ["__str__", "created", "kind", "country", "edition", "footprint", "trees"]
    readonly_fields = [
        "page",
        "name",
        "created",
        "kind",
        "country",
        "edition",
        "footprint",
        "trees",
    ]
    fields = [*readonly_fields]
    ordering = ["-pk"]
    search_fields = ["name"]
    search_help_text = f"Paste the link of any result, or search the newest {NEWEST:,} by name."
    show_full_result_count = False
    actions = None
    change_form_template = "admin/emissions/result.html"

    def get_queryset(self, request: HttpRequest) -> QuerySet[Result]:
        return Result.objects.defer("stored")

    def get_search_results(self, request: HttpRequest, queryset: Any, search_term: str) -> Any:
        if link := re.search(r"(?:/results/|^)([\w-]{22})(?:/|$)", search_term.strip()):
            return queryset.filter(slug=link[1]), False
        last = Result.objects.order_by("-pk").values_list("pk", flat=True).first() or 0
        return super().get_search_results(
            request, queryset.filter(pk__gt=last - NEWEST), search_term
        )

    def footprint(self, result: Result) -> str:
        return formatting.mass(result.total_kg)

    def page(self, result: Result) -> str:
        return format_html('<a href="{0}">{0}</a>', result.get_absolute_url())

    def has_delete_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return request.user.has_perm("emissions.delete_result")

    def get_deleted_objects(self, objs: Any, request: HttpRequest) -> Any:
        return [str(result) for result in objs], {}, set(), []

    def delete_model(self, request: HttpRequest, obj: Result) -> None:
        """An abusive result should not swell the figures either."""
        Usage.count(obj, -1)
        obj.delete()


@admin.register(Usage)
class UsageAdmin(ReadOnlyAdmin):
    def changelist_view(self, request: HttpRequest, extra_context: Any = None) -> HttpResponse:
        if not self.has_view_permission(request):
            raise PermissionDenied
        made = Usage.objects.filter(results__gt=0)
        if extension := request.GET.get("export"):
            headers = [
                "month",
                "country",
                "country_name",
                "kind",
                "results",
                "tonnes_co2e",
                "trees",
            ]
            rows: list[list[exports.Cell]] = [
                [
                    f"{u.month:%Y-%m}",
                    u.country,
                    countries.local_name(u.country),
                    u.kind,
                    u.results,
                    u.total_kg / 1000,
                    u.trees,
                ]
                for u in made
            ]
            return exports.table_download("use", extension, exports.Export("Use", headers, rows))
        return admin_page(
            request,
            "admin/emissions/usage.html",
            "Use of the site",
            total=made.aggregate(**SUMS),
            months=made.values("month").annotate(**SUMS).order_by("-month"),
            by_country=made.values("country").annotate(**SUMS).order_by("-count"),
            both=made.values("month", "country")
            .annotate(**SUMS)
            .order_by("-month", "-count")[:300],
        )
