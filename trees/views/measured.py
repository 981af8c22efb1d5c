import threading
from collections.abc import Iterator
from functools import partial
from typing import Any

from django.http import HttpRequest, HttpResponse, QueryDict
from django.shortcuts import get_object_or_404, redirect
from django.template.loader import render_to_string
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods

from actcalc.i18n import formatting
from actcalc.method.problems import Problem
from actcalc.output import exports
from actcalc.output.html_cache import HtmlCache
from actcalc.reference import branding
from actcalc.system import rate_limits
from actcalc.tables.table import Table
from trees.findings.measured import EXAMPLE, measured_findings
from trees.findings.parts import Findings
from trees.forms.measured import FieldSheetForm
from trees.method.measured import Measured
from trees.models import SavedInput
from trees.uploads.field_sheet import LAYOUT, read_field_sheet, settled_units
from trees.views.tool import findings_context, tool_page, unlisted_with_slug

_saved_findings: HtmlCache[str] = HtmlCache()
_working_out = threading.Lock()


@require_http_methods(["GET", "HEAD", "POST"])
@unlisted_with_slug
def measured(request: HttpRequest, slug: str = "") -> HttpResponse:
    form = FieldSheetForm.of(request, layout=LAYOUT)
    if form.is_bound:
        sheet = form.read(
            lambda table: read_field_sheet(table, form.units()), partial(_preview, form)
        )
        if not sheet:
            return tool_page(request, "measured", None, form=form)
        slug = SavedInput.keep("measured", sheet.stored).slug
        return redirect(reverse("saved_measured", args=[slug]) + "#findings")
    if not slug:
        form.initial["pasted"] = _as_cells(EXAMPLE)
        return tool_page(request, "measured", measured_findings(EXAMPLE, []), form=form)
    saved = get_object_or_404(SavedInput.objects.defer("packed"), slug=slug, tool="measured")
    if extension := request.GET.get("export"):
        with rate_limits.heavy_work(request, rate_limits.DOWNLOADS):
            return exports.table_download("measured", extension, *_findings(saved).exports())
    return tool_page(request, "measured", None, form=form, findings_html=_html(request, saved))


def _preview(form: FieldSheetForm, table: Table) -> str:
    settled_units(table, form.units())
    if "height" in table.positions:
        return ""
    return _("No column is read as the height, so heights will be estimated.")


def _html(request: HttpRequest, saved: SavedInput) -> str:
    """A long sheet takes much memory, so readers take turns, and the first works for all."""
    request.GET = QueryDict()  # A campaign's tags make no other page.
    context = findings_context(request, None)

    def render() -> str:
        found = {"findings": _findings(saved), "brand": branding.current()}
        return render_to_string("trees/tools/findings.html", context | found)

    with _working_out:
        return _saved_findings.get(context["link"], render)


def _findings(saved: SavedInput) -> Findings:
    given = saved.given
    notes = [formatting.message(Problem.from_stored(note)) for note in given["notes"]]
    return measured_findings(_taken_from(given["trees"]), notes)


def _taken_from(rows: list[list[Any]]) -> Iterator[Measured]:
    """Empties `rows` and shares their names, so that a long sheet is not in memory twice."""
    names: dict[str, str] = {}
    rows.reverse()
    while rows:
        number, species, *rest = rows.pop()
        yield Measured(number, names.setdefault(species, species), *rest)


def _as_cells(trees: list[Measured]) -> str:
    rows = (f"{tree.species}, {tree.diameter_cm}, {tree.height_m or ''}" for tree in trees)
    return "\n".join(["Species, DBH (cm), Height (m)", *rows])
