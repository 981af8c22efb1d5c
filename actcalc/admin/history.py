from functools import partial
from typing import Any

from django.contrib import admin
from django.core import serializers
from django.core.exceptions import ObjectDoesNotExist, PermissionDenied
from django.core.paginator import Paginator
from django.db.models import Q
from django.http import Http404, HttpRequest, HttpResponse
from django.urls import path, reverse

from actcalc.admin.confirming import admin_page, confirm
from actcalc.admin.guarded import ReadOnlyAdmin
from actcalc.models import Change, Edit, Scope
from actcalc.staff.reverting import revert


@admin.register(Edit)
class HistoryAdmin(ReadOnlyAdmin):
    def get_urls(self) -> list[Any]:
        view = self.admin_site.admin_view(self.revert)
        return [path("<int:edit_id>/revert/", view, name="revert"), *super().get_urls()]

    def changelist_view(self, request: HttpRequest, extra_context: Any = None) -> HttpResponse:
        if not self.has_view_permission(request):
            raise PermissionDenied
        changes = Change.objects.select_related("edit").order_by("-edit_id", "pk")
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
        return admin_page(
            request, "admin/history.html", "History of changes", page=page, words=words
        )

    def revert(self, request: HttpRequest, edit_id: int) -> HttpResponse:
        """The whole edit, or the one change that `only` names."""
        only = request.GET.get("only")
        changes = [c for c in Change.objects.filter(edit=edit_id) if only in (None, str(c.pk))]
        if not changes or changes[0].is_take_down:
            raise Http404
        rows = [_as_it_was(change) for change in changes]
        if not all(map(partial(_may_revert, request), changes, rows)):
            raise PermissionDenied("Only somebody who may edit these rows can revert them.")
        try:
            scope = (
                Scope()
                if any("is_default" in c.changed_fields for c in changes)
                else rows[0].scope()
            )
        except ObjectDoesNotExist:
            scope = Scope()
        back = reverse("admin:actcalc_edit_changelist")
        return confirm(
            request, "Revert this change?", lambda: revert(changes), scope=scope, back=back
        )


def _as_it_was(change: Change) -> Any:
    stored = [{"model": change.model, "pk": change.row_id, "fields": change.before or change.after}]
    return next(serializers.deserialize("python", stored, ignorenonexistent=True)).object


def _may_revert(request: HttpRequest, change: Change, row: Any) -> bool:
    if not admin.site.is_registered(change.row_model):  # It is edited on another row's page.
        return request.user.has_perm(change.model.replace(".", ".change_"))
    row_admin: Any = admin.site.get_model_admin(change.row_model)
    return bool(row_admin.may_revert(request, change, row))
