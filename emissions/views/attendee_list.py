"""Uploading a list of attendees, and checking what its rows became."""

from collections.abc import Iterable, Iterator

from django.contrib import messages
from django.core.paginator import Paginator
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
from emissions.forms.open_questions import OpenQuestionsForm, handle
from emissions.forms.step import Stored, merged
from emissions.method.attendance import head_count
from emissions.method.journey import MAX_ORIGINS, MAX_PEOPLE, Journey
from emissions.method.journey_lines import distance_km, mode_for
from emissions.method.places import Found, Place
from emissions.views.organiser import for_organiser, needs_host, organiser_page
from emissions.wizard.progress import factors_so_far
from emissions.wizard.runs import Run

LISTS = ("journeys", "listed_journeys")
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


@for_organiser
def places(request: HttpRequest, run: Run) -> HttpResponse:
    if first := needs_host(request, run, "journeys"):
        return first
    journeys = _journeys(run.answers)
    form = OpenQuestionsForm(request.POST or None, journeys, also=request.GET.get("fix", ""))
    if form.is_valid():
        run.update(lambda answers: _settled(answers, form, recount="headcount" in request.POST))
        return redirect(request.path)
    # What most needs a second look comes first.
    journeys.sort(key=lambda j: (not j.has_question, bool(j.place and j.place.found is Found.TOWN)))
    page = Paginator(journeys, 100).get_page(request.GET.get("page"))
    context = {"form": form, "people": _on_site(journeys), "page": page, "shown": _shown(run, page)}
    return organiser_page(request, run, "emissions/list/places.html", **context)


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


def _settled(answers: Stored, form: OpenQuestionsForm, *, recount: bool) -> Stored:
    def settle(rows: list[Stored]) -> list[Stored] | None:
        journeys = (form.settled(Journey(**row)) for row in rows)
        return [_stored(journey) for journey in journeys if journey] or None

    settled = merged(answers, {name: settle(answers.get(name, [])) for name in LISTS})
    if recount and 1 <= (people := _on_site(_journeys(settled))) <= MAX_PEOPLE:
        settled["participants"] = people
    return settled


def _journeys(answers: Stored) -> list[Journey]:
    return [Journey(**row) for name in LISTS for row in answers.get(name, ())]


def _on_site(journeys: list[Journey]) -> int:
    return round(head_count(j for j in journeys if not j.reading.is_online))


def _stored(journey: Journey) -> Stored:
    return journey.model_dump(mode="json", exclude_defaults=True)


def _shown(run: Run, journeys: Iterable[Journey]) -> Iterator[dict[str, object]]:
    host, factors = (
        Place(**run.answers["host_place"]),
        factors_so_far(run.answers, unpublished=True),
    )
    for journey in journeys:
        km = distance_km(journey, host) if journey.is_counted else None
        mode = None if km is None else journey.mode or mode_for(km, factors)
        yield {"journey": journey, "km": km, "mode": mode, "handle": handle(journey.origin)}
