"""The tools whose answers are short enough to travel in their link."""

from urllib.parse import urlencode

from django.http import HttpRequest, HttpResponse
from django.views.decorators.http import require_safe

from trees import catalogue
from trees.findings.greening import greening_findings
from trees.findings.planner import planner_findings, planner_plan
from trees.findings.tiny_forest import tiny_forest_findings
from trees.forms.greening import GreeningForm
from trees.forms.planner import PlannerForm
from trees.forms.tiny_forest import TinyForestForm
from trees.views.tool import found_by, query_or_example, tool_page


@require_safe
def planner(request: HttpRequest) -> HttpResponse:
    form = PlannerForm(query_or_example(request, PlannerForm.example(), PlannerForm.base_fields))
    if not (
        findings := found_by(
            form, lambda: planner_findings(*form.asked(), form.cleaned_data["country"])
        )
    ):
        return tool_page(request, "planner", None, form=form)
    nursery = catalogue.nursery_for(form.cleaned_data["country"], form.choice())
    others = {
        name: form.data[name] for name in ("country", "tonnes", "seedlings") if form.data.get(name)
    }
    context = {
        "plan": planner_plan(*form.asked(), nursery),
        "nursery": nursery,
        "others": f"{urlencode(others)}&",
    }
    return tool_page(request, "planner", findings, form=form, **context)


@require_safe
def tiny_forest(request: HttpRequest) -> HttpResponse:
    form = TinyForestForm(
        query_or_example(request, TinyForestForm.example(), TinyForestForm.base_fields)
    )
    findings = found_by(form, lambda: tiny_forest_findings(form.answers()))
    return tool_page(request, "tiny-forest", findings, form=form)


@require_safe
def greening(request: HttpRequest) -> HttpResponse:
    form = GreeningForm(query_or_example(request, GreeningForm.example(), GreeningForm({}).fields))
    findings = found_by(form, lambda: greening_findings(form.answers()))
    return tool_page(request, "greening", findings, form=form)
