"""The admin for reference data: a reason, a preview, no overwriting unseen, and a history."""

import copy
from collections.abc import Callable, Iterator
from typing import Any
from urllib.parse import urlencode

from django import forms
from django.contrib import admin
from django.contrib.admin.utils import flatten, flatten_fieldsets
from django.contrib.admin.widgets import RelatedFieldWidgetWrapper
from django.core.exceptions import PermissionDenied
from django.db import models, transaction
from django.db.models import Q
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.urls import URLPattern, path, reverse

from actcalc.admin.confirming import confirm, is_confirmed, why_field
from actcalc.admin.local_texts import LocalTextsForm, LocalTextsFormField
from actcalc.admin.searching import Hit
from actcalc.forms.fields import NumberField
from actcalc.i18n import formatting
from actcalc.models import Change
from actcalc.models.local_texts import LocalTextsField
from actcalc.reference import worker_cache
from actcalc.staff import reverting, safeguards
from actcalc.staff.queries import Query
from actcalc.staff.recording import recording
from actcalc.staff.safeguards import DryRun

REASON: Any = ("For the history", {"fields": ["why", "version"]})


class StaffFields(admin.options.BaseModelAdmin[Any]):
    """Plain fields, whose numbers are read like anybody's: 0,5 is a half."""

    formfield_overrides = {
        models.TextField: {"widget": forms.Textarea({"rows": 2, "class": "vLargeTextField"})}
    }

    def formfield_for_dbfield(self, db_field: Any, request: HttpRequest, **options: Any) -> Any:
        if isinstance(db_field, LocalTextsField):
            return LocalTextsFormField.of(db_field)
        if isinstance(db_field, models.URLField):
            options["assume_scheme"] = "https"
        field = super().formfield_for_dbfield(db_field, request, **options)
        if field and isinstance(field.widget, RelatedFieldWidgetWrapper):
            field.widget = field.widget.widget  # Its pop-ups would lead round the previews.
        if not field or not isinstance(db_field, models.FloatField):
            return field
        return NumberField(
            label=field.label,
            help_text=field.help_text,
            required=field.required,
            initial=field.initial,
            ge=-1e15,
            le=1e15,
        )


class GuardedForm(LocalTextsForm):
    why = why_field()
    version = forms.CharField(widget=forms.HiddenInput, required=False)

    dry_run: DryRun | None = None
    """Set while the form waits for its effects to be confirmed."""
    tried: DryRun
    """Set once the fields are valid."""
    is_always_previewed = False

    def __init__(self, *args: Any, **options: Any) -> None:
        super().__init__(*args, **options)
        if not self.instance._state.adding:
            self.initial["version"] = self.instance.version()

    def clean(self) -> dict[str, Any]:
        if not self.instance._state.adding and self.data.get("version") != self.initial["version"]:
            self.data = self.data.copy()  # type: ignore[attr-defined]
            self.data["version"] = self.initial["version"]
            self.add_error(None, self._conflict())
        return super().clean() or self.cleaned_data

    def is_valid(self) -> bool:
        if not super().is_valid():
            return False
        self.adjust(self.instance)
        trial = copy.deepcopy(self.instance)
        dry_run = self.tried = safeguards.try_out(lambda: self.store(trial), trial.scope())
        for problem in dry_run.problems:
            self.add_error(None, formatting.message(problem))
        is_new = self.instance._state.adding
        has_value = set(self.changed_data) & set(getattr(self.instance, "value_fields", ()))
        needs_preview = dry_run.moves_anything or (has_value and not is_new)
        is_settled = dry_run.problems or is_confirmed(self.data, dry_run)
        if (needs_preview or self.is_always_previewed) and not is_settled:
            self.dry_run = dry_run
        return not (self.errors or self.dry_run)

    def adjust(self, row: Any) -> None:
        """What follows from the typed fields, before the row is tried and saved."""

    def store(self, row: Any) -> None:
        row.save()

    def _conflict(self) -> str:
        meta, pk = self.instance._meta, self.instance.pk
        concerning = Q(model=meta.label_lower, row_id=pk)
        for link in map(meta.get_field, self.instance.edited_with):
            if link.one_to_many:
                owned = Q(**{f"before__{link.field.name}": pk}) | Q(
                    **{f"after__{link.field.name}": pk}
                )
                concerning |= owned & Q(model=link.related_model._meta.label_lower)
        last = Change.objects.filter(concerning).last()
        who = f"{last.edit.who} (“{last.edit.why}”)" if last else "Somebody"
        differing = [
            name for name in self.changed_data if name in self.initial and name != "version"
        ]
        stored = "; ".join(f"{self[name].label} “{self._stored_text(name)}”" for name in differing)
        return (
            f"Not saved. {who} changed this while you had it open. "
            + (f"It now reads: {stored}. " if stored else "")
            + "Your entries are kept below. Saving again puts all of them in place of what is "
            "stored, so first copy in any of your colleague’s that should stay."
        )

    def _stored_text(self, name: str) -> str:
        stored = self.initial[name]
        return ", ".join(stored.values()) if isinstance(stored, dict) else str(stored)


