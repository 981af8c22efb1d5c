from django.core.validators import MinValueValidator
from django.db import models

from actcalc.models import Country, Sourced
from emissions.method.categories import Category
from emissions.method.home_fuels import HomeFuel

ITEMS = {each.value: each.label for each in (*HomeFuel, Category.ELECTRICITY)}


class HouseholdUse(Sourced):
    """What lies behind a country's averages. The methodology page shows it; no sum uses it."""

    identified_by = ("country_id", "item")
    translated_fields = ("source", "unit")
    value_fields = ("value",)

    country = models.ForeignKey(Country, models.PROTECT)
    item = models.CharField(max_length=20, choices=ITEMS)
    value = models.FloatField(validators=[MinValueValidator(0)])
    unit = models.CharField(max_length=60)
    year = models.PositiveSmallIntegerField()

    class Meta:
        ordering = ["country", "item"]
        verbose_name = "household use"
        verbose_name_plural = "household use, by country and fuel"
        constraints = [models.UniqueConstraint(fields=["country", "item"], name="one_use_an_item")]

    def __str__(self) -> str:
        return f"{self.get_item_display()} in {self.country}"
