"""Checking what the rows of journeys became, and mending them."""

from collections.abc import Iterable, Iterator

from django.contrib import messages
from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils.translation import gettext as _

from emissions.forms.journey_rows import JourneyRowsForm
from emissions.forms.open_questions import OpenQuestionsForm, handle, stop_handle
from emissions.forms.step import Stored, merged
from emissions.method.attendance import head_count
from emissions.method.journey import MAX_PEOPLE, Journey
from emissions.method.journey_lines import distance_km
from emissions.method.places import Found, Place
from emissions.places.routes import stops_of
from emissions.results.journey_wording import way_of
from emissions.views.organiser import for_organiser, needs_host, organiser_page
from emissions.wizard.progress import factors_so_far
from emissions.wizard.runs import Run

LISTS = ("journeys", "listed_journeys")


@for_organiser
def places(request: HttpRequest, run: Run) -> HttpResponse:
    if first := needs_host(request, run, "journeys"):
        return first
    journeys = _journeys(run.answers)
    form = OpenQuestionsForm(request.POST or None, journeys, also=request.GET.get("fix", ""))
    order = sorted(range(len(journeys)), key=lambda at: _needs_least_care(journeys[at]))
    page = Paginator(order, 100).get_page(request.GET.get("page"))
    rows = JourneyRowsForm(request.POST, _rows(run.answers), list(page))
    if all([form.is_valid(), rows.is_valid()]):
        recount = "headcount" in request.POST
        run.update(lambda answers: _settled(answers, form, rows, recount=recount))
        if rows.is_stale:
            messages.info(request, _("Some rows had changed meanwhile. Check their numbers."))
        return redirect(request.path + (f"?page={page.number}" if page.number > 1 else ""))
    return organiser_page(
        request,
        run,
        "emissions/list/places.html",
        form=form,
        errors=[*form.listed_errors(), *rows.listed_errors()],
        people=_on_site(journeys),
        page=page,
        shown=_shown(run, ((at, journeys[at]) for at in page), rows),
    )


def _needs_least_care(journey: Journey) -> tuple[bool, bool]:
    return not journey.has_question, bool(journey.place and journey.place.found is Found.TOWN)


def _settled(
    answers: Stored, form: OpenQuestionsForm, rows: JourneyRowsForm, *, recount: bool
) -> Stored:
    def settle(listed: list[Stored], first: int) -> Iterator[Stored]:
        people = None
        for position, row in enumerate(listed, first):
            before = Journey(**row)
            journey = form.settled(before)
            # A sequel has the head count of the journey that it follows.
            if not before.reading.is_sequel:
                people = rows.head_count(position, row) if journey else 0
            if journey and people != 0:
                journey = journey.model_copy(update={"people": people or journey.people})
                yield journey.model_dump(mode="json", exclude_defaults=True)

    settled, first = answers, 0
    for name in LISTS:
        settled = merged(settled, {name: list(settle(answers.get(name, []), first)) or None})
        first += len(answers.get(name, ()))
    if recount and 1 <= (people := _on_site(_journeys(settled))) <= MAX_PEOPLE:
        settled["participants"] = people
    return settled


def _rows(answers: Stored) -> list[Stored]:
    return [row for name in LISTS for row in answers.get(name, ())]


def _journeys(answers: Stored) -> list[Journey]:
    return [Journey(**row) for row in _rows(answers)]


def _on_site(journeys: list[Journey]) -> int:
    return round(head_count(j for j in journeys if not j.reading.is_online))


def _shown(
    run: Run, journeys: Iterable[tuple[int, Journey]], rows: JourneyRowsForm
) -> Iterator[dict[str, object]]:
    host = Place(**run.answers["host_place"])
    factors = factors_so_far(run.answers, unpublished=True)
    for position, journey in journeys:
        stops = [stop for stop in stops_of(journey) if not stop.match.doubt]
        yield {
            "journey": journey,
            "km": distance_km(journey, host) if journey.is_counted else None,
            "way": way_of(journey, host, factors),
            "handle": handle(journey.origin),
            "stops": [(stop_handle(stop.typed), stop.match.place) for stop in stops],
            "key": rows.keys[position],
            "people": rows[f"people-{rows.keys[position]}"],
        }
