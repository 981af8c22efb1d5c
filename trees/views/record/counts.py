"""Adding, correcting and removing a count, and attaching its field sheet."""

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _

from actcalc.forms.upload import UploadForm
from actcalc.i18n.formatting import number as in_figures
from actcalc.method.problems import InputError, Problem
from actcalc.method.words import N_
from actcalc.tables.table import Table
from trees import catalogue
from trees.forms.count import CountForm
from trees.forms.measured import FieldSheetForm
from trees.method.measured import Tally, carbon_stock
from trees.models import SavedInput, SurvivalCount
from trees.record import plot_table, wording
from trees.record.access import Access
from trees.uploads import field_sheet
from trees.views.record.guards import for_owner, for_team, posted

NO_LIVING_TREE = N_("No living tree in this sheet could be estimated. Each needs a diameter.")


@for_team
def add(request: HttpRequest, access: Access, number: int) -> HttpResponse:
    planting = get_object_or_404(access.pledge.plantings.first_plantings(), pk=number)
    return _form_page(request, access, SurvivalCount(planting=planting))


@for_owner
def correct(request: HttpRequest, access: Access, number: int) -> HttpResponse:
    return _form_page(request, access, _count(access, number))


@for_owner
def remove(request: HttpRequest, access: Access, number: int) -> HttpResponse:
    count = _count(access, number)
    if request.method != "POST":
        return render(request, "trees/record/remove_count.html", {"access": access, "count": count})
    with access.pledge.changing():
        # Else an older and better count would stand again, as checked by staff.
        access.pledge.plantings.filter(counts=count, checked_at__gte=count.updated).clear_checks()
        count.delete()
        count.planting.copy_latest_count()
    messages.info(request, _("It has been removed."))
    return redirect(access.root)


@for_team
def attach_sheet(request: HttpRequest, access: Access, number: int) -> HttpResponse:
    """Only the owner may replace or remove one."""
    count = _count(access, number)
    access.refuse_unless(access.is_owner or not count.measured_trees)
    if "detach" in request.POST:
        return _store_sheet(request, access, count, None, None)
    form = FieldSheetForm.of(request, layout=field_sheet.LAYOUT)

    def measure(table: Table) -> tuple[field_sheet.FieldSheet, Tally]:
        sheet = field_sheet.read_field_sheet(table, form.units())
        total = carbon_stock(sheet.trees, catalogue.densities(), catalogue.coefficients()).total
        if not total.estimated:
            raise InputError(Problem(("file",), NO_LIVING_TREE))
        return sheet, total

    def preview(table: Table) -> str:
        living = in_figures(measure(table)[1].estimated)
        return _("Living trees measured: %(number)s.") % {"number": living}

    if form.is_bound and (measured := form.read(measure, preview)):
        sheet, total = measured
        return _store_sheet(
            request, access, count, SavedInput.keep("measured", sheet.stored), total
        )
    context = {"access": access, "count": count, "form": form}
    return render(request, "trees/record/sheet_form.html", context)


def _store_sheet(
    request: HttpRequest,
    access: Access,
    count: SurvivalCount,
    sheet: SavedInput | None,
    total: Tally | None,
) -> HttpResponse:
    with access.pledge.changing():
        count = _count(access, count.pk)
        count.sheet = sheet
        count.measured_trees = total.estimated if total else None
        count.kg_per_measured_tree = total.co2_kg / total.estimated if total else None
        count.save()
    messages.info(request, _("The field sheet is saved.") if sheet else _("It has been removed."))
    return redirect(access.root)


def _count(access: Access, number: int) -> SurvivalCount:
    return get_object_or_404(SurvivalCount, planting__pledge=access.pledge, pk=number)


def _form_page(request: HttpRequest, access: Access, count: SurvivalCount) -> HttpResponse:
    form, upload = CountForm(posted(request), count=count), UploadForm(layout=plot_table.LAYOUT)
    if form.is_upload:
        upload = UploadForm.of(request, layout=plot_table.LAYOUT)
        if plots := upload.read(plot_table.read_plots, plot_table.preview):
            form, upload = form.with_plots(plots), UploadForm(layout=plot_table.LAYOUT)
    if "add" in request.POST or "remove" in request.POST:
        form.go_on_typing(adds_a_row="add" in request.POST)
    elif form.is_valid() and not form.is_upload:
        with access.pledge.changing():
            # Checked again, now that nobody else can be correcting the planting.
            planting = get_object_or_404(
                access.pledge.plantings.first_plantings(), pk=count.planting_id
            )
            count = _count(access, count.pk) if count.pk else SurvivalCount()
            count.planting = planting
            form = CountForm(form.data, count=count)
            if form.is_valid():
                found = wording.alive_of(form.save().survival, planting.trees)
                messages.info(request, " ".join([_("The count is saved."), found]))
                return redirect(access.root)
    errors = [*form.listed_errors(), *upload.listed_errors()]
    context = {"access": access, "form": form, "upload": upload, "errors": errors}
    return render(request, "trees/record/count_form.html", context)
