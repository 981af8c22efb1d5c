from contextlib import suppress
from functools import partial
from typing import Any, cast

from django.contrib import admin
from django.core import serializers
from django.core.exceptions import ObjectDoesNotExist, PermissionDenied
from django.core.paginator import Paginator
from django.db.models import Count, Prefetch, Q
from django.http import Http404, HttpRequest, HttpResponse
from django.urls import path, reverse

from actcalc.admin.confirming import admin_page, confirm
from actcalc.admin.guarded import ReadOnlyAdmin
from actcalc.models import Change, Edit, ReferenceData, Scope
from actcalc.staff.later_edits import undone_edits
from actcalc.staff.reverting import revert


@admin.register(Edit)
class HistoryAdmin(ReadOnlyAdmin):
    def get_urls(self) -> list[Any]:
        view = self.admin_site.admin_view(self.revert)
        return [path("<int:edit_id>/revert/", view, name="revert"), *super().get_urls()]

    def changelist_view(self, request: HttpRequest, extra_context: Any = None) -> HttpResponse:
        if not self.has_view_permission(request):
            raise PermissionDenied
        # A search, a row's history or a page's end may show only a part of an edit.
        edits = Prefetch("edit", Edit.objects.annotate(size=Count("changes")))
        changes = Change.objects.prefetch_related(edits).order_by("-edit_id", "pk")
        model, _, row_id = request.GET.get("row", "").partition(":")
        if row_id and (model + row_id).isprintable():
            changes = changes.filter(model=model, row_id=row_id)
        if words := request.GET.get("q", "").replace("\x00", "").strip():
            changes = changes.filter(
                Q(title__icontains=words)
                | Q(edit__who__icontains=words)
                | Q(edit__why__icontains=words)
            )
        page = Paginator(changes, 60).get_page(request.GET.get("page"))
        locked = {
            change.edit_id
            for change in page
            if change.is_take_down or not may_make(request, change)
        }
        context = {"page": page, "words": words, "locked_edits": locked}
        return admin_page(request, "admin/history.html", "History of changes", **context)

    def revert(self, request: HttpRequest, edit_id: int) -> HttpResponse:
        """The whole edit, or the one change that `only` names."""
        only = request.GET.get("only")
        changes = [c for c in Change.objects.filter(edit=edit_id) if only in (None, str(c.pk))]
        if not changes or changes[0].is_take_down:
            raise Http404
        if not all(may_make(request, change) for change in changes):
            raise PermissionDenied("Only somebody who may edit these rows can revert them.")
        return confirm(
            request,
            "Revert this change?",
            lambda: revert(changes),
            scope=scope_of(changes),
            back=reverse("admin:actcalc_edit_changelist"),
            undoes=partial(undone_edits, changes, since=edit_id),
        )


def may_make(request: HttpRequest, change: Change) -> bool:
    """Whether this person may make the change, or revert it."""
    if not admin.site.is_registered(change.row_model):  # It is edited on another row's page.
        return request.user.has_perm(change.model.replace(".", ".change_"))
    row_admin: Any = admin.site.get_model_admin(change.row_model)
    return bool(row_admin.may_revert(request, change, _as_it_was(change)))


def scope_of(changes: list[Change]) -> Scope:
    if not any("is_default" in change.changed_fields for change in changes):
        with suppress(ObjectDoesNotExist):
            return _as_it_was(changes[0]).scope()
    return Scope()


def _as_it_was(change: Change) -> ReferenceData:
    pk, fields = change.row_id or None, change.before or change.after
    stored = [{"model": change.model, "pk": pk, "fields": fields}]
    [loaded] = serializers.deserialize("python", stored, ignorenonexistent=True)
    return cast(ReferenceData, loaded.object)
