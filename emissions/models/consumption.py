from django.core.validators import MinValueValidator
from django.db import models

from actcalc.models import Country, Sourced


class Consumption(Sourced):
    """A row of the country tables from which the methodology finds its slider levels."""

    class Topic(models.TextChoices):
        ELECTRICITY = "electricity"
        FUEL = "fuel"
        WATER = "water"

    identified_by = ("topic", "country_id")
    translated_fields = ("source", "unit")
    value_fields = ("value",)

    topic = models.CharField(max_length=12, choices=Topic)
    country = models.ForeignKey(Country, models.PROTECT)
    value = models.FloatField(validators=[MinValueValidator(0)])
    unit = models.CharField(max_length=60)
    year = models.PositiveSmallIntegerField()

    class Meta:
        ordering = ["topic", "-value"]
        verbose_name = "use per head"
        verbose_name_plural = "use per head, by country"
        constraints = [models.UniqueConstraint(fields=["topic", "country"], name="one_use_a_topic")]

    def __str__(self) -> str:
        return f"{self.get_topic_display()} in {self.country}"
