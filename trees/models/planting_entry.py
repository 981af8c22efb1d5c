from django.db import models
from django.utils import timezone

from trees.method.follow_up import counts_to_come
from trees.method.positions import Position
from trees.method.record_questions import MAX_NAME
from trees.method.survival import Plot, Survival, survival
from trees.models.pledge import Pledge
from trees.models.saved_input import SavedInput


class PlantingEntries(models.QuerySet["PlantingEntry"]):
    def first_plantings(self) -> "PlantingEntries":
        return self.filter(is_replacement=False)

    def public(self) -> "PlantingEntries":
        return self.filter(checked_at__isnull=False, pledge__is_public=True)

    def to_check(self) -> "PlantingEntries":
        newer = SurvivalCount.objects.filter(updated__gt=models.F("planting__checked_at"))
        return self.filter(models.Q(checked_at=None) | models.Q(pk__in=newer.values("planting")))

    def clear_checks(self) -> None:
        self.update(checked_at=None, checked_by="", updated=timezone.now())

    def overdue(self) -> "PlantingEntries":
        return self.filter(next_count_on__lt=timezone.localdate())


class PlantingEntry(models.Model):
    """Trees put in the ground for a pledge. `Planting` is a species that a country plants."""

    pledge = models.ForeignKey(Pledge, models.CASCADE, related_name="plantings")
    date = models.DateField()
    site = models.CharField(max_length=MAX_NAME)
    species = models.CharField(max_length=80, blank=True)
    """A slug of the catalogue, or empty if the species was typed."""
    species_name = models.CharField(max_length=200)
    trees = models.BigIntegerField()
    planted_by = models.CharField(max_length=MAX_NAME, blank=True)
    is_replacement = models.BooleanField("replaces dead ones", default=False)
    lat = models.FloatField(null=True, blank=True)
    lon = models.FloatField(null=True, blank=True)
    town = models.CharField(max_length=200, blank=True)
    """The nearest to its rough position, so that it gives no more away."""
    form_token = models.CharField(max_length=32, blank=True)
    """Tells that a second press is the same planting."""
    updated = models.DateTimeField(default=timezone.now)
    checked_at = models.DateTimeField("checked by staff", null=True, blank=True)
    checked_by = models.CharField(max_length=150, blank=True)

    # Copied from its latest count, for lists and sums.
    alive = models.BigIntegerField(null=True, blank=True)
    next_count_on = models.DateField("next count", null=True, blank=True, db_index=True)

    objects = PlantingEntries.as_manager()

    class Meta:
        ordering = ["date", "pk"]
        verbose_name = "reported planting"

    def __str__(self) -> str:
        return f"{self.trees:,} at {self.site}"

    def get_absolute_url(self) -> str:
        return self.pledge.get_absolute_url()

    @property
    def version(self) -> str:
        """Changes with all that staff look at to check it."""
        latest = max([self.updated, *(count.updated for count in self.counts.all())])
        return str(latest.timestamp())

    @property
    def is_checked_with_counts(self) -> bool:
        """A count made or changed since the check is still only reported."""
        at = self.checked_at
        return at is not None and all(count.updated <= at for count in self.counts.all())

    @property
    def position(self) -> Position | None:
        return None if self.lat is None or self.lon is None else Position(self.lat, self.lon)

    @property
    def latest_count(self) -> "SurvivalCount | None":
        return max(self.counts.all(), key=lambda count: (count.date, count.pk), default=None)

    def copy_latest_count(self) -> None:
        count = self.counts.last()
        counted_on = count.date if count else None
        to_come = [] if self.is_replacement else counts_to_come(self.date, counted_on)
        self.alive = round(count.survival.alive) if count else None
        self.next_count_on = min(to_come, default=None)
        self.save(update_fields=["alive", "next_count_on"])


class SurvivalCount(models.Model):
    planting = models.ForeignKey(PlantingEntry, models.CASCADE, related_name="counts")
    date = models.DateField()
    counted_by = models.CharField(max_length=MAX_NAME, blank=True)
    alive_of_all = models.BigIntegerField(null=True, blank=True)
    """For a full count, which stays one when the number planted is corrected."""
    sample_plots = models.JSONField(default=list, blank=True)
    """[checked, alive] for each."""
    sheet = models.ForeignKey(SavedInput, models.SET_NULL, null=True, blank=True, related_name="+")
    measured_trees = models.BigIntegerField(null=True, blank=True)
    kg_per_measured_tree = models.FloatField(null=True, blank=True)
    updated = models.DateTimeField(auto_now=True)

    class Meta:
        ordering = ["date", "pk"]
        verbose_name = "count"

    def __str__(self) -> str:
        return f"Count of {self.date}"

    def get_absolute_url(self) -> str:
        return self.pledge.get_absolute_url()

    @property
    def pledge(self) -> Pledge:
        return self.planting.pledge

    @property
    def plots(self) -> list[Plot]:
        if self.alive_of_all is not None:
            return [Plot(checked=self.planting.trees, alive=self.alive_of_all)]
        return [Plot(checked=checked, alive=alive) for checked, alive in self.sample_plots]

    @property
    def survival(self) -> Survival:
        return survival(self.planting.trees, self.plots)

    @property
    def least_planted(self) -> int:
        return self.alive_of_all or sum(checked for checked, _ in self.sample_plots)
