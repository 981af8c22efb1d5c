"""What only the owner of a result or an event may do."""

from django.contrib import messages
from django.core.exceptions import BadRequest, PermissionDenied
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from actcalc.output import links
from actcalc.system import rate_limits
from emissions.forms.journeys import SurveyUseForm
from emissions.forms.step import merged
from emissions.method.footprint import Kind
from emissions.models import Draft, Result, ResultAccess
from emissions.results import pledging, reports
from emissions.results.saving import save_report
from emissions.views.organiser import for_organiser
from emissions.wizard import devices
from emissions.wizard.devices import remembers_device
from emissions.wizard.runs import Run
from trees.forms.plan import PlanForm

COOKIE_SENT = "cookie-sent"


@require_safe
def private_result(request: HttpRequest, key: str) -> HttpResponse:
    """A private link lets the device in and moves on, so that it never stays in the address bar."""
    result = get_object_or_404(Result, key=key)
    if not (device := devices.device_of(request)):
        return _send_cookie_first(request, result)
    rate_limits.spend(request, rate_limits.DRAFTS)
    ResultAccess.objects.get_or_create(device=device, result=result)
    return links.keep_private(redirect(result))


@require_safe
def private_event(request: HttpRequest, key: str) -> HttpResponse:
    draft = get_object_or_404(Draft, key=key, kind=Kind.EVENT)
    if not devices.device_of(request):
        return _send_cookie_first(request)
    rate_limits.spend(request, rate_limits.DRAFTS)
    run = Run.of(request, draft)
    for result in draft.results.only("pk"):
        ResultAccess.objects.get_or_create(device=run.device, result=result)
    return links.keep_private(redirect(run.url()))


@remembers_device
def _send_cookie_first(request: HttpRequest, result: Result | None = None) -> HttpResponse:
    """A device is stored only once its cookie comes back, which a link preview's never does."""
    if COOKIE_SENT in request.GET:
        return render(request, "emissions/needs_cookies.html", {"result": result})
    return redirect(f"{request.path}?{COOKIE_SENT}")


@require_POST
@for_organiser
def copy_event(request: HttpRequest, run: Run) -> HttpResponse:
    """For next year: all but the dates and the survey."""
    rate_limits.spend(request, rate_limits.DRAFTS)
    once_only = ("start_date", "end_date", *SurveyUseForm.questions(), "survey")
    draft = Draft.objects.create(
        kind=Kind.EVENT, answers=merged(run.answers, dict.fromkeys(once_only))
    )
    messages.info(
        request, _("This is a copy, with its own private link. Give it its name and dates.")
    )
    copy = Run.of(request, draft)
    return redirect(f"{copy.url(copy.wizard.steps[0])}?change=1")


@require_POST
def revise(request: HttpRequest, slug: str) -> HttpResponse:
    result = own_result(request, slug)
    draft = Draft.objects.create(kind=result.kind, answers=result.report.answers, revises=result)
    messages.info(request, _("Your changes will make a new result. The old one stays as it is."))
    return redirect(Run.of(request, draft).url())


@require_POST
def keep_plan(request: HttpRequest, slug: str) -> HttpResponse:
    result = own_result(request, slug)
    form = PlanForm(request.GET, result.report.nursery)
    plan = form.plan_for(result.report.total_kg)
    if not plan:
        raise BadRequest
    report = reports.with_plan(result.report, form.choice(), plan)
    device = devices.device_of(request)
    messages.info(request, _("Saved as a new result, with its own link."))
    return redirect(
        save_report(report, origin=result.key, device=device, draft=result.draft, made_from=result)
    )


@require_POST
def stop_pointing(request: HttpRequest, slug: str) -> HttpResponse:
    result = own_result(request, slug)
    result.later.clear()
    messages.info(request, _("This link no longer points to a later summary."))
    return redirect(result)


@require_http_methods(["GET", "POST"])
def delete(request: HttpRequest, slug: str) -> HttpResponse:
    result = own_result(request, slug)
    if request.method == "GET":
        context = {"result": result, "pledge": pledging.goes_with(result)}
        page = render(request, "emissions/result/delete.html", context)
        return links.keep_private(page)
    result.delete()
    messages.info(request, _("The result has been deleted."))
    return redirect("home")


def own_result(request: HttpRequest, slug: str) -> Result:
    rate_limits.spend(request, rate_limits.SAVES)
    result = get_object_or_404(Result, slug=slug)
    if not devices.is_owner(request, slug):
        raise PermissionDenied(
            _("Only its owner can do that. If it is yours, open its private link.")
        )
    return result
