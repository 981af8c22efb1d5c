"""What the pages beside the event wizard share."""

from collections.abc import Callable
from functools import wraps

from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render

from emissions.method.footprint import Kind
from emissions.views.wizard import not_on_this_device, waiting_for_places, wizard_context
from emissions.wizard import progress, runs
from emissions.wizard.devices import remembers_device
from emissions.wizard.runs import Run


def for_organiser(view: Callable[[HttpRequest, Run], HttpResponse]) -> Callable[..., HttpResponse]:
    @remembers_device
    @wraps(view)
    def opened(request: HttpRequest, name: str) -> HttpResponse:
        run = Run.open(request, Kind.EVENT, name)
        return view(request, run) if run.draft else not_on_this_device(request, Kind.EVENT)

    return opened


def needs_host(request: HttpRequest, run: Run, step: str) -> HttpResponse | None:
    """The page to show first, if the host or the place index is still missing."""
    if "host_place" not in run.answers:
        return redirect(f"{run.root}{step}/")
    return waiting_for_places(request)


def organiser_page(
    request: HttpRequest, run: Run, template: str, **context: object
) -> HttpResponse:
    so_far = progress.assess(Kind.EVENT, run.answers, unpublished=runs.may_try_unpublished(request))
    return render(
        request,
        template,
        wizard_context(run, run.wizard.extras[0]) | {"progress": so_far} | context,
    )
