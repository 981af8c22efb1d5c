"""Upload a table, see the differences, confirm."""

from collections.abc import Callable
from functools import partial

from django.contrib import messages
from django.core import signing
from django.core.exceptions import BadRequest
from django.http import HttpRequest, HttpResponse

from actcalc.admin.confirming import admin_page, confirm
from actcalc.forms.upload import UploadForm
from actcalc.i18n import formatting
from actcalc.models import Scope
from actcalc.staff.importing import Cells, read_cells
from actcalc.tables.columns import Layout
from actcalc.tables.table import Table


def import_page(
    request: HttpRequest,
    title: str,
    help_text: str,
    layout: Layout,
    apply: Callable[[list[Cells]], None],
    *,
    scope: Scope,
    back: str,
) -> HttpResponse:
    if "rows" in request.POST:
        try:
            rows = signing.loads(request.POST["rows"], salt=request.path)
        except signing.BadSignature:
            raise BadRequest from None
    else:
        form = UploadForm.of(request, layout=layout)
        if not (rows := form.read(partial(_read, request))):
            return admin_page(
                request, "admin/import.html", title, form=form, help_text=help_text, back=back
            )
    carry = {"rows": signing.dumps(rows, salt=request.path, compress=True)}
    return confirm(request, title, lambda: apply(rows), scope=scope, back=back, carry=carry)


def _read(request: HttpRequest, table: Table) -> list[Cells]:
    rows = read_cells(table)
    for note in table.all_notes():
        messages.warning(request, formatting.message(note))
    return rows
