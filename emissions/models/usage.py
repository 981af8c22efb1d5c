from django.db import models
from django.db.models import F
from django.utils import timezone

from emissions.models.result import Result


class Usage(models.Model):
    """Running sums of the results made, so that the staff's figures need not read them all."""

    month = models.DateField()
    country = models.CharField(max_length=2)
    kind = models.CharField(max_length=12)
    results = models.BigIntegerField(default=0)
    total_kg = models.FloatField(default=0)
    trees = models.BigIntegerField(default=0)

    class Meta:
        ordering = ["-month", "country", "kind"]
        verbose_name_plural = "use of the site"
        constraints = [models.UniqueConstraint(fields=["month", "country", "kind"], name="one_sum")]

    def __str__(self) -> str:
        return f"{self.month:%Y-%m} {self.country} {self.kind}"

    @classmethod
    def count(cls, result: Result, times: int = 1) -> None:
        month = timezone.localdate(result.created).replace(day=1)
        row, _ = cls.objects.get_or_create(month=month, country=result.country, kind=result.kind)
        cls.objects.filter(pk=row.pk).update(
            results=F("results") + times,
            total_kg=F("total_kg") + times * result.total_kg,
            trees=F("trees") + times * result.trees,
        )
