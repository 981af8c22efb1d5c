from typing import Any

from django.core.exceptions import ValidationError
from django.db import models

from actcalc.models import Country, ReferenceData
from trees.method.growth import Match
from trees.models.growth import GrowthCurve
from trees.models.species import Species, unset_flag


class Planting(ReferenceData):
    """That a species is planted in a country, and so offered there."""

    class Status(models.TextChoices):
        INTRODUCED = "introduced"
        INVASIVE = "invasive"

    identified_by = ("country_id", "species__slug")
    translated_fields = ("source", "note")

    country = models.ForeignKey(Country, models.CASCADE)
    species = models.ForeignKey(Species, models.CASCADE, related_name="plantings")
    is_default = models.BooleanField("the country’s default", default=False)
    is_confirmed = models.BooleanField(
        "confirmed", default=True, help_text="If not, visitors are told so."
    )
    source = models.CharField(max_length=300, blank=True)
    url = models.URLField("link to the source", max_length=500, blank=True)
    curve = models.ForeignKey(
        GrowthCurve,
        models.PROTECT,
        null=True,
        blank=True,
        verbose_name="growth curve",
        help_text="With none, it is counted only by its published value.",
    )
    matched_by = models.CharField(
        "the curve is of the same",
        max_length=12,
        blank=True,
        choices=[(match.value, match.value.replace("_", " ")) for match in Match],
    )
    keeps_own_uptake = models.BooleanField(
        "count by the species’ own value and uptake curve",
        default=False,
        help_text="The growth curve then gives only the range.",
    )
    status = models.CharField(
        max_length=12,
        blank=True,
        choices=Status,
        help_text="As in the register GRIIS. Empty does not mean native.",
    )
    note = models.TextField(blank=True, help_text="Shown to visitors beside the species.")

    class Meta:
        ordering = ["country", "pk"]
        verbose_name = "species in a country"
        verbose_name_plural = "species by country"
        constraints = [
            models.UniqueConstraint(fields=["country", "species"], name="one_planting_a_species")
        ]

    def __str__(self) -> str:
        return f"{self.species} in {self.country}"

    def save(self, *args: Any, **options: Any) -> None:
        if self.is_default:
            unset_flag(
                Planting.objects.filter(country=self.country).exclude(pk=self.pk), "is_default"
            )
        super().save(*args, **options)

    @property
    def is_invasive(self) -> bool:
        return self.status == self.Status.INVASIVE

    def clean(self) -> None:
        if self.is_default and self.is_invasive:
            raise ValidationError({"is_default": "An invasive species cannot be the default."})
        if self.is_default and self.species_id and self.species.is_retired:
            raise ValidationError({"is_default": "A retired species cannot be the default."})
