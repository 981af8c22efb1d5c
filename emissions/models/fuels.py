from typing import Any

import pydantic
from django.core.exceptions import ValidationError
from django.core.validators import MinValueValidator
from django.db import models

from actcalc.i18n import formatting
from actcalc.models import Country, ReferenceData, Sourced
from emissions.method.fuels import COMPONENTS, FuelFactor, Sample, fuel_factor, sample_problems


class Fuel(Sourced):
    """The IPCC's default for a fuel."""

    identified_by = ("slug",)
    value_fields = ("kg_co2_per_tj",)

    slug = models.SlugField("short name", unique=True)
    name = models.CharField(max_length=80)
    ncv_mj_per_kg = models.FloatField(
        "net calorific value (MJ/kg)", validators=[MinValueValidator(1)]
    )
    kg_co2_per_tj = models.FloatField("default (kg CO₂/TJ)", validators=[MinValueValidator(1)])
    lower = models.FloatField("lower end of its range")
    upper = models.FloatField("upper end of its range")

    class Meta:
        ordering = ["pk"]
        verbose_name = "IPCC fuel default"

    def __str__(self) -> str:
        return self.name

    def clean(self) -> None:
        values = [self.lower, self.kg_co2_per_tj, self.upper]
        if None not in values and values != sorted(values):
            raise ValidationError("The default must lie within its range.")


class FuelStudy(ReferenceData):
    """Samples of one fuel from one country, whose mean is a national factor."""

    identified_by = ("name",)
    edited_with = ("samples",)

    name = models.CharField(max_length=120, unique=True)
    country = models.ForeignKey(Country, models.PROTECT)
    fuel = models.ForeignKey(
        Fuel,
        models.PROTECT,
        limit_choices_to={"slug__in": ["motor_gasoline", "gas_diesel_oil", "natural_gas"]},
    )
    source = models.CharField(max_length=200, help_text="The laboratory or the publication.")

    class Meta:
        ordering = ["country", "name"]
        verbose_name, verbose_name_plural = "fuel study", "fuel laboratory"

    def __str__(self) -> str:
        return self.name

    @property
    def is_gas(self) -> bool:
        return self.fuel.slug == "natural_gas"

    def why_it_must_stay(self) -> str:
        adopted = self.samples.filter(factor__edition__status__in=["published", "retired"])
        return "A public edition has adopted this study’s mean." if adopted.exists() else ""

    def factor(self) -> FuelFactor | None:
        samples = [row.as_sample() for row in self.samples.all()]
        return fuel_factor(samples) if samples else None


def _component(label: str) -> Any:
    return models.FloatField(f"{label} %", null=True, blank=True)


class FuelSample(ReferenceData):
    identified_by = ("study__name", "label")

    study = models.ForeignKey(FuelStudy, models.CASCADE, related_name="samples")
    label = models.CharField("sample", max_length=40)
    ncv_mj_per_kg = models.FloatField("net calorific value (MJ/kg)")
    oxidation_factor = models.FloatField(default=1)
    carbon_pct = models.FloatField("carbon (% by weight)", null=True, blank=True)
    density_kg_per_m3 = models.FloatField("density (kg/m³)", null=True, blank=True)
    c1, c2, c3 = _component("C1"), _component("C2"), _component("C3")
    ic4, nc4 = _component("iC4"), _component("nC4")
    ic5, nc5 = _component("iC5"), _component("nC5")
    c6, c7, c8 = _component("C6+"), _component("C7"), _component("C8")
    co2, n2 = _component("CO₂"), _component("N₂")

    class Meta:
        ordering = ["pk"]
        verbose_name = "sample"
        constraints = [
            models.UniqueConstraint(fields=["study", "label"], name="one_sample_a_label")
        ]

    def __str__(self) -> str:
        return f"{self.study}, sample {self.label}"

    def as_sample(self) -> Sample:
        given = {name: getattr(self, name) for name in Sample.model_fields if name != "mol_pct"}
        if not self.study.is_gas:
            return Sample(**given)
        shares = {name: getattr(self, name) or 0 for name in COMPONENTS}
        return Sample.model_validate(given | {"mol_pct": shares, "density_kg_per_m3": None})

    def clean(self) -> None:
        if self.ncv_mj_per_kg is None or self.oxidation_factor is None:
            return
        try:
            faults = [formatting.message(problem) for problem in sample_problems(self.as_sample())]
        except pydantic.ValidationError as error:
            faults = [f"{fault['loc'][-1]}: {fault['msg']}." for fault in error.errors()]
        if faults:
            raise ValidationError(faults)


class FuelSale(ReferenceData):
    identified_by = ("country_id", "year", "fuel__slug")

    country = models.ForeignKey(Country, models.PROTECT)
    year = models.PositiveSmallIntegerField()
    fuel = models.ForeignKey(Fuel, models.PROTECT)
    sold_tj = models.FloatField("sold for road use (TJ)", validators=[MinValueValidator(0)])

    class Meta:
        ordering = ["country", "-year", "fuel"]
        verbose_name_plural = "fuel sales and road emissions"
        constraints = [
            models.UniqueConstraint(fields=["country", "year", "fuel"], name="one_sale_a_year")
        ]

    def __str__(self) -> str:
        return f"{self.fuel} in {self.country}, {self.year}"

    def clean(self) -> None:
        if self.year is not None and not 1900 <= self.year <= 2100:
            raise ValidationError({"year": "Write the year in full, from 1900 to 2100."})
