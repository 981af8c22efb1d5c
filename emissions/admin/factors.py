from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from typing import Any

from django.contrib import admin
from django.core.exceptions import PermissionDenied
from django.http import Http404, HttpRequest, HttpResponse, HttpResponseRedirect
from django.shortcuts import redirect
from django.urls import reverse
from django.utils.html import format_html_join

from actcalc.admin.confirming import admin_page
from actcalc.admin.searching import Hit
from actcalc.admin.sourced import PROVENANCE, SourcedAdmin
from actcalc.i18n import formatting
from actcalc.method.figures import MissingFigureError
from actcalc.models import Change
from actcalc.models.reference import ATTENTION
from actcalc.reference import countries
from actcalc.staff.queries import Query
from emissions import editions
from emissions.admin import factor_list, factor_search, rights
from emissions.admin.factor_forms import FIRST, MORE, FactorForm
from emissions.admin.proposing import proposing_page
from emissions.method.derived import derived_values
from emissions.models import Consumption, Edition, Factor, HouseholdUse
from emissions.staff.factor_rows import rows_for, rows_in_force


@admin.register(Factor)
class FactorAdmin(SourcedAdmin):
    form = FactorForm
    change_form_template = "admin/emissions/factor.html"
    leads_search = True

    def get_readonly_fields(self, request: HttpRequest, obj: Any = None) -> list[str]:
        return ["edition", "key", "country", "gives", "from_samples"] if obj else []

    def get_fieldsets(self, request: HttpRequest, obj: Any = None) -> Any:
        if obj:
            found = {"gives": self.gives(obj), "from_samples": obj.samples.exists()}
            names = [*FIRST, *(name for name in found if found[name])]
        else:
            names = ["edition", "key", "country", *(n for n in FIRST if n != "keep_provenance")]
        return self.with_reason(request, obj, [(None, {"fields": names}), MORE])

    @admin.display(description="What follows from it")
    def gives(self, row: Factor) -> str:
        with suppress(MissingFigureError):
            values = derived_values(editions.factors(row.edition, row.country_id or ""))
            return format_html_join(
                "",
                "<div><strong>{}: {}</strong> = {}</div>",
                (
                    (
                        v.label,
                        formatting.quantity(v.amount.value, v.amount.unit),
                        formatting.working(v.amount),
                    )
                    for v in values
                    if row.key in {figure.key for figure in v.amount.figures}
                ),
            )
        return ""

    @admin.display(description="The mean of")
    def from_samples(self, row: Factor) -> str:
        page = "admin:emissions_fuelstudy_change"
        links = ((reverse(page, args=[sample.study_id]), sample) for sample in row.samples.all())
        return format_html_join("", '<div><a href="{}">{}</a></div>', links)

    def formfield_for_foreignkey(self, db_field: Any, request: HttpRequest, **options: Any) -> Any:
        if db_field.name == "edition":
            options["queryset"] = rights.editable_editions(request)
        return super().formfield_for_foreignkey(db_field, request, **options)

    def has_change_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return super().has_change_permission(request) and (
            not obj or rights.may_edit(request, obj.edition_id)
        )

    def has_delete_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return super().has_delete_permission(request) and self.has_change_permission(request, obj)

    def may_revert(self, request: HttpRequest, change: Change, row: Any) -> bool:
        is_gone = not Edition.objects.filter(pk=row.edition_id).exists()
        return self.has_change_permission(request, None if is_gone else row)

    def response_post_save_change(self, request: HttpRequest, obj: Any) -> HttpResponseRedirect:
        return HttpResponseRedirect(
            f"{self.url('changelist')}?edition={obj.edition.slug}&country={obj.country_id or ''}"
        )

    response_post_save_add = response_post_save_change

    def get_urls(self) -> list[Any]:
        return [self.page("propose/", self.propose), *super().get_urls()]

    def search_hits(self, request: HttpRequest, query: Query) -> Iterator[Hit]:
        return factor_search.hits(request, query)

    def render_change_form(
        self, request: HttpRequest, context: Any, *args: Any, **options: Any
    ) -> HttpResponse:
        context |= {"show_save_and_add_another": False, "show_save_and_continue": False}
        if row := options.get("obj"):
            context["reach"] = factor_list.reach(row)
            if rights.may_propose(request) and not rights.may_edit(request, row.edition_id):
                context["propose_url"] = factor_search.change_url(
                    request, row, row.edition, row.country_id or "", may_edit=False
                )
        return super().render_change_form(request, context, *args, **options)

    def add_view(
        self, request: HttpRequest, form_url: str = "", extra_context: Any = None
    ) -> HttpResponse:
        """An old link may offer to add a row that exists by now."""
        row = _asked_row(request) if request.method == "GET" else None
        if row and row.pk:
            return redirect(self.url("change", row.pk))
        return super().add_view(request, form_url, extra_context)

    def propose(self, request: HttpRequest) -> HttpResponse:
        if not rights.may_propose(request):
            raise PermissionDenied
        if not (row := _asked_row(request)):
            raise Http404
        if rights.may_edit(request, row.edition_id):
            return redirect(f"{self.url('add')}?{request.GET.urlencode()}")
        return proposing_page(request, self, row)

    def changelist_view(self, request: HttpRequest, extra_context: Any = None) -> HttpResponse:
        if not self.has_view_permission(request):
            raise PermissionDenied
        asked = {n: request.GET.get(n, "").strip() for n in ("q", "country", "attention", "key")}
        edition = editions.by_slug().get(request.GET.get("edition", "")) or editions.default()
        country = asked["country"] if asked["country"] in countries.by_code() else ""
        in_force = rows_in_force(edition)
        if asked["attention"] in ATTENTION:
            wanting = Factor.objects.filter(Factor.wanting(asked["attention"]))
            rows = list(wanting.select_related("edition", "country"))
        elif asked["key"]:
            country, rows = "", [row for row in in_force.values() if row.key == asked["key"]]
        elif asked["q"]:
            country, rows = factor_list.search(edition, country, asked["q"])
        else:
            rows = list(rows_for(edition, country).values())
        return admin_page(
            request,
            "admin/emissions/factors.html",
            f"Factors: {ATTENTION.get(asked['attention'], edition)}",
            asked=asked,
            country=country,
            edition=edition,
            editions=editions.by_slug().values(),
            groups=factor_list.grouped(rows, edition, country),
            by_country=Counter(key for key, code in in_force if code).items(),
            may_edit=rights.may_edit(request, edition.pk),
            may_propose=rights.may_propose(request),
        )


def _asked_row(request: HttpRequest) -> Factor | None:
    """The edition's own row for the key and country, or an unsaved copy of the one in force."""
    number, key, country = (request.GET.get(name, "") for name in ("edition", "key", "country"))
    edition = next((e for e in editions.by_slug().values() if str(e.pk) == number), None)
    if not edition or (country and country not in countries.by_code()):
        return None
    row = rows_for(edition, country).get(key)
    if row and (row.edition_id, row.country_id or "") != (edition.pk, country):
        return row.copy_into(edition, country)
    return row


@admin.register(Consumption)
class ConsumptionAdmin(SourcedAdmin):
    list_display = ["country", "topic", "value", "unit", "year", "basis"]
    list_filter = ["topic"]
    fieldsets = [(None, {"fields": ["topic", "country", "value", "unit", "year"]}), PROVENANCE]


@admin.register(HouseholdUse)
class HouseholdUseAdmin(SourcedAdmin):
    list_display = ["country", "item", "value", "unit", "year", "basis"]
    list_filter = ["item"]
    fieldsets = [(None, {"fields": ["country", "item", "value", "unit", "year"]}), PROVENANCE]
