"""Issues an event's summary: marked, set beside its plan, and pointed to by earlier ones."""

from dataclasses import dataclass, replace

from django.db import transaction
from django.db.models import Q, QuerySet

from emissions.method.beside_plan import as_planned
from emissions.method.report import Report
from emissions.method.stages import Stage
from emissions.models import Draft, Result, ResultAccess
from emissions.results.saving import save_report


@dataclass(frozen=True)
class Issue:
    stage: Stage | None = None
    plan: Result | None = None
    point_earlier_here: bool = False


def issued_so_far(draft: Draft, device: str) -> QuerySet[Result]:
    """The newest first. The one that the draft revises counts only for that result's owner."""
    revised = ResultAccess.objects.filter(device=device, result=draft.revises_id or 0)
    own = Q(draft=draft) | Q(pk__in=revised.values("result"))
    return Result.objects.filter(own).defer("stored").order_by("-pk")


@transaction.atomic
def issue_summary(report: Report, issue: Issue, draft: Draft, device: str) -> Result:
    report = replace(report, stage=issue.stage)
    if issue.plan and issue.stage is Stage.ACTUAL:
        report = replace(report, planned=as_planned(issue.plan.report, issue.plan.created))
    earlier = issued_so_far(draft, device)
    newest = earlier.first()
    if newest and newest.stored == report.to_json():
        result = newest
        ResultAccess.objects.get_or_create(device=device, result=result)
    else:
        # Going back to old answers makes a new summary, so that links only ever point forward.
        origin = f"{draft.key} {newest.slug}" if newest else draft.key
        result = save_report(report, origin=origin, device=device, draft=draft)
    if issue.point_earlier_here:
        result.earlier.add(*earlier.filter(pk__lt=result.pk).values_list("pk", flat=True))
    return result
