from typing import Any

from django.contrib import admin
from django.core.exceptions import PermissionDenied
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect

from actcalc.admin.confirming import admin_page, confirm
from actcalc.admin.guarded import GuardedAdmin, GuardedForm
from actcalc.admin.importing import import_page
from actcalc.models import Change, Scope
from actcalc.output import exports
from actcalc.staff.recording import not_recording
from emissions import editions
from emissions.admin import rights
from emissions.models import Edition
from emissions.staff import factor_rows, factor_table

Status = Edition.Status
STAGES: dict[str, tuple[str, dict[str, object]]] = {
    "publish": ("Publish %s?", {"status": Status.PUBLISHED}),
    "default": (
        "Publish %s and make it the default?",
        {"status": Status.PUBLISHED, "is_default": True},
    ),
    "retire": (
        "Retire %s? Saved results and wizards under way keep it.",
        {"status": Status.RETIRED, "is_default": False},
    ),
}
IMPORT_HELP = (
    "The columns key and value are enough; add country for one country’s value. Only the rows "
    "named are changed, and all of them or none. An export is a good start."
)


class EditionForm(GuardedForm):
    def __init__(self, *args: Any, **options: Any) -> None:
        super().__init__(*args, **options)
        if "started_from" in self.fields:
            self.fields["started_from"].required = True

    def adjust(self, row: Edition) -> None:
        if row._state.adding and row.started_from:
            row.parent, row.compared_with = (
                row.started_from.parent,
                editions.counterpart(row.started_from),
            )

    def store(self, row: Edition) -> None:
        source = row.started_from if row._state.adding else None
        row.save()
        if source:
            with not_recording():  # The history says "started an edition", and not 300 rows.
                factor_rows.copy_rows(source, row)


@admin.register(Edition)
class EditionAdmin(GuardedAdmin):
    form = EditionForm
    change_form_template = "admin/emissions/edition.html"
    list_display = ["slug", "name", "status", "is_default", "parent"]

    def get_fieldsets(self, request: HttpRequest, obj: Any = None) -> Any:
        naming = ["name", "slug", "description"]
        if not obj:
            return self.with_reason(request, obj, [(None, {"fields": ["started_from", *naming]})])
        fieldsets = [
            (None, {"fields": [*naming, "card_title", "card_text", "parent", "compared_with"]}),
            ("In other languages", {"fields": ["local_names", "local_card_texts"]}),
        ]
        return self.with_reason(request, obj, fieldsets)

    def search_words(self, row: Edition) -> list[str]:
        return [row.slug, row.name, row.card_title, *row.local_names.values()]

    def search_detail(self, row: Edition) -> str:
        return f"{row.public_name} ({row.get_status_display().lower()})"

    def get_readonly_fields(self, request: HttpRequest, obj: Any = None) -> list[str]:
        return ["slug", "parent"] if obj else []

    def has_change_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return super().has_change_permission(request) and (
            not obj or rights.may_edit(request, obj.pk)
        )

    def has_delete_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return super().has_delete_permission(request) and (not obj or not obj.why_it_must_stay())

    def may_revert(self, request: HttpRequest, change: Change, row: Any) -> bool:
        stages = {
            (side or {}).get("status", Status.UNPUBLISHED) for side in (change.before, change.after)
        }
        is_public = Edition.objects.filter(pk=row.pk).exclude(status=Status.UNPUBLISHED).exists()
        return self.has_change_permission(request) and (
            rights.may_publish(request) or (stages == {Status.UNPUBLISHED} and not is_public)
        )

    def response_add(
        self, request: HttpRequest, obj: Any, post_url_continue: Any = None
    ) -> HttpResponse:
        self.message_user(request, f"{obj} is unpublished: the public cannot see it.")
        return redirect(self.url("change", obj.pk))

    def get_urls(self) -> list[Any]:
        return [
            self.page("<int:pk>/stage/<slug:stage>/", self.stage),
            self.page("<int:pk>/compare/", self.compare),
            self.page("<int:pk>/import/", self.upload),
            self.page("<int:pk>/export.<slug:extension>", self.export),
            *super().get_urls(),
        ]

    def stage(self, request: HttpRequest, pk: str, stage: str) -> HttpResponse:
        edition = self.row_or_404(request, pk)
        if not rights.may_publish(request) or stage not in STAGES:
            raise PermissionDenied("Only a publisher can do this.")
        question, fields = STAGES[stage]

        def move() -> None:
            fresh = Edition.objects.get(pk=edition.pk)
            for name, value in fields.items():
                setattr(fresh, name, value)
            fresh.save()

        return confirm(
            request, question % edition, move, scope=Scope(), back=self.url("change", pk)
        )

    def compare(self, request: HttpRequest, pk: str) -> HttpResponse:
        edition = self.row_or_404(request, pk)
        other = editions.by_slug().get(request.GET.get("with", ""))
        other = other or edition.started_from or editions.counterpart(edition) or edition
        return admin_page(
            request,
            "admin/emissions/compare.html",
            f"{edition} compared with {other}",
            edition=edition,
            other=other,
            editions=editions.by_slug().values(),
            differences=list(factor_rows.differences(edition, other)),
        )

    def upload(self, request: HttpRequest, pk: str) -> HttpResponse:
        edition = self.row_or_404(request, pk)
        rights.require_editable(request, edition)
        return import_page(
            request,
            f"Import factors into {edition}",
            IMPORT_HELP,
            factor_table.LAYOUT,
            lambda rows: factor_table.import_factors(edition, rows),
            scope=edition.scope(),
            back=self.url("change", pk),
        )

    def export(self, request: HttpRequest, pk: str, extension: str) -> HttpResponse:
        edition = self.row_or_404(request, pk)
        return exports.table_download(edition.slug, extension, factor_table.factor_table(edition))
