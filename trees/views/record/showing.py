"""The record as a page, on paper, and as files."""

from typing import Any

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, render

from actcalc.i18n.page_language import printable
from actcalc.output import exports, links, pdf
from actcalc.system import rate_limits
from actcalc.views.printouts import pdf_download
from trees.record import geojson, reminders, wording
from trees.record.access import Access
from trees.record.reading import Record
from trees.record.spreadsheet import record_tables
from trees.views.record.guards import for_readers, for_team

REPORT = "trees/record/report.html"
REPORT_ROWS, TALLY_ROWS = 5, 12
"""What fits on one page."""


@for_readers
def record(request: HttpRequest, access: Access) -> HttpResponse:
    page = "field" if access.is_field_team else "page"
    context = {"access": access, "record": Record(access.pledge, with_photos=True)}
    return render(request, f"trees/record/{page}.html", context)


@for_readers
@printable
def report(request: HttpRequest, access: Access) -> HttpResponse:
    return render(request, REPORT, _report_context(request, access))


@for_readers
@printable
def report_pdf(request: HttpRequest, access: Access) -> HttpResponse:
    context, name = _report_context(request, access), wording.title(access.pledge)
    return pdf_download(request, REPORT, context, name, f"{access.root}report/")


def _report_context(request: HttpRequest, access: Access) -> dict[str, Any]:
    """It is for the sponsor, so its link and its positions are a reader's."""
    record = Record(access.pledge, with_photos=True)
    shown = (entry for entry in record.entries[::-1] if access.sees_photos_of(entry))
    return {
        "access": Access(access.pledge),
        "record": record,
        "newest": record.plantings[::-1][:REPORT_ROWS],
        "photos": [photo for entry in shown for photo in entry.photos.all()][:3],
        "link": links.absolute(request, access.pledge.get_absolute_url()),
        "back": access.root,
        "has_pdf": pdf.is_available(),
    }


@for_readers
def download(request: HttpRequest, access: Access, extension: str) -> HttpResponse:
    rate_limits.spend(request, rate_limits.DOWNLOADS)
    record, name = Record(access.pledge), wording.title(access.pledge)
    if extension == "geojson":
        features = [geojson.feature(entry, access.position_of(entry)) for entry in record.entries]
        content = geojson.PlantingCollection(features=features).model_dump_json()
        return exports.download(name, extension, content.encode())
    link = links.absolute(request, access.pledge.get_absolute_url())
    return exports.table_download(name, extension, *record_tables(record, access, link))


@for_team
def calendar(request: HttpRequest, access: Access) -> HttpResponse:
    rate_limits.spend(request, rate_limits.DOWNLOADS)
    content = reminders.calendar_file(Record(access.pledge), links.absolute(request, access.root))
    return exports.download(wording.title(access.pledge), "ics", content)


@for_team
@printable
def tally_sheet(request: HttpRequest, access: Access, number: int) -> HttpResponse:
    planting = get_object_or_404(access.pledge.plantings.first_plantings(), pk=number)
    context = {
        "access": access,
        "planting": planting,
        "rows": range(1, TALLY_ROWS + 1),
        "link": links.absolute(request, f"{access.pledge.field_path}plantings/{number}/count/"),
    }
    return render(request, "trees/record/tally.html", context)


@for_readers
def photo(request: HttpRequest, access: Access, token: str) -> HttpResponse:
    found = get_object_or_404(access.pledge.photos, token=token)
    if not (access.sees_photos_of(found.planting) or request.user.has_perm("trees.view_photo")):
        raise Http404
    return HttpResponse(bytes(found.jpeg), "image/jpeg")
