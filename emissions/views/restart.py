""" "Start again": leaves a shared phone clean."""

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods

from actcalc.output import links
from emissions.method.footprint import Kind
from emissions.models import Draft
from emissions.wizard import devices


@require_http_methods(["GET", "POST"])
def start_again(request: HttpRequest, kind: Kind) -> HttpResponse:
    events = Draft.objects.filter(access__device=devices.device_of(request), kind=Kind.EVENT)
    if request.method == "POST" and "sure" not in request.POST and events:
        return redirect(request.path)
    if request.method == "GET":
        if not events:
            return redirect(kind.value)
        # An event may be weeks of work, and afterwards only its private link leads back to it.
        named_links = [
            (d.answers.get("name"), links.absolute(request, d.private_path)) for d in events
        ]
        context = {"kind": kind, "events": named_links}
        return links.keep_private(render(request, "emissions/start_again.html", context))
    messages.info(request, _("Your answers have been cleared from this device."))
    response = redirect(kind.value)
    devices.forget(request, response)
    return response