class ReadOnlyAdmin(admin.ModelAdmin[Any]):
    def has_add_permission(self, request: HttpRequest) -> bool:
        return False

    def has_change_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return False

    def has_delete_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return False


class GuardedAdmin(StaffFields, admin.ModelAdmin[Any]):
    form = GuardedForm
    change_form_template = "admin/guarded_form.html"
    actions = None
    leads_search = False
    """Whether its rows come first on the search page."""

    def get_fieldsets(self, request: HttpRequest, obj: Any = None) -> Any:
        return self.with_reason(request, obj, super().get_fieldsets(request, obj))

    def with_reason(self, request: HttpRequest, obj: Any, fieldsets: Any) -> Any:
        """Somebody who may only look gets the stored fields alone."""
        if not obj or self.has_change_permission(request, obj):
            has_reason = "why" in flatten_fieldsets(fieldsets)
            return fieldsets if has_reason else [*fieldsets, REASON]
        fields = self.model._meta.get_fields()
        stored = {field.name for field in fields if not isinstance(field, LocalTextsField)}
        stored |= set(self.get_readonly_fields(request, obj))
        kept = (
            (title, [n for n in flatten(part["fields"]) if n in stored])
            for title, part in fieldsets
        )
        return [(title, {"fields": names}) for title, names in kept if names]

    def changeform_view(self, request: HttpRequest, *args: Any, **options: Any) -> HttpResponse:
        if request.method != "POST":
            return super().changeform_view(request, *args, **options)
        with transaction.atomic(), recording() as recorder:
            worker_cache.announce_edit()  # Queues behind any other edit, before the row is read.
            response = super().changeform_view(request, *args, **options)
            recorder.save(
                request.user.get_username(), " ".join(request.POST.get("why", "").split())
            )
        return response

    def delete_view(
        self, request: HttpRequest, object_id: str, extra_context: Any = None
    ) -> HttpResponse:
        row = self.row_or_404(request, object_id)
        if not self.has_delete_permission(request, row):
            raise PermissionDenied
        return confirm(
            request,
            f"Remove {row}?",
            lambda: reverting.remove(copy.deepcopy(row)),
            scope=row.scope(),
            back=self.url("change", row.pk),
            done=self.url("changelist"),
        )

    def history_view(
        self, request: HttpRequest, object_id: str, extra_context: Any = None
    ) -> HttpResponse:
        row = urlencode({"row": f"{self.model._meta.label_lower}:{object_id}"})
        return redirect(f"{reverse('admin:actcalc_edit_changelist')}?{row}")

    def may_revert(self, request: HttpRequest, change: Change, row: Any) -> bool:
        return self.has_change_permission(request)

    def save_model(self, request: HttpRequest, obj: Any, form: Any, change: bool) -> None:
        form.store(obj)

    def search_hits(self, request: HttpRequest, query: Query) -> Iterator[Hit]:
        """For the front page's search. With a country named, only that country's rows."""
        rows = self.model.objects.select_related()
        if not hasattr(self.model, "country"):
            query = query.as_a_name()
        elif query.country:
            rows = rows.filter(country=query.country)
        for row in rows:
            if query.matches(self.opts.verbose_name, *self.search_words(row)):
                yield Hit(str(row), self.url("change", row.pk), self.search_detail(row))

    def search_words(self, row: Any) -> list[str]:
        return [str(row)]

    def search_detail(self, row: Any) -> str:
        return formatting.quantity(row.value, row.unit, 10) if hasattr(row, "unit") else ""

    def row_or_404(self, request: HttpRequest, object_id: str) -> Any:
        if not self.has_view_permission(request):
            raise PermissionDenied
        if row := self.get_object(request, object_id):
            return row
        raise Http404

    def url(self, page: str, *args: Any) -> str:
        return reverse(f"admin:{self.opts.app_label}_{self.opts.model_name}_{page}", args=args)

    def page(self, route: str, view: Callable[..., HttpResponse]) -> URLPattern:
        """One more page of this model's admin, named after its view."""
        name = f"{self.opts.app_label}_{self.opts.model_name}_{view.__name__}"
        return path(route, self.admin_site.admin_view(view), name=name)
