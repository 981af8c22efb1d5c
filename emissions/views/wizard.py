"""The steps of both wizards."""

import json
from urllib.parse import urlencode

from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse, HttpResponseRedirect
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods, require_safe

from actcalc.i18n import visitor_country
from actcalc.reference import countries
from actcalc.system import rate_limits
from emissions.forms.step import StepForm, Stored
from emissions.method.footprint import Kind
from emissions.places import storage
from emissions.wizard import progress, runs
from emissions.wizard.devices import remembers_device
from emissions.wizard.runs import Run
from emissions.wizard.second_look import ask_about_unlikely
from emissions.wizard.wizards import WIZARDS, Step

PRESETS = ("edition", "country")
"""A campaign's link may name these."""


@require_safe
@remembers_device
def start(request: HttpRequest, kind: Kind) -> HttpResponse:
    run = Run(WIZARDS[kind], runs.new_name(), "", None)
    return _go(run.url(run.wizard.steps[0]), _presets(request))


@require_http_methods(["GET", "HEAD", "POST"])
@remembers_device
def step(request: HttpRequest, kind: Kind, name: str, slug: str) -> HttpResponse:
    run = Run.open(request, kind, name)
    here = run.wizard.find(slug)
    if not here:
        raise Http404
    if not run.draft and here is not run.wizard.steps[0]:
        return not_on_this_device(request, kind)
    if here.form.uses_places and (waiting := waiting_for_places(request)):
        return waiting
    unpublished = runs.may_try_unpublished(request)
    answers = run.answers or _guessed_country(request) | _presets(request)
    factors = progress.factors_so_far(answers, unpublished=unpublished)
    posted = request.POST if request.method == "POST" else None
    form = here.form(posted, answers=answers, factors=factors, unpublished=unpublished)
    if posted is None:
        _add_asked_row(request, form)
        so_far = progress.assess(kind, answers, unpublished=unpublished)
    else:
        so_far = progress.assess_form(kind, form)
        ask_about_unlikely(kind, form, so_far)
        if so_far.answers and form.is_valid():
            form.follow_up(so_far.answers)
        if form.is_valid():
            if not run.draft:
                rate_limits.spend(request, rate_limits.DRAFTS)
            seen = progress.answers_sent(posted["answers"]) if "answers" in posted else answers
            run.update(lambda now: form.reconciled(seen, now))
            return _onward(request, run, here, form)
    context = {
        **wizard_context(run, here),
        "form": form,
        "progress": so_far,
        "objection": next(form.listed_errors(), None),
        "page_answers": request.POST.get("answers")
        or json.dumps(progress.page_answers(answers, so_far, factors)),
        "changing": "change" in request.GET,
    }
    return render(request, f"emissions/steps/{here.template}.html", context)


def wizard_context(run: Run, here: Step | None) -> dict[str, object]:
    """What the bar above every page of a wizard shows. `here` is None at the review."""
    steps, counted = [*run.wizard.steps, None], run.numbered_as(here)
    return {
        "run": run,
        "step": here,
        "number": steps.index(counted) + 1 if counted in steps else 0,
        "count": len(steps),
        "has_begun": run.has_begun,
        "trail": tuple(
            (each and each.slug, each and each.title, each is counted) for each in steps
        ),
    }


def waiting_for_places(request: HttpRequest) -> HttpResponse | None:
    """A page with a progress bar, while the place index is built. A POST simply waits."""
    if storage.is_ready() or request.method == "POST":
        return None
    storage.start()
    return render(request, "emissions/places_building.html", {"percent": storage.percent_built()})


def not_on_this_device(request: HttpRequest, kind: Kind) -> HttpResponse:
    notice = _("Those answers are not on this device, so this is a fresh start.")
    if kind is Kind.EVENT:
        notice += " " + _("To go on with an event, open its private link.")
    messages.info(request, notice)
    return redirect(kind.value)


def _guessed_country(request: HttpRequest) -> Stored:
    code = visitor_country.guess(request)
    return {"country": code} if code in countries.by_code() else {}


def _presets(request: HttpRequest) -> Stored:
    return {name: request.GET[name] for name in PRESETS if request.GET.get(name)}


def _add_asked_row(request: HttpRequest, form: StepForm) -> None:
    if asked := form.new_row(request.GET.get("add", "")):
        rows = form.rows[asked[0]]
        # Coming back to this address later, when the row is filled, must not add another.
        if request.GET.get("after") == str(len(rows)):
            rows.append(asked[1]).take_focus()


def _onward(request: HttpRequest, run: Run, here: Step, form: StepForm) -> HttpResponse:
    changing = {"change": "1"} if "change" in request.GET else {}
    if asked := form.new_row(request.POST.get("add", "")):
        adding = {"add": request.POST["add"], "after": str(len(form.rows[asked[0]].filled))}
        return _go(run.url(here), changing | adding)
    if request.POST.keys() & form.staying_buttons:
        return _go(run.url(here), changing)
    if "back" in request.POST:
        return _go(run.url(run.beside(here, -1)), {})
    branch = run.wizard.find(form.onward())
    following = None if changing else run.beside(here, 1)
    if run.draft and run.draft.next_step:
        run.bookmark(branch if branch and not changing else following)
    if form.onward():
        return _go(f"{run.root}{form.onward()}/", changing if branch else {})
    return _go(run.url(following), {})


def _go(path: str, query: dict[str, str]) -> HttpResponse:
    return HttpResponseRedirect(f"{path}?{urlencode(query)}" if query else path)
