from dataclasses import replace

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods, require_safe

from actcalc.forms.upload import UploadForm
from actcalc.i18n import formatting
from actcalc.method.problems import InputError, Problem
from actcalc.method.words import N_, NN_
from actcalc.output import exports
from actcalc.system import rate_limits
from actcalc.tables.table import Table
from trees.findings.inventory import KOREA, inventory_findings
from trees.forms.inventory import InventoryForm
from trees.method.stands import Inventory, Stand
from trees.models import SavedInput
from trees.uploads.stand_table import LAYOUT, NUMBERS, TEMPLATE, read_stands, years_named
from trees.uploads.stand_units import scale
from trees.views.tool import found_by, tool_page, unlisted_with_slug

OWN_YEARS = N_("The years %(start)s and %(end)s were taken from the table’s headers.")
STAND_COUNT = NN_("It holds %(count)s stand.", "It holds %(count)s stands.")
MAX_TYPED = 40
"""A longer table is changed in the spreadsheet that it came from."""


@require_http_methods(["GET", "HEAD", "POST"])
@unlisted_with_slug
def inventory(request: HttpRequest, slug: str = "") -> HttpResponse:
    shown = (
        Inventory(**get_object_or_404(SavedInput, slug=slug, tool="inventory").given)
        if slug
        else KOREA
    )
    is_long = len(shown.stands) > MAX_TYPED
    upload = (
        UploadForm.of(request, layout=LAYOUT) if _has_table(request) else UploadForm(layout=LAYOUT)
    )
    findings = None
    if request.method == "POST":
        form = InventoryForm(request.POST)
        if "add" in request.POST:
            form.rows["stands"].append({}).take_focus()
        elif sent := _sent(request, form, upload, shown.stands if is_long else ()):
            rate_limits.spend(request, rate_limits.SAVES)
            saved = SavedInput.keep(
                "inventory", sent.model_dump(mode="json", exclude_defaults=True)
            )
            return redirect(reverse("saved_inventory", args=[saved.slug]) + "#findings")
    else:
        form = InventoryForm(initial=shown.model_dump(exclude={"stands"} if is_long else None))
        try:
            findings = inventory_findings(shown)
        except InputError as error:  # Staff have changed the factors since.
            messages.info(request, formatting.message(error.problems[0]))
    return tool_page(
        request,
        "inventory",
        findings,
        form=form,
        upload=upload,
        uploaded_stands=is_long and len(shown.stands),
    )


@require_safe
def template(request: HttpRequest, extension: str) -> HttpResponse:
    return exports.table_download("stands", extension, TEMPLATE)


def _has_table(request: HttpRequest) -> bool:
    return bool(request.FILES or request.POST.get("pasted", "").strip() or request.POST.get("held"))


def _sent(
    request: HttpRequest, form: InventoryForm, upload: UploadForm, uploaded: tuple[Stand, ...]
) -> Inventory | None:
    """A table takes the place of the typed stands."""
    if not form.is_valid():
        return None
    if upload.is_bound:
        return upload.read(lambda table: _from_table(request, form, table), _preview)
    stands = form.rows["stands"].answers() or uploaded
    if not stands:
        form.add_error(None, _("Add a stand, or upload a table."))
    return (
        form.answers(stands)
        if found_by(form, lambda: inventory_findings(form.answers(stands)))
        else None
    )


def _preview(table: Table) -> str:
    for name in NUMBERS:
        scale(table, name)  # An unknown unit is a question.
    return formatting.sentence(STAND_COUNT, count=sum(1 for _row in table))


def _from_table(request: HttpRequest, form: InventoryForm, table: Table) -> Inventory:
    by_row = read_stands(table)
    sent, rows = form.answers(tuple(by_row.values())), list(by_row)
    if (dated := sent.model_copy(update=years_named(table))) != sent:
        sent = dated
        table.note(OWN_YEARS, start=str(sent.start_year), end=str(sent.end_year))

    def at_its_row(problem: Problem) -> Problem:
        match problem.path:
            case ("stands", int(index), str(name)):
                return replace(problem, path=("file", rows[index], table.header(name)))
        return problem

    try:
        inventory_findings(sent)
    except InputError as error:
        raise InputError(*map(at_its_row, error.problems[:20])) from None
    for note in table.all_notes()[:5]:
        messages.info(request, formatting.message(note))
    return sent
