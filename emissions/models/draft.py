from datetime import timedelta
from functools import reduce
from operator import or_

from django.db import models
from django.urls import reverse
from django.utils import timezone

from actcalc.models.tokens import new_token
from emissions.method.footprint import Kind

KEPT_DAYS = {Kind.INDIVIDUAL: 7, Kind.EVENT: 400}
"""After its last change. An event outlasts a year, so that it can be copied for the next."""


class Drafts(models.QuerySet["Draft"]):
    def abandoned(self) -> "Drafts":
        now = timezone.now()
        stale = (
            models.Q(kind=kind, updated__lt=now - timedelta(days))
            for kind, days in KEPT_DAYS.items()
        )
        return self.filter(reduce(or_, stale))


class Draft(models.Model):
    """The answers so far of one wizard."""

    kind = models.CharField(max_length=12, choices=[(kind.value, kind.label) for kind in Kind])
    answers = models.JSONField(default=dict)
    key = models.CharField(max_length=32, unique=True, default=new_token)
    next_step = models.CharField(max_length=20, blank=True, default="", db_default="")
    """Where the first pass through the steps has got to. Empty once it has reached the review."""
    updated = models.DateTimeField(auto_now=True, db_index=True)
    revises = models.ForeignKey(
        "emissions.Result", models.SET_NULL, null=True, blank=True, related_name="+"
    )
    """The result that it began from, which counts among its earlier summaries."""

    objects = Drafts.as_manager()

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
