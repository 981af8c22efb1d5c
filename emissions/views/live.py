"""The running total. The answers come with the request, and nothing is written."""

from django.http import Http404, HttpRequest, HttpResponse
from django.template.loader import render_to_string
from django.views.decorators.csrf import csrf_exempt
from django.views.decorators.http import require_POST

from emissions.method.footprint import Kind
from emissions.wizard import progress, runs
from emissions.wizard.wizards import WIZARDS


@csrf_exempt
@require_POST
def total(request: HttpRequest, kind: Kind, slug: str) -> HttpResponse:
    step = WIZARDS[kind].find(slug)
    if not step:
        raise Http404
    answers = progress.answers_sent(request.POST.get("answers", "{}"))
    unpublished = runs.may_try_unpublished(request)
    factors = progress.factors_so_far(answers, unpublished=unpublished)
    form = step.form(request.POST, answers=answers, factors=factors, unpublished=unpublished)
    so_far = progress.assess_form(kind, form)
    context = {"progress": so_far, "kind": kind, "objection": next(form.listed_errors(), None)}
    return HttpResponse(render_to_string("emissions/running_total.html", context))
