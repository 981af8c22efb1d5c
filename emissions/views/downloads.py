"""A result to take away: as a spreadsheet, or as a PDF of the printed summary."""

import base64
import logging

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.template.loader import render_to_string
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.http import require_safe

from actcalc.output import exports, pdf
from actcalc.reference import branding
from actcalc.system import folders, rate_limits
from actcalc.system.isolation import IsolatedError
from emissions.results.spreadsheet import report_tables
from emissions.views.result import result_context

STATIC = folders.ASSETS / "static"


@require_safe
def spreadsheet(request: HttpRequest, slug: str, extension: str) -> HttpResponse:
    rate_limits.spend(request, rate_limits.DOWNLOADS)
    context = result_context(request, slug)
    tables = report_tables(context["report"], context["result"].created, context["link"])
    return exports.table_download(context["result"].name or "footprint", extension, *tables)


@require_safe
def summary_pdf(request: HttpRequest, slug: str) -> HttpResponse:
    context = result_context(request, slug)
    if pdf.is_available():
        page = render_to_string("emissions/summary/page.html", context | {"logo": _logo()}, request)
        try:
            with rate_limits.heavy_work(request, rate_limits.PDFS):
                content = pdf.render(page, str(STATIC / "css/summary.css"))
            return exports.download(context["result"].name or "footprint", "pdf", content)
        except IsolatedError as error:
            logging.getLogger(__name__).error("No PDF was made: %s", error)
    messages.info(request, _("We cannot make the PDF here. Press Print, and choose “Save as PDF”."))
    return redirect(reverse("summary", args=[slug]) + context["query"])


def _logo() -> str:
    brand = branding.current()
    picture = brand.logo or (STATIC / "img/mark.svg").read_bytes()
    return f"data:{brand.logo_type or 'image/svg+xml'};base64,{base64.b64encode(picture).decode()}"
