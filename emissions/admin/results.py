"""How the site is used, and taking a result or a survey down."""

from typing import Any

from django.contrib import admin
from django.core.exceptions import PermissionDenied
from django.db.models import QuerySet, Sum
from django.http import HttpRequest, HttpResponse

from actcalc.admin.confirming import admin_page
from actcalc.admin.guarded import ReadOnlyAdmin
from actcalc.admin.taking_down import TakeDownAdmin
from actcalc.i18n import formatting
from actcalc.output import exports
from actcalc.reference import countries
from emissions.models import Result, Survey, Usage
from trees.models import PlantingEntry, Pledge
from trees.record import totals

NEWEST = 5000
SUMS = {"count": Sum("results"), "kg": Sum("total_kg"), "tree_count": Sum("trees")}


@admin.register(Result)
class ResultAdmin(TakeDownAdmin, ReadOnlyAdmin):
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
    consequence = (
        "Its link and its QR codes stop working, and it leaves the figures of use. If it is the "
        "last result that points to a pledge, that goes too, with its photos and positions."
    )

    def get_queryset(self, request: HttpRequest) -> QuerySet[Result]:
        return Result.objects.defer("stored")

    def searched_by_words(self, queryset: Any) -> Any:
        last = Result.objects.order_by("-pk").values_list("pk", flat=True).first() or 0
        return queryset.filter(pk__gt=last - NEWEST)

    def footprint(self, result: Result) -> str:
        return formatting.mass(result.total_kg)

    def delete_model(self, request: HttpRequest, obj: Result) -> None:
        """An abusive result should not swell the figures either."""
        Usage.count(obj, -1)
        obj.delete()


@admin.register(Survey)
class SurveyAdmin(TakeDownAdmin, ReadOnlyAdmin):
    list_display = ["__str__", "is_open", "page"]
    readonly_fields = ["page", "event_name", "is_open", "answers"]
    fields = [*readonly_fields]
    ordering = ["-pk"]
    search_fields = ["event_name"]
    search_help_text = "Paste the link of a survey, or search by its event’s name."
    consequence = (
        "Its link and its poster’s QR code stop working, and its answers are deleted. "
        "The organiser keeps the rest of the event, and its saved results."
    )

    def answers(self, survey: Survey) -> int:
        return survey.replies.count()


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
        pledged = totals.by_country(Pledge.objects.all(), PlantingEntry.objects.all())
        return admin_page(
            request,
            "admin/emissions/usage.html",
            "Use of the site",
            pledge_totals=[totals.in_all(pledged), *pledged],
            total=made.aggregate(**SUMS),
            months=made.values("month").annotate(**SUMS).order_by("-month"),
            by_country=made.values("country").annotate(**SUMS).order_by("-count"),
            both=made.values("month", "country")
            .annotate(**SUMS)
            .order_by("-month", "-count")[:300],
        )
