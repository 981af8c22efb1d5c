"""A saved result, as anyone with its link sees it."""

from dataclasses import replace
from datetime import datetime
from functools import partial
from typing import Any
from urllib.parse import parse_qsl, urlencode

from django.contrib.messages.storage.cookie import CookieStorage
from django.http import Http404, HttpRequest, HttpResponse, QueryDict
from django.shortcuts import get_object_or_404, render
from django.template.loader import render_to_string
from django.urls import reverse
from django.views.decorators.http import require_safe

from actcalc.i18n import visitor_country
from actcalc.i18n.page_language import printable
from actcalc.output import links, pdf
from actcalc.output.html_cache import HtmlCache
from emissions import editions
from emissions.method.after_cuts import apply_cuts
from emissions.method.footprint import Kind
from emissions.method.report import Report
from emissions.models import DraftAccess, Result
from emissions.results import recalculating
from emissions.wizard import devices
from emissions.wizard.runs import Run
from emissions.wizard.wizards import EVENT
from trees.forms.plan import PlanForm, plan_query
from trees.record.reading import Record

TICKED = "cut"
_SINCE_SAVING = Result.objects.order_by("-later__pk").values_list("later__slug", "pledge__updated")
_readers_pages: HtmlCache[str] = HtmlCache(max_bytes=8 * 1024**2)


@require_safe
def result(request: HttpRequest, slug: str, edition: str = "") -> HttpResponse:
    later, pledge_changed = _since_it_was_saved(slug)
    is_owner = bool(devices.device_of(request) and devices.is_owner(request, slug))
    page = partial(_page, request, slug, edition, is_owner, later)
    if is_owner or CookieStorage.cookie_name in request.COOKIES:
        return links.keep_private(HttpResponse(page()))
    # A shared link is read by many, and reads the same for all. Campaign tags do not count.
    if not PlanForm.is_asked_in(request.GET) and TICKED not in request.GET:
        request.GET = QueryDict()
    key = (
        links.absolute(request, request.path),
        request.GET.urlencode(),
        visitor_country.typed_decimal_mark(),
        later,
        pledge_changed,
    )
    return links.keep_private(HttpResponse(_readers_pages.get(key, page)))


def _page(request: HttpRequest, slug: str, edition: str, is_owner: bool, later: str | None) -> str:
    context = result_context(request, slug, edition)
    context["later"] = later
    saved = context["result"]
    context["record"] = saved.pledge and Record(saved.pledge)
    context["has_newer_factors"] = not edition and recalculating.has_newer_factors(saved.report)
    context["after_cuts"] = apply_cuts(context["report"], request.GET.getlist(TICKED))
    if other := context["report"].comparison:
        is_saved = edition and other.edition.code == saved.edition
        by_other = reverse("result_by", args=[slug, other.edition.code])
        context["other_url"] = saved.get_absolute_url() if is_saved else by_other
    context["plan_fields"] = parse_qsl(context["query"][1:])
    if is_owner:
        context["private_link"] = links.absolute(request, saved.private_path)
        context["event_url"] = _event_url(request, saved)
    return render_to_string("emissions/result/page.html", context, request)


@require_safe
def after_cuts(request: HttpRequest, slug: str, edition: str = "") -> HttpResponse:
    """The total with the ticked changes, for the page to swap in."""
    report = result_context(request, slug, edition)["report"]
    context = {"after_cuts": apply_cuts(report, request.GET.getlist(TICKED))}
    return links.keep_private(render(request, "emissions/result/after_cuts.html", context))


@require_safe
@printable
def summary(request: HttpRequest, slug: str) -> HttpResponse:
    context = result_context(request, slug)
    context["later"] = _since_it_was_saved(slug)[0]
    return links.keep_private(render(request, "emissions/summary/page.html", context))


def _since_it_was_saved(slug: str) -> tuple[str | None, datetime | None]:
    """The slug of the summary that it points to, and when its pledge last changed.

    Asking also tells that it is not deleted.
    """
    found = _SINCE_SAVING.filter(slug=slug)[:1]
    if not found:
        raise Http404
    return found[0]


def _event_url(request: HttpRequest, saved: Result) -> str:
    """The way back to the event that issued this result, if this device has one."""
    if saved.kind != Kind.EVENT:
        return ""
    device = devices.device_of(request)
    access = DraftAccess.objects.filter(device=device, draft_id=saved.draft_id or 0).first()
    return Run(EVENT, access.run, device, None).url() if access else ""


def result_context(request: HttpRequest, slug: str, edition: str = "") -> dict[str, Any]:
    """The saved report, with the planting plan that the address asks for, if it asks for one.

    That plan is made from the result's own copy of the species, so its link never moves either.
    With `edition`, the report is the same answers by that one, worked out now and not saved.
    """
    saved = get_object_or_404(Result, slug=slug)
    report, query = _by_edition(saved.report, edition) if edition else saved.report, ""
    form = PlanForm.showing(report.plan, report.nursery)
    if PlanForm.is_asked_in(request.GET):
        asked = PlanForm(request.GET, report.nursery)
        with visitor_country.including(report.country.code):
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
        "is_unsaved": bool(edition),
        "has_pdf": pdf.is_available(),
        "link": links.absolute(request, saved.get_absolute_url() + query),
    }


def _by_edition(report: Report, slug: str) -> Report:
    edition = editions.by_slug().get(slug)
    if not edition or not editions.is_open(edition, unpublished=False):
        raise Http404
    if other := recalculating.recalculated(report, edition):
        return other
    raise Http404
