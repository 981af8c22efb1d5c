"""Failures, as a page for people and as JSON for programs."""

from django.core.exceptions import RequestDataTooBig, TooManyFieldsSent
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import render
from django.utils.translation import gettext as _

from actcalc.i18n.formatting import sentence
from actcalc.method.figures import MissingFigureError
from actcalc.method.words import NN_
from actcalc.system.rate_limits import TooFastError

WAIT = NN_(
    "Wait a second, then reload this page. Nothing that you saved is lost.",
    "Wait %(count)s seconds, then reload this page. Nothing that you saved is lost.",
)


def failure(request: HttpRequest, status: int, title: str, advice: str) -> HttpResponse:
    if request.path.startswith("/api/"):
        return JsonResponse({"detail": f"{title}. {advice}"}, status=status)
    context = {"status": status, "title": title, "advice": advice}
    return render(request, "actcalc/error.html", context, status=status)


def bad_request(request: HttpRequest, exception: Exception) -> HttpResponse:
    if isinstance(exception, RequestDataTooBig | TooManyFieldsSent):
        return too_large(request)
    return failure(request, 400, _("We could not read that request"), _("Go back and try again."))


def too_large(request: HttpRequest) -> HttpResponse:
    advice = _("A file can be 20 MB, and anything else 2.5 MB. Go back and send less.")
    return failure(request, 413, _("That was too much to send at once"), advice)


def forbidden(request: HttpRequest, exception: Exception) -> HttpResponse:
    advice = str(exception) or _("You do not have the right to do this.")
    return failure(request, 403, _("This is not yours to change"), advice)


def stale_form(request: HttpRequest, reason: str = "") -> HttpResponse:
    advice = _("Allow cookies for this site, then go back, reload the page and send it again.")
    return failure(request, 403, _("That form could not be checked"), advice)


def not_found(request: HttpRequest, exception: Exception) -> HttpResponse:
    advice = _("Check the address. If it was a saved result, its owner may have deleted it.")
    return failure(request, 404, _("There is nothing here"), advice)


def server_error(request: HttpRequest) -> HttpResponse:
    advice = _("What you saved before is safe. Try again in a minute.")
    return failure(request, 500, _("Something went wrong on our side"), advice)


def missing_figure(request: HttpRequest, error: MissingFigureError) -> HttpResponse:
    advice = _("The calculator needs “%(key)s”, and this site has no value for it. Tell its staff.")
    return failure(request, 503, _("A factor is missing"), advice % {"key": error.key})


def too_fast(request: HttpRequest, error: TooFastError) -> HttpResponse:
    title = _("That was too much in a short time")
    response = failure(request, 429, title, sentence(WAIT, count=error.wait_seconds))
    response["Retry-After"] = error.wait_seconds
    return response


def database_down(request: HttpRequest) -> HttpResponse:
    advice = _("What you saved before is safe. Reload this page in a minute to send it again.")
    response = failure(request, 503, _("We cannot reach our records just now"), advice)
    response["Retry-After"] = 60
    return response


def locked_out(request: HttpRequest, *args: object) -> HttpResponse:
    advice = _("Too many wrong passwords were tried. Wait 15 minutes.")
    return failure(request, 429, _("Signing in is locked"), advice)
