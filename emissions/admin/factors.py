from collections import Counter
from contextlib import suppress
from typing import Any

from django import forms
from django.contrib import admin
from django.core.exceptions import PermissionDenied
from django.http import HttpRequest, HttpResponse, HttpResponseRedirect
from django.urls import reverse
from django.utils.html import format_html_join

from actcalc.admin.confirming import admin_page
from actcalc.admin.sourced import PROVENANCE, SourcedAdmin, SourcedForm
from actcalc.i18n import formatting
from actcalc.method.figures import MissingFigureError
from actcalc.models import Change
from actcalc.models.reference import ATTENTION
from actcalc.reference import countries
from emissions import editions
from emissions.admin import factor_list, rights
from emissions.method.derived import derived_values
from emissions.method.glossary import BY_TOPIC, GLOSSARY
from emissions.models import Consumption, Edition, Factor, HouseholdUse
from emissions.staff.factor_rows import rows_in_force

KEYS = [
    (topic.label, [(key, f"{entry.label} ({entry.unit})") for key, entry in entries.items()])
    for topic, entries in BY_TOPIC.items()
]


class FactorForm(SourcedForm):
    def __init__(self, *args: Any, **options: Any) -> None:
        super().__init__(*args, **options)
        if "key" in self.fields:
            self.fields["key"] = forms.ChoiceField(label="Factor", choices=KEYS)
        if "value" in self.fields and (entry := GLOSSARY.get(self.instance.key)):
            self.fields["value"].help_text = f"In {self.instance.unit}. {entry.help}"


@admin.register(Factor)
class FactorAdmin(SourcedAdmin):
    form = FactorForm

    def get_readonly_fields(self, request: HttpRequest, obj: Any = None) -> list[str]:
        return ["edition", "key", "country", "gives", "from_samples"] if obj else []

    def get_fieldsets(self, request: HttpRequest, obj: Any = None) -> Any:
        names = ["edition", "key", "country", "value", "unit", "caution"]
        names += ["gives"] * bool(obj and self.gives(obj)) + ["from_samples"] * bool(
            obj and obj.samples.exists()
        )
        return self.with_reason(request, obj, [(None, {"fields": names}), PROVENANCE])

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

    def changelist_view(self, request: HttpRequest, extra_context: Any = None) -> HttpResponse:
        if not self.has_view_permission(request):
            raise PermissionDenied
        asked = {name: request.GET.get(name, "").strip() for name in ("q", "country", "attention")}
        edition = editions.by_slug().get(request.GET.get("edition", "")) or editions.default()
        country = asked["country"] if asked["country"] in countries.by_code() else ""
        in_force = rows_in_force(edition)
        if asked["attention"] in ATTENTION:
            rows = list(
                Factor.objects.filter(Factor.wanting(asked["attention"])).select_related(
                    "edition", "country"
                )
            )
        elif asked["q"]:
            rows = [row for row in in_force.values() if factor_list.matches(row, asked["q"])]
        else:
            rows = list(
                {
                    key: row for (key, code), row in in_force.items() if code in ("", country)
                }.values()
            )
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
        )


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
