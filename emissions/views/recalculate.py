from django.contrib import messages
from django.http import HttpRequest, HttpResponse, QueryDict
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods, require_POST

from actcalc.output import links
from emissions.method.report import Report
from emissions.models import Result
from emissions.results import recalculating, reports
from emissions.results.saving import save_report
from emissions.views.owner import own_result
from emissions.views.result import result_context
from emissions.wizard import devices
from trees.forms.plan import PlanForm


@require_http_methods(["GET", "HEAD", "POST"])
def recalculate(request: HttpRequest, slug: str) -> HttpResponse:
    """Anybody may see the difference. Only the owner can save it, as a new result."""
    saved = (
        own_result(request, slug)
        if request.method == "POST"
        else get_object_or_404(Result, slug=slug)
    )
    old, new = saved.report, recalculating.recalculated(saved.report)
    if not new:
        messages.info(request, _("These answers cannot be worked out with today’s factors."))
        return redirect(saved)
    if request.method == "POST":
        return _save_as_new(request, saved, new)
    context = {
        "result": saved,
        "report": old,
        "new": new,
        "lines": recalculating.line_shifts(old, new),
        "factors": recalculating.factor_shifts(old, new),
        "is_owner": devices.is_owner(request, slug),
    }
    return links.keep_private(render(request, "emissions/result/recalculate.html", context))


@require_POST
def save_by_edition(request: HttpRequest, slug: str, edition: str) -> HttpResponse:
    """Saves what the page of the other method shows, with any plan that was chosen there."""
    saved = own_result(request, slug)
    context = result_context(request, slug, edition)
    report = context["report"]
    if context["query"]:
        form = PlanForm(QueryDict(context["query"][1:]), report.nursery)
        form.is_valid()
        report = reports.with_plan(report, form.choice(), report.plan)
    return _save_as_new(request, saved, report)


def _save_as_new(request: HttpRequest, saved: Result, report: Report) -> HttpResponse:
    messages.info(request, _("Saved as a new result, with its own link."))
    device = devices.device_of(request)
    return redirect(
        save_report(report, origin=saved.key, device=device, draft=saved.draft, made_from=saved)
    )
