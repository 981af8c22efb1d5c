from django.core.validators import MinValueValidator, RegexValidator
from django.db import models

from actcalc.method.figures import Basis, Figure
from actcalc.models.reference import Sourced


class Country(Sourced):
    identified_by = ("code",)
    translated_fields = ("source",)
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

    def co2_per_person(self) -> Figure | None:
        if self.co2_t_per_person is None:
            return None
        return Figure(
            key="country.co2_per_person",
            label=self.name,
            value=self.co2_t_per_person,
            unit="t CO2/person/year",
            basis=Basis(self.basis),
            source=self.source,
            url=self.url,
            note=str(self.co2_year or ""),
            country=self.code,
        )
