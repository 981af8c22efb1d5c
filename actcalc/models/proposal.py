from django.db import models
from django.utils import timezone


class Proposals(models.QuerySet["Proposal"]):
    def waiting(self) -> "Proposals":
        return self.filter(status=Proposal.Status.WAITING)


class Proposal(models.Model):
    """A change to one row that waits for a decision: an editor's, or an upgrade's correction."""

    class Status(models.TextChoices):
        WAITING = "waiting"
        ACCEPTED = "accepted"
        DISMISSED = "dismissed"

    model = models.CharField(max_length=60)
    row_id = models.CharField(max_length=30, blank=True)
    """Empty for a row that is to be added."""
    title = models.CharField(max_length=300)
    wanted = models.JSONField()
    expected = models.JSONField(default=dict)
    """What its author took the `wanted` fields to hold."""

    when = models.DateTimeField(default=timezone.now)
    who = models.CharField(max_length=150, blank=True)
    """Empty for an upgrade."""
    why = models.CharField(max_length=300, blank=True)

    status = models.CharField(max_length=10, choices=Status, default=Status.WAITING)
    decided_at = models.DateTimeField(null=True, blank=True)
    decided_by = models.CharField(max_length=150, blank=True)
    answer = models.CharField(max_length=300, blank=True)

    objects = Proposals.as_manager()

    class Meta:
        ordering = ["pk"]
        verbose_name_plural = "proposals and corrections"

    def __str__(self) -> str:
        return self.title

    @property
    def is_shipped(self) -> bool:
        return not self.who
