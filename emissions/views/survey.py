"""The travel survey: the attendee's form, and the organiser's view of the replies."""

import math
import re

from django.conf import settings
from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone
from django.views.decorators.http import require_http_methods

from actcalc.i18n.page_language import printable
from actcalc.output import links
from actcalc.system import rate_limits
from emissions.forms.reply import ReplyForm
from emissions.method.event import NIGHTS_AROUND
from emissions.method.places import Place
from emissions.models import Draft, Reply, Survey
from emissions.views.organiser import for_organiser, needs_host, organiser_page
from emissions.wizard.runs import Run

COOKIE = "reply"


@require_http_methods(["GET", "HEAD", "POST"])
def answer(request: HttpRequest, slug: str) -> HttpResponse:
    survey = get_object_or_404(Survey, slug=slug)
    # The cookie makes a second answer from one phone a correction of the first.
    token = "" if "another" in request.GET else request.COOKIES.get(COOKIE, "")
    earlier = survey.replies.filter(token=token).first() if token and token.isprintable() else None
    host = _host_of(survey) if request.POST else None
    form = ReplyForm(request.POST or None, math.ceil(survey.days) + NIGHTS_AROUND, earlier, host)
    if survey.is_open and form.is_valid():
        rate_limits.spend(request, rate_limits.SAVES)
        token = form.cleaned_data["token"]
        Reply.objects.update_or_create(survey=survey, token=token, defaults=form.reply())
        Draft.objects.filter(pk=survey.draft_id).update(updated=timezone.now())
        response = redirect(f"{request.path}?thanks")
        response.set_cookie(
            COOKIE,
            token,
            path=request.path,
            secure=settings.SESSION_COOKIE_SECURE,
            httponly=True,
            samesite="Lax",
        )
        return response
    context = {
        "survey": survey,
        "form": form,
        "earlier": earlier,
        "thanks": "thanks" in request.GET,
    }
    return links.keep_private(render(request, "emissions/survey/form.html", context))


@for_organiser
def replies(request: HttpRequest, run: Run) -> HttpResponse:
    if first := needs_host(request, run, "survey"):
        return first
    if request.method == "POST":
        _act(request, run)
        return redirect(request.get_full_path())
    context: dict[str, object] = {}
    if run.survey:
        newest = run.survey.replies.order_by("-pk")
        context["page"] = Paginator(newest, 50).get_page(request.GET.get("page"))
        context["link"] = links.absolute(request, run.survey.get_absolute_url())
    return organiser_page(request, run, "emissions/survey/replies.html", **context)


@for_organiser
@printable
def poster(request: HttpRequest, run: Run) -> HttpResponse:
    if not run.survey:
        return redirect(f"{run.root}survey/")
    context = {"run": run, "link": links.absolute(request, run.survey.get_absolute_url())}
    return render(request, "emissions/survey/poster.html", context)


def _host_of(survey: Survey) -> Place | None:
    drafts = Draft.objects.filter(pk=survey.draft_id)
    stored = drafts.values_list("answers__host_place", flat=True).first()
    return Place(**stored) if stored else None


def _act(request: HttpRequest, run: Run) -> None:
    survey, _ = Survey.objects.get_or_create(draft=run.draft, defaults=run.survey_facts())
    if "state" in request.POST:
        Survey.objects.filter(pk=survey.pk).update(is_open=request.POST["state"] == "open")
    for action in ("drop", "restore"):
        if re.fullmatch("[0-9]{1,15}", chosen := request.POST.get(action, "")):
            survey.replies.filter(pk=int(chosen)).update(is_dropped=action == "drop")
