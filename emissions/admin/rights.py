"""An editor changes unpublished editions. What the public is told is a publisher's."""

from django.core.exceptions import PermissionDenied
from django.db.models import QuerySet
from django.http import HttpRequest

from emissions.models import Edition


def may_publish(request: HttpRequest) -> bool:
    return request.user.has_perm("emissions.publish_edition")


def may_propose(request: HttpRequest) -> bool:
    return request.user.has_perm("emissions.change_factor")


def editable_editions(request: HttpRequest) -> QuerySet[Edition]:
    if not request.user.has_perm("emissions.change_factor"):
        return Edition.objects.none()
    everything = Edition.objects.all()
    return (
        everything if may_publish(request) else everything.filter(status=Edition.Status.UNPUBLISHED)
    )


def may_edit(request: HttpRequest, edition_id: int) -> bool:
    return editable_editions(request).filter(pk=edition_id).exists()


def require_editable(request: HttpRequest, edition: Edition) -> None:
    if not may_edit(request, edition.pk):
        raise PermissionDenied(
            "Only a publisher can change a published edition. Start a new one from it."
        )
