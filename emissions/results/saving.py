"""Saves a report as a result."""

import hashlib

from django.db import transaction

from actcalc.models.tokens import new_token
from emissions.method.report import Report
from emissions.models import Draft, Result, ResultAccess, Usage
from emissions.results.pledging import share_pledge


@transaction.atomic
def save_report(
    report: Report,
    *,
    origin: str = "",
    device: str = "",
    draft: Draft | None = None,
    made_from: Result | None = None,
) -> Result:
    """Saving the same report from the same `origin` again finds the first save."""
    stored = report.to_json()
    result, is_new = Result.objects.get_or_create(
        fingerprint=hashlib.sha256(f"{origin or new_token()} {stored}".encode()).hexdigest(),
        defaults={
            "stored": stored,
            "draft": draft,
            "kind": report.kind,
            "stage": report.stage or "",
            "name": report.occasion.name if report.occasion else "",
            "country": report.country.code,
            "edition": report.edition.code,
            "total_kg": report.total_kg,
            "trees": report.plan.count,
        },
    )
    if is_new:
        Usage.count(result)
        if draft or made_from:
            share_pledge(result, made_from)
    if device:
        ResultAccess.objects.get_or_create(device=device, result=result)
    return result
