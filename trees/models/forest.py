from typing import Any

from django.core.exceptions import ValidationError
from django.core.validators import MaxValueValidator, MinValueValidator, RegexValidator
from django.db import models

from actcalc.method.figures import Basis
from actcalc.models import Country, Sourced
from trees.method.measured import HEAVIEST, LIGHTEST
from trees.method.stands import Estimate, ForestFactors, ForestType

ESTIMATES = ("density", "bef", "root_ratio", "litter", "soil", "deadwood")


def _between(label: str, least: float, most: float, *, optional: bool = True) -> Any:
    limits = [MinValueValidator(least), MaxValueValidator(most)]
    return models.FloatField(label, validators=limits, null=optional, blank=optional)


def _uncertainty() -> Any:
    return _between("± %", 0, 500)


class ForestFactor(Sourced):
    identified_by = ("country_id", "name")
    translated_fields = ("name", "source", "note")
    value_fields = ESTIMATES

    country = models.ForeignKey(
        Country, models.PROTECT, null=True, blank=True, help_text="Empty for the IPCC’s defaults."
    )
    name = models.CharField(max_length=120, help_text="A species, or such as “Other coniferous”.")
    local_name = models.CharField(max_length=120, blank=True)
    forest_type = models.CharField(
        max_length=12, choices=[(kind.value, kind.label) for kind in ForestType if kind != "mixed"]
    )
    is_general = models.BooleanField(
        "serves its whole forest type",
        default=False,
        help_text="A country needs one such row for each type. Litter, soil and deadwood are read "
        "from it.",
    )
    density = _between("wood density (t/m³)", LIGHTEST, HEAVIEST, optional=False)
    bef = _between("biomass expansion factor", 1, 10, optional=False)
    root_ratio = _between("root-to-shoot ratio", 0, 3, optional=False)
    litter = _between("litter (t C/ha)", 0, 500)
    soil = _between("soil (t C/ha)", 0, 3000)
    deadwood = _between("deadwood (t C/ha)", 0, 500)
    density_pct, bef_pct, root_ratio_pct = _uncertainty(), _uncertainty(), _uncertainty()
    litter_pct, soil_pct, deadwood_pct = _uncertainty(), _uncertainty(), _uncertainty()

    class Meta:
        ordering = ["country", "forest_type", "name"]
        verbose_name = "forest inventory factor"
        constraints = [
            models.UniqueConstraint(fields=["country", "name"], name="one_factor_a_name"),
            models.UniqueConstraint(
                fields=["name"],
                condition=models.Q(country=None),
                name="one_default_a_name",
                violation_error_message="The IPCC’s defaults have this row already.",
            ),
        ]

    def __str__(self) -> str:
        return f"{self.name} ({self.country_id or 'IPCC'})"

    def clean(self) -> None:
        if self.deadwood is not None and self.deadwood_pct is None:
            raise ValidationError(
                {"deadwood_pct": "Give its uncertainty too: there is no usual one."}
            )
        if not self.is_general and any(getattr(self, name) is not None for name in ESTIMATES[3:]):
            raise ValidationError(
                "Litter, soil and deadwood belong on the row for the whole forest type."
            )

    def as_factors(self) -> ForestFactors:
        estimates = {n: Estimate(getattr(self, n), getattr(self, f"{n}_pct")) for n in ESTIMATES}
        return ForestFactors(
            self.name,
            self.local_name,
            ForestType(self.forest_type),
            self.is_general,
            **estimates,
            basis=Basis(self.basis),
            source=self.source,
            note=self.note,
        )


class WoodDensity(Sourced):
    identified_by = ("scientific_name",)
    translated_fields = ("source",)
    value_fields = ("g_per_cm3",)

    scientific_name = models.CharField(
        max_length=120,
        unique=True,
        validators=[RegexValidator("^[A-Za-z]", "Start with the genus.")],
        help_text="For a whole genus: Quercus spp.",
    )
    accepted_name = models.CharField(
        max_length=120,
        blank=True,
        validators=[RegexValidator("^[A-Za-z]", "Start with the genus.")],
        help_text="If it differs.",
    )
    family = models.CharField(max_length=60)
    g_per_cm3 = _between("density (g/cm³)", LIGHTEST, HEAVIEST, optional=False)
    is_for_species = models.BooleanField("measured on this very species", default=True)

    class Meta:
        ordering = ["scientific_name"]
        verbose_name_plural = "wood densities"

    def __str__(self) -> str:
        return self.scientific_name
