from django.core.exceptions import ValidationError
from django.db import models

from actcalc.models import Country, SourcedValue
from emissions.method.glossary import GLOSSARY
from emissions.models.edition import Edition


class Factor(SourcedValue):
    identified_by = ("edition__slug", "key", "country_id")

    edition = models.ForeignKey(Edition, models.CASCADE, related_name="factors")
    country = models.ForeignKey(
        Country,
        models.PROTECT,
        null=True,
        blank=True,
        help_text="Leave it empty for the value that holds wherever a country has none of its own.",
    )

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["edition", "key", "country"], name="one_row_a_country"),
            models.UniqueConstraint(
                fields=["edition", "key"],
                condition=models.Q(country=None),
                name="one_general_row",
                violation_error_message="This edition has that factor already. Edit that row.",
            ),
        ]

    def __str__(self) -> str:
        return f"{self.label} ({', '.join(filter(None, [self.edition.slug, self.country_id]))})"

    @property
    def label(self) -> str:
        return GLOSSARY[self.key].label if self.key in GLOSSARY else self.key

    def clean(self) -> None:
        entry = GLOSSARY.get(self.key)
        if entry and self.value is not None and (objection := entry.objection(self.value)):
            raise ValidationError({"value": objection})
