"""Accepting or dismissing editors' proposals and an upgrade's corrections."""

from collections.abc import Iterator
from functools import partial
from typing import Any

from django.contrib import admin, messages
from django.core.exceptions import PermissionDenied
from django.db.models import Q
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.urls import path, reverse

from actcalc.admin.confirming import WhyForm, admin_page, confirm
from actcalc.admin.guarded import ReadOnlyAdmin
from actcalc.admin.history import may_make, scope_of
from actcalc.models import Proposal
from actcalc.staff import proposals
from actcalc.staff.later_edits import undone_edits
from actcalc.staff.proposals import Waiting

PROPOSED = "Proposed by editors"
CORRECTED = "Corrected by an upgrade"
CONTESTED = "Corrected by an upgrade, but edited by staff"
LISTING = "admin:actcalc_proposal_changelist"


def by_kind() -> dict[str, list[Waiting]]:
    kinds: dict[str, list[Waiting]] = {PROPOSED: [], CORRECTED: [], CONTESTED: []}
    for each in proposals.waiting():
        shipped = CONTESTED if each.staff_edits else CORRECTED
        kinds[shipped if each.proposal.is_shipped else PROPOSED].append(each)
    return kinds


@admin.register(Proposal)
class ProposalAdmin(ReadOnlyAdmin):
    def has_view_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return request.user.has_perm("actcalc.view_edit")

    def get_urls(self) -> list[Any]:
        view = self.admin_site.admin_view
        return [
            path("accept/", view(self.accept_corrections), name="accept_corrections"),
            path("<int:pk>/accept/", view(self.accept), name="accept"),
            path("<int:pk>/dismiss/", view(self.dismiss), name="dismiss"),
            *super().get_urls(),
        ]

    def wants_attention(self, request: HttpRequest) -> Iterator[dict[str, Any]]:
        url = reverse(LISTING)
        for kind, found in by_kind().items():
            if found:
                first = [(each.proposal, f"{url}#p{each.proposal.pk}") for each in found[:3]]
                line = {"kind": kind, "count": len(found), "url": first[0][1], "first": first}
                yield {"reason": "To accept or dismiss", **line}

    def changelist_view(self, request: HttpRequest, extra_context: Any = None) -> HttpResponse:
        if not self.has_view_permission(request):
            raise PermissionDenied
        kinds = {
            kind: [(each, may_make(request, each.change)) for each in found]
            for kind, found in by_kind().items()
            if found
        }
        return admin_page(
            request,
            "admin/proposals.html",
            "Proposals and corrections",
            kinds=kinds.items(),
            plain_kind=CORRECTED,
            plain_count=sum(may for _, may in kinds.get(CORRECTED, ())),
            decided=Proposal.objects.filter(~Q(decided_at=None)).order_by("-decided_at")[:30],
        )

    def accept(self, request: HttpRequest, pk: int) -> HttpResponse:
        if not (found := self._one(request, pk)):
            return redirect(LISTING)
        if not may_make(request, found.change):
            raise PermissionDenied("Only somebody who may edit this row can accept that.")
        proposal = found.proposal
        why = CORRECTED if proposal.is_shipped else f"Proposed by {proposal.who}: {proposal.why}"
        return _accepting(request, f"Accept the change to {proposal}?", [found], why[:300])

    def accept_corrections(self, request: HttpRequest) -> HttpResponse:
        if not self.has_view_permission(request):
            raise PermissionDenied
        if chosen := [each for each in by_kind()[CORRECTED] if may_make(request, each.change)]:
            return _accepting(request, "Accept these corrections?", chosen, CORRECTED)
        return redirect(LISTING)

    def dismiss(self, request: HttpRequest, pk: int) -> HttpResponse:
        if not (found := self._one(request, pk)):
            return redirect(LISTING)
        who = request.user.get_username()
        if found.proposal.who != who and not may_make(request, found.change):
            raise PermissionDenied("Only somebody who may edit this row can dismiss that.")
        form = WhyForm(request.POST if request.method == "POST" else None)
        form.fields["why"].help_text = "One line for your colleagues."
        if form.is_valid():
            why = form.cleaned_data["why"]
            proposals.decide([found.proposal], Proposal.Status.DISMISSED, who, why)
            messages.success(request, "Dismissed. The row stays as it is.")
            return redirect(LISTING)
        title = "Dismiss this change for good?"
        return admin_page(request, "admin/dismiss.html", title, form=form, change=found.change)

    def _one(self, request: HttpRequest, pk: int) -> Waiting | None:
        if not self.has_view_permission(request):
            raise PermissionDenied
        found = proposals.waiting(Proposal.objects.waiting().filter(pk=pk))
        if not found:
            messages.warning(request, "That change is no longer waiting for a decision.")
        return found[0] if found else None


def _accepting(request: HttpRequest, title: str, chosen: list[Waiting], why: str) -> HttpResponse:
    return confirm(
        request,
        title,
        partial(proposals.accept, [each.proposal for each in chosen], request.user.get_username()),
        scope=scope_of([each.change for each in chosen]),
        back=reverse(LISTING),
        undoes=partial(undone_edits, [each.as_expected for each in chosen]),
        why=why,
    )
