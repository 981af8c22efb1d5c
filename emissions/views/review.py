"""Check your answers, and save them as a result."""

from dataclasses import dataclass

from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_http_methods

from actcalc.forms.base import ListedError
from actcalc.i18n import formatting
from actcalc.system import rate_limits
from emissions.forms.issuing import IssueForm
from emissions.method.event import Event
from emissions.method.footprint import Kind
from emissions.models.draft import KEPT_DAYS
from emissions.results import issuing, reports
from emissions.results.saving import save_report
from emissions.views.wizard import not_on_this_device, wizard_context
from emissions.wizard import progress, runs
from emissions.wizard.devices import remembers_device
from emissions.wizard.progress import Progress
from emissions.wizard.runs import Run
from emissions.wizard.wizards import Step


@dataclass(frozen=True)
class Section:
    step: Step
    url: str
    recap: list[str]
    errors: list[str]


@require_http_methods(["GET", "HEAD", "POST"])
@remembers_device
def review(request: HttpRequest, kind: Kind, name: str) -> HttpResponse:
    run = Run.open(request, kind, name)
    if not run.draft:
        return not_on_this_device(request, kind)
    unpublished = runs.may_try_unpublished(request)
    so_far = progress.assess(kind, run.answers, unpublished=unpublished)
    is_sent = request.method == "POST"
    issued = list(issuing.issued_so_far(run.draft, run.device)) if kind is Kind.EVENT else []
    event = so_far.answers if isinstance(so_far.answers, Event) else None
    form = IssueForm(request.POST if is_sent else None, event, issued)
    if is_sent and so_far.answers and not so_far.problems and form.is_valid():
        rate_limits.spend(request, rate_limits.SAVES)
        report = reports.make_report(
            reports.without_lapsed_species(so_far.answers), unpublished=unpublished
        )
        run.bookmark(None)
        if event:
            return redirect(issuing.issue_summary(report, form.issue(), run.draft, run.device))
        origin = run.draft.key
        return redirect(save_report(report, origin=origin, device=run.device, draft=run.draft))
    extras = [_section(run, step, so_far, unpublished) for step in run.wizard.extras]
    sections = []
    for step in run.wizard.steps:
        sections += [_section(run, step, so_far, unpublished), *_branches_taken(run, step, extras)]
    extras = [extra for extra in extras if extra not in sections]
    context = {
        "kept_days": KEPT_DAYS[kind],
        "extras": extras,
        "issued": issued[:20],
        "issue_form": form,
        **wizard_context(run, None),
        "progress": so_far,
        "sections": sections,
        "errors": [
            ListedError(f"change-{section.step.slug}", formatting.words(section.step.title), error)
            for section in sections + extras
            for error in section.errors
        ]
        + list(form.listed_errors()),
    }
    return render(request, "emissions/review.html", context)


def _branches_taken(run: Run, step: Step, extras: list[Section]) -> list[Section]:
    branches = (extra for extra in extras if extra.step.branch_of == step.slug)
    return [b for b in branches if b.recap or b.step.slug == run.answers.get(step.slug)]


def _section(run: Run, step: Step, so_far: Progress, unpublished: bool) -> Section:
    factors = progress.factors_so_far(run.answers, unpublished=unpublished)
    recap = list(step.form.recap(so_far.answers, factors)) if so_far.answers else []
    own = [p for p in so_far.problems if p.path and p.path[0] in step.form.questions()]
    url = (
        f"{run.root}replies/"
        if step.slug == "survey" and run.survey
        else f"{run.url(step)}?change=1"
    )
    return Section(step, url, recap, [formatting.message(p) for p in own])
