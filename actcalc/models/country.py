from django.core.validators import MinValueValidator, RegexValidator
from django.db import models

from actcalc.models.reference import Sourced


class Country(Sourced):
    identified_by = ("code",)
    value_fields = ("co2_t_per_person",)

    code = models.CharField(
        max_length=2,
        primary_key=True,
        validators=[RegexValidator("^[A-Z]{2}$", "Use the two capitals of ISO 3166, such as KR.")],
    )
    name = models.CharField(max_length=80)
    is_member = models.BooleanField("member of AFoCO", default=False)
    co2_t_per_person = models.FloatField(
        "CO₂ per person (tonnes a year)",
        null=True,
        blank=True,
        validators=[MinValueValidator(0)],
        help_text="Leave it empty where there is no figure.",
    )
    co2_year = models.PositiveSmallIntegerField("year of that figure", null=True, blank=True)

    class Meta:
        ordering = ["name"]
        verbose_name_plural = "countries"

    def __str__(self) -> str:
        return self.name
