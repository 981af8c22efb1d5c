"""The front page, with the way back to what this device has made."""

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe
from django.views.decorators.vary import vary_on_cookie

from emissions.wizard import belongings, devices


@require_safe
@vary_on_cookie
def home(request: HttpRequest) -> HttpResponse:
    device = devices.device_of(request)
    context = {"events": belongings.events_of(device), "results": belongings.results_of(device)}
    response = render(request, "emissions/home.html", context)
    if device:
        response["Cache-Control"] = "no-store"
    return response
