"""Removing for good something that a visitor made, with a line in the history."""

import re
from typing import Any

from django.contrib import admin
from django.contrib.admin.utils import quote, unquote
from django.contrib.auth import get_permission_codename
from django.core.exceptions import PermissionDenied
from django.db import transaction
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.urls import reverse
from django.utils.html import format_html

from actcalc.admin.confirming import WhyForm, admin_page
from actcalc.admin.searching import Hit
from actcalc.i18n import formatting
from actcalc.models import Change, Edit
from actcalc.reference import worker_cache

SLUG_IN_LINK = re.compile(r"(?<![^/])[\w-]{22,32}(?![\w-])", re.ASCII)


class TakeDownAdmin(admin.ModelAdmin[Any]):
    """For a model with a `slug` and `get_absolute_url`. Put it before `ReadOnlyAdmin` in the bases.

    The search takes a pasted link. Whoever has the model's delete permission may take a row down.
    Override `delete_model` for anything that must go with it.
    """

    change_form_template = "admin/visitors_row.html"
    search_fields = ["slug"]
    search_help_text = "Paste its link."
    show_full_result_count = False
    actions = None

    consequence = "Its link stops working."
    """Shown before the take-down is confirmed."""

    def get_search_results(self, request: HttpRequest, queryset: Any, search_term: str) -> Any:
        if slugs := SLUG_IN_LINK.findall(search_term.strip()):
            return queryset.filter(slug__in=slugs), False
        return super().get_search_results(request, self.searched_by_words(queryset), search_term)

    def linked_hits(self, typed: str) -> list[Hit]:
        """For the front page's search."""
        if not hasattr(self.model, "slug"):  # A part of something else.
            return []
        page = f"admin:{self.opts.app_label}_{self.opts.model_name}_change"
        rows = self.model.objects.filter(slug__in=SLUG_IN_LINK.findall(typed))
        return [Hit(str(row), reverse(page, args=[quote(row.pk)])) for row in rows]

    def searched_by_words(self, queryset: Any) -> Any:
        """A large table may narrow this, as no index serves such a search."""
        return queryset

    def page(self, result: Any) -> str:
        return format_html('<a href="{0}">{0}</a>', result.get_absolute_url())

    def history_title(self, row: Any) -> str:
        """Enough to match a complaint, and nothing that the visitor wrote."""
        made = f" of {formatting.day(row.created)}" if hasattr(row, "created") else ""
        return f"{self.opts.verbose_name}{made}, whose link held “{row.slug[:6]}…”"

    def afterwards(self, row: Any) -> str:
        return reverse(f"admin:{self.opts.app_label}_{self.opts.model_name}_changelist")

    def has_delete_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        codename = get_permission_codename("delete", self.opts)
        return request.user.has_perm(f"{self.opts.app_label}.{codename}")

    def delete_view(
        self, request: HttpRequest, object_id: str, extra_context: Any = None
    ) -> HttpResponse:
        """In place of Django's own, whose log would keep the row's name."""
        if not self.has_delete_permission(request):
            raise PermissionDenied
        form = WhyForm(request.POST if request.method == "POST" else None)
        form.fields["why"].help_text = "One line for the history. Do not repeat what it said."
        with transaction.atomic():
            if form.is_valid():
                worker_cache.announce_edit()  # Queues a second click, and empties cached pages.
            if not (row := self.get_object(request, unquote(object_id))):
                raise Http404
            back = self.afterwards(row)
            if form.is_valid():
                self._take_down(request, row, form.cleaned_data["why"])
                return redirect(back)
        return admin_page(
            request,
            "admin/take_down.html",
            f"Take this {self.opts.verbose_name} down?",
            row=row,
            form=form,
            consequence=self.consequence,
            back=back,
        )

    def _take_down(self, request: HttpRequest, row: Any, why: str) -> None:
        edit = Edit.objects.create(who=request.user.get_username(), why=why)
        Change.objects.create(edit=edit, model=self.opts.label_lower, title=self.history_title(row))
        self.delete_model(request, row)
        self.message_user(request, "It has been taken down. The history says who did it, and why.")
