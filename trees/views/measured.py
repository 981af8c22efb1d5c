from itertools import starmap

from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect
from django.urls import reverse
from django.views.decorators.http import require_http_methods

from actcalc.i18n import formatting
from trees.findings.measured import EXAMPLE, measured_findings
from trees.forms.measured import FieldSheetForm
from trees.method.measured import Measured
from trees.models import SavedInput
from trees.uploads.field_sheet import LAYOUT, read_field_sheet
from trees.views.tool import tool_page, unlisted_with_slug


@require_http_methods(["GET", "HEAD", "POST"])
@unlisted_with_slug
def measured(request: HttpRequest, slug: str = "") -> HttpResponse:
    form = FieldSheetForm.of(request, layout=LAYOUT)
    if form.is_bound:
        if not (sheet := form.read(lambda table: read_field_sheet(table, form.units()))):
            return tool_page(request, "measured", None, form=form)
        given = {"trees": sheet.trees, "notes": [formatting.message(note) for note in sheet.notes]}
        return redirect(
            reverse("saved_measured", args=[SavedInput.keep("measured", given).slug]) + "#findings"
        )
    if not slug:
        form.initial["pasted"] = _as_cells(EXAMPLE)
        return tool_page(request, "measured", measured_findings(EXAMPLE, []), form=form)
    given = get_object_or_404(SavedInput, slug=slug, tool="measured").given
    findings = measured_findings(starmap(Measured, given["trees"]), given["notes"])
    return tool_page(request, "measured", findings, form=form)


def _as_cells(trees: list[Measured]) -> str:
    rows = (f"{tree.species}, {tree.diameter_cm}, {tree.height_m or ''}" for tree in trees)
    return "\n".join(["Species, DBH (cm), Height (m)", *rows])
