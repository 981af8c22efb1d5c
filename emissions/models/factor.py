from collections.abc import Container, Mapping
from typing import Any

from django.db import models

from actcalc.models import Country, ReferenceData, Scope, SourcedValue
from emissions.method.glossary import GLOSSARY
from emissions.models.edition import Edition
from emissions.models.fuels import FuelSample


class Factor(SourcedValue):
    identified_by = ("edition__slug", "key", "country_id")
    provenance_fields = (*SourcedValue.provenance_fields, "samples")
    glossary = GLOSSARY

    edition = models.ForeignKey(Edition, models.CASCADE, related_name="factors")
    country = models.ForeignKey(
        Country,
        models.PROTECT,
        null=True,
        blank=True,
        help_text="Leave it empty for the value that holds wherever a country has none of its own.",
    )

    samples = models.ManyToManyField(FuelSample, blank=True, editable=False)

    _left_its_samples = False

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
    def title(self) -> str:
        return f"{self.label}, {self.country}" if self.country else self.label

    def save(self, *args: Any, **options: Any) -> None:
        super().save(*args, **options)
        if self._left_its_samples:
            self.samples.clear()

    def scope(self) -> Scope:
        return Scope(self.edition.slug, self.country_id or "")

    def after_seeding(self) -> None:
        """An edition that staff copied has no parent to give it a factor that an upgrade needs."""
        if self.country_id or self.edition.parent_id or GLOSSARY[self.key].optional:
            return
        for edition in Edition.objects.filter(parent=None):
            if not edition.factors.filter(key=self.key, country=None).exists():
                self.copy_into(edition, "").save()

    def copies(self) -> list[ReferenceData]:
        found: list[ReferenceData] = []
        sources = [self.edition_id]
        while started := list(Edition.objects.filter(started_from__in=sources)):
            found += Factor.objects.filter(edition__in=started, key=self.key, country=self.country)
            sources = [edition.pk for edition in started]
        return found

    def copy_into(self, edition: Edition, country: str) -> "Factor":
        """An unsaved row of `edition` that says what this one says."""
        said = {field.attname: getattr(self, field.attname) for field in self._meta.concrete_fields}
        return Factor(
            **said | {"id": None, "edition_id": edition.pk, "country_id": country or None}
        )

    def disown_provenance(self, typed: Container[str], *, keep_source: bool = False) -> None:
        super().disown_provenance(typed, keep_source=keep_source)
        self._left_its_samples = not keep_source

    @classmethod
    def value_taken_over(cls, fields: Mapping[str, Any]) -> float | None:
        edition = Edition.objects.filter(pk=fields["edition"]).first()
        while edition:
            rows = edition.factors.filter(key=fields["key"])
            if (
                row := rows.filter(country=fields["country"]).first()
                or rows.filter(country=None).first()
            ):
                return float(row.value)
            edition = edition.parent
        return None
