from django.core.validators import MaxValueValidator, MinValueValidator
from django.db import models

from actcalc.models import ReferenceData, Sourced


class UptakeCurve(Sourced):
    identified_by = ("name",)
    translated_fields = ("name", "source", "note")
    value_fields = ()
    edited_with = ("points",)

    name = models.CharField(max_length=80, unique=True)

    class Meta:
        ordering = ["name"]

    def __str__(self) -> str:
        return self.name


class UptakePoint(ReferenceData):
    identified_by = ("curve__name", "age_years")

    curve = models.ForeignKey(UptakeCurve, models.CASCADE, related_name="points")
    age_years = models.PositiveSmallIntegerField("age (years)")
    t_co2_per_ha_per_year = models.FloatField(
        "uptake (t CO₂ a hectare a year)", validators=[MinValueValidator(0), MaxValueValidator(80)]
    )

    class Meta:
        ordering = ["age_years"]
        constraints = [
            models.UniqueConstraint(fields=["curve", "age_years"], name="one_point_an_age")
        ]

    def __str__(self) -> str:
        return f"{self.curve}, age {self.age_years}"
