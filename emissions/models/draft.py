from django.db import models
from django.urls import reverse

from actcalc.models.tokens import new_token
from emissions.method.footprint import Kind


class Draft(models.Model):
    """The answers so far of one wizard."""

    kind = models.CharField(max_length=12, choices=[(kind.value, kind.label) for kind in Kind])
    answers = models.JSONField(default=dict)
    key = models.CharField(max_length=32, unique=True, default=new_token)
    updated = models.DateTimeField(auto_now=True, db_index=True)

    def __str__(self) -> str:
        return f"{self.kind} draft {self.pk}"

    @property
    def private_path(self) -> str:
        return reverse("private_event", args=[self.key])


class DraftAccess(models.Model):
    """A device may edit a draft, and knows it as `run` in its addresses.

    An address is thus of no use on another device, nor on this one after "Start again".
    """

    device = models.CharField(max_length=64)
    run = models.CharField(max_length=16)
    draft = models.ForeignKey(Draft, models.CASCADE, related_name="access")

    class Meta:
        constraints = [models.UniqueConstraint(fields=["device", "run"], name="one_draft_a_run")]

    def __str__(self) -> str:
        return self.run
