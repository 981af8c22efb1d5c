"""Ties results to a pledge. An event's summaries share one, and it goes with the last of them."""

from django.db import transaction
from django.db.models import Q

from emissions.method.footprint import Kind
from emissions.models import Draft, Result
from trees.models import Pledge


@transaction.atomic
def pledge_for(result: Result, unsaved: Pledge) -> Pledge:
    """A second press, here or on another summary of the event, finds the first one's pledge."""
    if found := share_pledge(result):
        return found
    unsaved.save()
    Result.objects.filter(pk__in=_same_event(result)).update(pledge=unsaved)
    return unsaved


@transaction.atomic
def share_pledge(result: Result, made_from: Result | None = None) -> Pledge | None:
    """Gives the event's pledge, if it has one, to each of its summaries."""
    same = _same_event(result)
    if made_from and result.kind == Kind.EVENT:
        same |= {made_from.pk}
    summaries = Result.objects.filter(pk__in=same)
    locked = summaries.select_for_update().order_by("pk").values_list("pledge", flat=True)
    if pledge_id := next(filter(None, locked), None):
        summaries.filter(pledge=None).update(pledge=pledge_id)
    return Pledge.objects.filter(pk=pledge_id).first() if pledge_id else None


def goes_with(result: Result) -> Pledge | None:
    """The pledge that deleting this result would delete too."""
    others = Result.objects.filter(pledge=result.pledge_id).exclude(pk=result.pk)
    return result.pledge if result.pledge_id and not others.exists() else None


def delete_unshared_pledge(instance: Result, **_signal: object) -> None:
    """After a result is deleted. The lock makes the later of two deletions see the other."""
    pledge = Pledge.objects.select_for_update().filter(pk=instance.pledge_id or 0).first()
    if pledge and not pledge.results.exists():
        pledge.delete()


def _same_event(result: Result) -> set[int]:
    """Results from one draft, and those that revise or point to one another."""
    found, fresh = {result.pk}, {result.pk} if result.kind == Kind.EVENT else set()
    while fresh:
        links = Result.objects.filter(pk__in=fresh).values_list(
            "draft", "draft__revises", "later", "earlier"
        )
        drafts = {draft for draft, *_ in links if draft}
        revisions = Draft.objects.filter(Q(pk__in=drafts) | Q(revises__in=fresh))
        issued = Result.objects.filter(draft__in=revisions).values_list("pk", flat=True)
        fresh = {*issued, *(pk for _, *linked in links for pk in linked if pk)} - found
        found |= fresh
    return found
