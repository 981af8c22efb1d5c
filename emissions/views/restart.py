""" "Start again": leaves a shared phone clean."""

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods

from actcalc.output import links
from emissions.method.footprint import Kind
from emissions.wizard import belongings, devices


@require_http_methods(["GET", "POST"])
def start_again(request: HttpRequest, kind: Kind | None = None) -> HttpResponse:
    """With no `kind`, it was pressed on the front page."""
    device, afterwards = devices.device_of(request), kind.value if kind else "home"
    events, results = belongings.events_of(device), belongings.results_of(device)
    # An event may be weeks of work, and afterwards only its private link leads back to it.
    asks_first = events or (results and not kind)
    if request.method == "POST" and "sure" not in request.POST and asks_first:
        return redirect(request.path)
    if request.method == "GET":
        if not asks_first:
            return redirect(afterwards)
        context = {"kind": kind, "events": events, "results": results}
        return links.keep_private(render(request, "emissions/start_again.html", context))
    messages.info(request, _("Your answers have been cleared from this device."))
    response = redirect(afterwards)
    devices.forget(request, response)
    return response
