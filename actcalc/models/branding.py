from django.db import models

from actcalc.method.words import N_
from actcalc.models.local_texts import local_texts
from actcalc.models.reference import ReferenceData

INTRODUCTION = N_(
    "Find the CO₂ of your year or your event, and the trees to plant for it in your country."
)


class Branding(ReferenceData):
    """The site's name, logo and own words: one row. The logo is here so that every node has it."""

    identified_by = ("pk",)

    name = models.CharField(max_length=80, default=N_("A·C·T Calculator"))
    tagline = models.CharField(max_length=120, blank=True, default=N_("AFoCO Carbon Tree"))
    logo = models.BinaryField(blank=True, default=b"")
    logo_type = models.CharField(max_length=20, blank=True, editable=False)
    introduction = models.CharField(
        "in English", max_length=300, blank=True, help_text=f"If empty: “{INTRODUCTION}”"
    )
    local_introductions = local_texts(
        "in other languages",
        300,
        "A language that you leave empty keeps the usual sentence, which its readers can read.",
    )
    contact = models.CharField(
        "in English",
        max_length=200,
        blank=True,
        help_text="Such as “Questions? Write to …”. E-mail and web addresses become links.",
    )
    local_contacts = local_texts(
        "in other languages", 200, "A language that you leave empty shows the English line."
    )

    class Meta:
        verbose_name = verbose_name_plural = "name, logo and front page"

    def __str__(self) -> str:
        return self.name

    def english_of(self, name: str) -> str:
        return INTRODUCTION if name == "local_introductions" else ""
