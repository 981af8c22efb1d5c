from functools import cached_property

from django.db import models
from django.urls import reverse
from django.utils import timezone

from actcalc.models.tokens import new_token
from emissions.method.footprint import Kind
from emissions.method.report import Report
from emissions.method.stages import Stage
from emissions.models.draft import Draft


class Result(models.Model):
    """A saved report. It points to no factor, edition or species, so no edit can move it."""

    slug = models.CharField(max_length=32, unique=True, default=new_token)
    key = models.CharField(max_length=32, unique=True, default=new_token)
    fingerprint = models.CharField(max_length=64, unique=True, default=new_token)
    """Tells that a second click is the same save."""
    draft = models.ForeignKey(Draft, models.SET_NULL, null=True, related_name="results")
    created = models.DateTimeField(default=timezone.now, db_index=True)
    later = models.ManyToManyField("self", symmetrical=False, related_name="earlier", blank=True)
    """Its page points to the newest of these that has not been deleted."""
    pledge = models.ForeignKey(
        "trees.Pledge", models.SET_NULL, null=True, blank=True, related_name="results"
    )

    # Copied from the report, for the staff's lists.
    kind = models.CharField(max_length=12, choices=[(kind.value, kind.label) for kind in Kind])
    stage = models.CharField(
        max_length=12, blank=True, choices=[(stage.value, stage.label) for stage in Stage]
    )
    name = models.CharField(max_length=120, blank=True)
    country = models.CharField(max_length=2)
    edition = models.CharField(max_length=50)
    total_kg = models.FloatField()
    trees = models.BigIntegerField()

    stored = models.TextField()

    def __str__(self) -> str:
        return self.name or f"{self.get_kind_display()} result {self.slug}"

    def get_absolute_url(self) -> str:
        return reverse("result", args=[self.slug])

    @property
    def private_path(self) -> str:
        return reverse("private_result", args=[self.key])

    @cached_property
    def report(self) -> Report:
        return Report.from_json(self.stored)


class ResultAccess(models.Model):
    """A device may revise and delete a result."""

    device = models.CharField(max_length=64)
    result = models.ForeignKey(Result, models.CASCADE, related_name="access")

    class Meta:
        constraints = [models.UniqueConstraint(fields=["device", "result"], name="one_grant")]

    def __str__(self) -> str:
        return f"access to {self.result_id}"
