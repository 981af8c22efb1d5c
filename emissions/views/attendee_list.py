"""Uploading a list of attendees."""

from collections import Counter
from functools import partial

from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.views.decorators.http import require_safe

from actcalc.forms.upload import UploadForm
from actcalc.i18n import formatting
from actcalc.method.words import N_, NN_
from actcalc.output import exports
from actcalc.tables.limits import unreadable
from actcalc.tables.table import Table
from emissions.attendee_list import reading
from emissions.attendee_list.alike import Alike
from emissions.attendee_list.attendance import Attendance
from emissions.attendee_list.layout import LAYOUT
from emissions.attendee_list.template import template as list_template
from emissions.attendee_list.unread_counts import note_telling_columns
from emissions.forms.step import Stored
from emissions.method.journey import MAX_ORIGINS, Journey
from emissions.method.places import Place
from emissions.views.organiser import for_organiser, needs_host, organiser_page
from emissions.wizard.runs import Run

TOO_VARIED = N_(
    "The list has %(count)s different journeys, and an event can hold %(most)s. Give towns, not "
    "street addresses."
)
NOBODY = N_("The list adds up to no people.")
COMING = NN_("%(count)s person comes.", "%(count)s people come.")
JOINING = NN_("%(count)s joins online.", "%(count)s join online.")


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
    host = Place(**run.answers["host_place"])
    if journeys := form.read(partial(_take, host=host), _preview):
        run.store({"listed_journeys": journeys})
        return redirect(f"{run.root}places/")
    return organiser_page(request, run, "emissions/list/upload.html", form=form)


def _groups(table: Table) -> dict[Alike, reading.Group]:
    groups = reading.read_groups(table)
    if not 0 < len(groups) <= MAX_ORIGINS:
        raise unreadable(TOO_VARIED if groups else NOBODY, count=len(groups), most=MAX_ORIGINS)
    return groups


def _preview(table: Table) -> str:
    note_telling_columns(table)
    people: Counter[str] = Counter({COMING: 0})
    for alike, group in _groups(table).items():
        people[JOINING if alike.mode == Attendance.ONLINE else COMING] += round(group.people)
    return " ".join(formatting.sentence(text, count=count) for text, count in people.items())


def _take(table: Table, host: Place) -> list[Stored]:
    journeys = [_stored(journey) for journey, _rows in reading.journeys_in(_groups(table), host)]
    if len(journeys) > MAX_ORIGINS:  # A different way home is one more.
        raise unreadable(TOO_VARIED, count=len(journeys), most=MAX_ORIGINS)
    return journeys


def _stored(journey: Journey) -> Stored:
    return journey.model_dump(mode="json", exclude_defaults=True)
