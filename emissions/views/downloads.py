"""A result to take away: as a spreadsheet, or as a PDF of the printed summary."""

from django.http import HttpRequest, HttpResponse
from django.urls import reverse
from django.views.decorators.http import require_safe

from actcalc.i18n.page_language import printable
from actcalc.output import exports
from actcalc.system import rate_limits
from actcalc.views.printouts import pdf_download
from emissions.results.spreadsheet import report_tables
from emissions.views.result import result_context


@require_safe
def spreadsheet(request: HttpRequest, slug: str, extension: str) -> HttpResponse:
    rate_limits.spend(request, rate_limits.DOWNLOADS)
    context = result_context(request, slug)
    tables = report_tables(context["report"], context["result"].created, context["link"])
    return exports.table_download(context["result"].name or "footprint", extension, *tables)


@require_safe
@printable
def summary_pdf(request: HttpRequest, slug: str) -> HttpResponse:
    context = result_context(request, slug)
    name = context["result"].name or "footprint"
    page_url = reverse("summary", args=[slug]) + context["query"]
    return pdf_download(request, "emissions/summary/page.html", context, name, page_url)
