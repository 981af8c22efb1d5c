"""Pledges and what is reported for them: to look at, to check, and to take down."""

from typing import Any

from django.contrib import admin, messages
from django.core.exceptions import PermissionDenied
from django.db.models import Count, Min, Q, QuerySet, Sum
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect
from django.urls import URLPattern, path, reverse
from django.utils.decorators import method_decorator
from django.views.decorators.http import require_POST

from actcalc.admin.guarded import ReadOnlyAdmin
from actcalc.admin.taking_down import SLUG_IN_LINK, TakeDownAdmin
from actcalc.i18n import formatting
from actcalc.reference import countries
from trees.models import Photo, PlantingEntry, Pledge, SurvivalCount
from trees.record import maps, wording
from trees.record.reading import Record


@admin.register(Pledge)
class PledgeAdmin(TakeDownAdmin, ReadOnlyAdmin):
    list_display = ["__str__", "where", "trees", "planted", "alive", "due", "next_count"]
    list_filter = ["is_public"]
    readonly_fields = ["page", "name", "where", "status", "due", "is_public", "created"]
    fields = [*readonly_fields]
    ordering = ["-pk"]
    search_fields = ["name"]
    search_help_text = "Paste the link of a planting record, or search by name."
    change_form_template = "admin/trees/pledge.html"
    consequence = "Its plantings, counts, photos and positions go with it. Its results stay."

    def get_queryset(self, request: HttpRequest) -> QuerySet[Pledge]:
        return Pledge.objects.annotate(
            planted=Sum("plantings__trees", filter=Q(plantings__is_replacement=False)),
            alive=Sum("plantings__alive"),
            next_count=Min("plantings__next_count_on"),
        )

    @admin.display(description="Country", ordering="country")
    def where(self, pledge: Pledge) -> str:
        return countries.local_name(pledge.country)

    @admin.display(ordering="planted")
    def planted(self, pledge: Any) -> str:
        return formatting.number(int(pledge.planted or 0))

    @admin.display(ordering="alive")
    def alive(self, pledge: Any) -> str:
        return "not counted" if pledge.alive is None else formatting.number(int(pledge.alive))

    @admin.display(ordering="next_count")
    def next_count(self, pledge: Any) -> Any:
        return pledge.next_count

    def status(self, pledge: Pledge) -> str:
        return wording.status(Record(pledge))


class WaitingFilter(admin.SimpleListFilter):
    title, parameter_name = "what it waits for", "waiting"

    def lookups(self, request: HttpRequest, model_admin: Any) -> list[tuple[str, str]]:
        return [("check", "A check by staff"), ("count", "A count that is overdue")]

    def queryset(self, request: HttpRequest, queryset: Any) -> Any:
        waiting = {"check": queryset.to_check, "count": queryset.overdue}
        return waiting.get(self.value() or "", queryset.all)()


class PartOfRecordAdmin(TakeDownAdmin, ReadOnlyAdmin):
    """A row that belongs to a pledge, and has no link of its own."""

    def history_title(self, row: Any) -> str:
        return f"{self.opts.verbose_name} of the pledge whose link held “{row.pledge.slug[:6]}…”"

    def delete_model(self, request: HttpRequest, obj: Any) -> None:
        with obj.pledge.changing():
            obj.delete()
            if isinstance(obj, SurvivalCount):
                obj.planting.copy_latest_count()


@admin.register(PlantingEntry)
class PlantingEntryAdmin(PartOfRecordAdmin):
    list_display = ["__str__", "pledge", "date", "photo_count", "alive", "next_count_on", "checked"]
    list_filter = [WaitingFilter]
    list_select_related = ["pledge"]
    readonly_fields = ["pledge", "date", "site", "species_name", "trees", "is_replacement"]
    readonly_fields += ["planted_by", "place", "next_count_on", "checked_at", "checked_by"]
    fields = [*readonly_fields]
    ordering = ["-updated"]
    search_fields = ["site", "pledge__name"]
    search_help_text = "Paste the link of a planting record, or search by site or pledge."
    change_form_template = "admin/trees/planting_entry.html"
    consequence = "Its counts, photos and position go with it."

    def get_queryset(self, request: HttpRequest) -> QuerySet[PlantingEntry]:
        return PlantingEntry.objects.annotate(photo_count=Count("photos"))

    def get_search_results(self, request: HttpRequest, queryset: Any, search_term: str) -> Any:
        if slugs := SLUG_IN_LINK.findall(search_term.strip()):
            return queryset.filter(pledge__slug__in=slugs), False
        return super().get_search_results(request, queryset, search_term)

    def get_urls(self) -> list[URLPattern]:
        check = path("<int:number>/check/", self.admin_site.admin_view(self.check_view))
        return [check, *super().get_urls()]

    @admin.display(description="Photos")
    def photo_count(self, planting: Any) -> int:
        return int(planting.photo_count)

    @admin.display(boolean=True, ordering="checked_at")
    def checked(self, planting: PlantingEntry) -> bool:
        return bool(planting.checked_at)

    def place(self, planting: PlantingEntry) -> str:
        if not planting.position:
            return "No position was given."
        return f"{planting.position.text}, near {planting.town or 'no town'}"

    def render_change_form(
        self, request: HttpRequest, context: Any, *args: Any, **rest: Any
    ) -> Any:
        planting = context["original"]
        at = planting.position
        context["map"] = maps.site_map([maps.Site(at, planting.town, 1)] if at else [])
        context["photos"] = planting.photos.defer("jpeg")
        return super().render_change_form(request, context, *args, **rest)

    @method_decorator(require_POST)
    def check_view(self, request: HttpRequest, number: int) -> HttpResponse:
        if not request.user.has_perm("trees.change_plantingentry"):
            raise PermissionDenied
        pledge = get_object_or_404(Pledge, plantings=number)
        with pledge.changing():
            planting = get_object_or_404(PlantingEntry, pk=number)
            is_checked = "withdraw" not in request.POST
            if is_checked and request.POST.get("seen") != planting.version:
                text = "It was changed while you were looking. Look at it again."
                self.message_user(request, text, messages.WARNING)
                return redirect("admin:trees_plantingentry_change", number)
            planting.checked_at = pledge.updated if is_checked else None
            planting.checked_by = request.user.get_username() if is_checked else ""
            planting.save(update_fields=["checked_at", "checked_by"])
        self.message_user(request, "It is marked as checked." if is_checked else "It is unchecked.")
        return redirect("admin:trees_plantingentry_change", number)


class OnlyTakenDownAdmin(PartOfRecordAdmin):
    """Reached from its planting's page."""

    search_fields = []
    readonly_fields = ["planting"]
    fields = [*readonly_fields]

    def has_module_permission(self, request: HttpRequest) -> bool:
        return False

    def afterwards(self, row: Any) -> str:
        return reverse("admin:trees_plantingentry_change", args=[row.planting_id])


@admin.register(Photo)
class PhotoAdmin(OnlyTakenDownAdmin):
    consequence = "The planting keeps its other photos."

    def get_queryset(self, request: HttpRequest) -> QuerySet[Photo]:
        return Photo.objects.exclude(planting=None).defer("jpeg")


@admin.register(SurvivalCount)
class SurvivalCountAdmin(OnlyTakenDownAdmin):
    consequence = "The latest of the other counts will stand."
