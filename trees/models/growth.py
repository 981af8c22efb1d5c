from dataclasses import fields
from typing import Any

from django.core.exceptions import ValidationError
from django.core.validators import MaxValueValidator, MinValueValidator
from django.db import models

from actcalc.method.figures import Basis
from actcalc.models import Sourced
from trees.method.growth import Curve


def _number(label: str, least: float, most: float, **options: Any) -> Any:
    limits = [MinValueValidator(least), MaxValueValidator(most)]
    return models.FloatField(label, validators=limits, **options)


class GrowthCurve(Sourced):
    """What a hectare of a plantation holds as it ages."""

    identified_by = ("slug",)
    translated_fields = ("name", "source", "note")
    value_fields = (
        "a_t_c_per_ha",
        "k_per_year",
        "m",
        "rate_t_c_per_ha_year",
        "root_ratio",
        "low_factor",
        "high_factor",
        "seedlings_per_ha",
    )

    slug = models.SlugField("short name", unique=True)
    name = models.CharField(max_length=80)
    a_t_c_per_ha = _number("a: most carbon above ground (t C a hectare)", 1, 1000)
    k_per_year = _number("k: speed (a year)", 0.001, 2, null=True, blank=True)
    m = _number("m: shape", 0.5, 6, null=True, blank=True)
    rate_t_c_per_ha_year = _number(
        "or a steady rate (t C a hectare a year)", 0.01, 50, null=True, blank=True
    )
    root_ratio = _number("roots, against the part above ground", 0, 3)
    low_factor = _number("low end of the range (times the curve)", 0.01, 1)
    high_factor = _number("high end of the range (times the curve)", 1, 20)
    seedlings_per_ha = _number("seedlings a hectare", 1, 100_000)
    plots = models.PositiveIntegerField(null=True, blank=True)
    studies = models.PositiveIntegerField(null=True, blank=True)
    supported_to_age = models.PositiveSmallIntegerField(
        "supported to the age of",
        null=True,
        blank=True,
        help_text="Visitors are told when they count past it.",
    )

    class Meta:
        ordering = ["name"]

    def __str__(self) -> str:
        return self.name

    def clean(self) -> None:
        given = [
            value is not None for value in (self.k_per_year, self.m, self.rate_t_c_per_ha_year)
        ]
        if given not in ([True, True, False], [False, False, True]):
            raise ValidationError("Give k and m, or else a steady rate.")

    def as_curve(self) -> Curve:
        stored = {field.name: getattr(self, field.name) for field in fields(Curve)}
        stored["basis"] = Basis(self.basis)
        return Curve(**stored)
