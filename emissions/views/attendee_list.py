"""Uploading a list of attendees."""

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils.translation import gettext as _
from django.views.decorators.http import require_safe

from actcalc.forms.upload import UploadForm
from actcalc.i18n import formatting
from actcalc.method.words import N_
from actcalc.output import exports
from actcalc.tables.finding import ColumnQuestionError
from actcalc.tables.limits import unreadable
from actcalc.tables.table import Table
from emissions.attendee_list import reading
from emissions.attendee_list.layout import LAYOUT
from emissions.attendee_list.template import template as list_template
from emissions.attendee_list.unread_counts import doubt_about_counts
from emissions.forms.step import Stored
from emissions.method.journey import MAX_ORIGINS, Journey
from emissions.views.organiser import for_organiser, needs_host, organiser_page
from emissions.wizard.runs import Run

TOO_VARIED = N_(
    "The list has %(count)s different journeys, and an event can hold %(most)s. Give towns, not "
    "street addresses."
)
NOBODY = N_("The list adds up to no people.")


@require_safe
def template(request: HttpRequest, extension: str) -> HttpResponse:
    return exports.table_download("attendees", extension, list_template())


@for_organiser
def upload(request: HttpRequest, run: Run) -> HttpResponse:
    if first := needs_host(request, run, "journeys"):
        return first
    if "discard" in request.POST:
        run.store({"listed_journeys": None})
        return redirect(f"{run.root}journeys/")
    form = UploadForm.of(request, layout=LAYOUT)
    if read := form.read(lambda table: _take(table, is_answer=form.is_answer)):
        run.store({"listed_journeys": read[0]})
        for note in read[1]:
            messages.info(request, note)
        return redirect(f"{run.root}places/")
    return organiser_page(request, run, "emissions/list/upload.html", form=form)


def _take(table: Table, *, is_answer: bool) -> tuple[list[Stored], list[str]]:
    if not is_answer and (doubt := doubt_about_counts(table)):
        raise ColumnQuestionError(table, doubt[0], **doubt[1])
    groups = reading.read_groups(table)
    if not 0 < len(groups) <= MAX_ORIGINS:
        raise unreadable(TOO_VARIED if groups else NOBODY, count=len(groups), most=MAX_ORIGINS)
    journeys = [_stored(journey) for journey, _rows in reading.journeys_in(groups)]
    table.note_unread_columns()
    used = ", ".join(table.header(name)[:30] for name in table.positions if table.header(name))
    read = [_("Read these columns, and kept no others: %(used)s.") % {"used": used}] if used else []
    return journeys, [*read, *map(formatting.message, table.notes[:5])]


def _stored(journey: Journey) -> Stored:
    return journey.model_dump(mode="json", exclude_defaults=True)
