"""Changes that wait for a decision, held against their rows as these are now."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property

from django.apps import apps
from django.utils import timezone

from actcalc.method.problems import InputError
from actcalc.models import Change, Proposal
from actcalc.staff import reverting
from actcalc.staff.later_edits import undone_edits
from actcalc.staff.recording import snapshot
from actcalc.staff.safeguards import objection


@dataclass(frozen=True)
class Waiting:
    proposal: Proposal
    change: Change
    """What accepting it would do."""

    @property
    def as_expected(self) -> Change:
        """For `undone_edits`: the row as the proposal's author knew it."""
        proposal = self.proposal
        return Change(model=proposal.model, row_id=proposal.row_id, after=proposal.expected)

    @cached_property
    def staff_edits(self) -> list[str]:
        """What staff did on purpose to the same fields, which its author did not know of."""
        return undone_edits([self.as_expected], [self.change])


def waiting(among: Iterable[Proposal] | None = None) -> list[Waiting]:
    """Leaves out those whose row is gone, or reads as they want already."""
    found = []
    for proposal in Proposal.objects.waiting() if among is None else among:
        now = snapshot(apps.get_model(proposal.model), proposal.row_id or None)
        change = Change(model=proposal.model, row_id=proposal.row_id, title=proposal.title)
        change.before, change.after = now, (now or {}) | proposal.wanted
        if (now or not proposal.row_id) and change.changed_fields:
            found.append(Waiting(proposal, change))
    return found


def propose(change: Change, who: str, why: str) -> Proposal:
    """From a dry run's change. It takes the place of the same person's last one for that row."""
    names = change.changed_fields if change.before else list(change.after)
    if change.before and set(names) & set(change.row_model.value_fields):
        # Whatever is said of the row's value by the time this is accepted is not said of this one.
        names = list(dict.fromkeys([*names, *change.row_model.provenance_fields]))
    row = {"model": change.model, "title": change.title, "who": who}
    Proposal.objects.waiting().filter(**row).delete()
    return Proposal.objects.create(
        **row,
        row_id=change.row_id if change.before else "",
        wanted={name: change.after[name] for name in names},
        expected={name: change.before[name] for name in names} if change.before else {},
        why=why,
    )


def accept(proposals: Iterable[Proposal], who: str) -> None:
    """Call it within `safeguards.try_out` or `commit`."""
    chosen = list(proposals)
    if decide(chosen, Proposal.Status.ACCEPTED, who) != len(chosen):
        raise InputError(objection("Somebody has decided on this meanwhile."))
    # To make a change is to revert its opposite.
    reverting.revert(
        Change(model=c.model, row_id=c.row_id, title=c.title, before=c.after, after=c.before)
        for c in (each.change for each in waiting(chosen))
    )


def decide(proposals: Iterable[Proposal], status: str, who: str, answer: str = "") -> int:
    """Says how many were still waiting."""
    rows = Proposal.objects.waiting().filter(pk__in=[proposal.pk for proposal in proposals])
    return rows.update(status=status, decided_at=timezone.now(), decided_by=who, answer=answer)
