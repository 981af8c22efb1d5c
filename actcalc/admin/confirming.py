"""The page that shows what an act would do, and does it only when that is confirmed."""

from collections.abc import Callable, Mapping
from typing import Any

from django import forms
from django.contrib import admin, messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.template.response import TemplateResponse

from actcalc.forms.fields import LineField
from actcalc.i18n import formatting
from actcalc.method.problems import InputError
from actcalc.models import Change, Scope
from actcalc.moved import renamed_arguments
from actcalc.staff import safeguards
from actcalc.staff.safeguards import DryRun


def why_field() -> forms.Field:
    return LineField(
        label="Why?",
        help_text="One line for the history, such as “New figure from the 2026 inventory”.",
        max_length=300,
        widget=forms.TextInput({"class": "vTextField"}),
    )


@renamed_arguments(rehearsal="dry_run")
def is_confirmed(sent: Mapping[str, Any], dry_run: DryRun) -> bool:
    """A far value needs its own tick, besides the button, and so does undoing another edit."""
    needed = {"shown": True, "far_is_meant": dry_run.far_values, "undo_is_meant": dry_run.undone}
    return all(sent.get(name) == dry_run.digest for name, is_needed in needed.items() if is_needed)


class WhyForm(forms.Form):
    why = why_field()


def admin_page(request: HttpRequest, template: str, title: str, **context: Any) -> HttpResponse:
    return TemplateResponse(
        request, template, admin.site.each_context(request) | {"title": title} | context
    )


def confirm(
    request: HttpRequest,
    title: str,
    action: Callable[[], object],
    *,
    scope: Scope,
    back: str,
    done: str = "",
    carry: Mapping[str, str] | None = None,
    undoes: Callable[[list[Change]], list[str]] | None = None,
    why: str = "",
) -> HttpResponse:
    """`carry` holds the hidden fields that the view needs to build `action` again.

    `undoes` names the other edits that the changes would undo, and `why` suggests a reason.
    """
    dry_run = safeguards.try_out(action, scope)
    dry_run.undone = undoes(dry_run.changes) if undoes else []
    form = WhyForm(request.POST if "shown" in request.POST else None, initial={"why": why})
    problems = dry_run.problems
    if form.is_valid() and not problems and is_confirmed(request.POST, dry_run):
        try:
            changes = safeguards.commit(
                action, request.user.get_username(), form.cleaned_data["why"]
            )
        except InputError as error:
            problems = error.problems
        else:
            messages.success(
                request, f"Done. Rows changed: {len(changes)}. The history can revert it."
            )
            return redirect(done or back)
    return admin_page(
        request,
        "admin/confirm.html",
        title,
        form=form,
        dry_run=dry_run,
        objections=[formatting.message(problem) for problem in problems],
        is_stale=form.is_bound and request.POST["shown"] != dry_run.digest,
        lacks_tick=form.is_bound and not is_confirmed(request.POST, dry_run),
        back=back,
        carry=carry or {},
    )
