"""A saved result, as anyone with its link sees it."""

from dataclasses import replace
from typing import Any
from urllib.parse import urlencode

from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, render
from django.views.decorators.http import require_safe

from actcalc import links, pdf
from emissions import devices, recalculating
from emissions.method.footprint import Kind
from emissions.models import DraftAccess, Result
from emissions.runs import Run
from emissions.wizards import EVENT
from trees.forms.plan import PlanForm, plan_query


@require_safe
def result(request: HttpRequest, slug: str) -> HttpResponse:
    context = shown(request, slug)
    context["has_newer_factors"] = recalculating.has_newer_factors(context["result"].report)
    if devices.is_maker(request, context["result"]):
        context["private_link"] = links.absolute(request, context["result"].private_path)
        context["event_url"] = _event_url(request, context["result"])
    return devices.keep_private(render(request, "emissions/result/page.html", context))


@require_safe
def summary(request: HttpRequest, slug: str) -> HttpResponse:
    page = render(request, "emissions/summary/page.html", shown(request, slug))
    return devices.keep_private(page)


def _event_url(request: HttpRequest, saved: Result) -> str:
    """The way back to the event that issued this result, if this device has one."""
    if saved.kind != Kind.EVENT:
        return ""
    device = devices.device_of(request)
    access = DraftAccess.objects.filter(device=device, draft_id=saved.draft_id or 0).first()
    return Run(EVENT, access.run, device, None).url() if access else ""


def shown(request: HttpRequest, slug: str) -> dict[str, Any]:
    """The saved report, with the planting plan that the address asks for, if it asks for one.

    That plan is made from the result's own copy of the species, so its link never moves either.
    """
    saved = get_object_or_404(Result, slug=slug)
    report, query = saved.report, ""
    form = PlanForm.showing(report.plan, report.nursery)
    if PlanForm.is_asked_in(request.GET):
        asked = PlanForm(request.GET, report.nursery)
        plan = asked.plan_for(report.total_kg)
        form = PlanForm.showing(plan, report.nursery) if plan else asked
        if plan and plan != report.plan:
            report, query = replace(report, plan=plan), urlencode(plan_query(plan, report.nursery))
    query = f"?{query}" if query else ""
    return {
        "result": saved,
        "report": report,
        "plan_form": form,
        "query": query,
        "has_pdf": pdf.is_available(),
        "link": links.absolute(request, saved.get_absolute_url() + query),
    }
