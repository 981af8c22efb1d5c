from django.db import models

from actcalc.method.words import N_
from actcalc.models.reference import ReferenceData


class Branding(ReferenceData):
    """The site's name and logo: one row. The logo is kept here so that every node has it."""

    identified_by = ("pk",)

    name = models.CharField(max_length=80, default=N_("A·C·T Calculator"))
    tagline = models.CharField(max_length=120, blank=True, default=N_("AFoCO Carbon Tree"))
    logo = models.BinaryField(blank=True, default=b"")
    logo_type = models.CharField(max_length=20, blank=True, editable=False)

    class Meta:
        verbose_name = verbose_name_plural = "name and logo"

    def __str__(self) -> str:
        return self.name
