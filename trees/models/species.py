from collections.abc import Container, Mapping
from statistics import median
from typing import Any

from django.core.exceptions import ValidationError
from django.core.validators import MaxValueValidator, MinValueValidator
from django.db import models

from actcalc.method.words import row_text
from actcalc.models import Scope, Sourced
from actcalc.models.local_texts import local_texts
from trees.method.deriving import Allometry
from trees.method.species import Derivation, Kinship, Taxon
from trees.models.uptake import UptakeCurve


class Species(Sourced):
    identified_by = ("slug",)
    translated_fields = ("common_name", "source", "note")
    value_fields = ("trees_per_kg",)
    provenance_fields = (*Sourced.provenance_fields, "derivation", "kinship", "derived_from")
    first_value_wording = "is far from the middle value of the other species,"
    edited_with = ("uptake_curves",)

    slug = models.SlugField(
        "short name", max_length=80, unique=True, help_text="Used in links and by other programs."
    )
    scientific_name = models.CharField(max_length=120)
    common_name = models.CharField(max_length=120, blank=True)
    local_names = local_texts(
        "name",
        120,
        "Visitors read these everywhere, in saved results too. An empty box gives the grey "
        "model-translated name, or else the English one.",
    )
    genus = models.CharField(max_length=60, help_text="The accepted one: Michelia is Magnolia.")
    family = models.CharField(max_length=60)
    order = models.CharField(max_length=60)
    trees_per_kg = models.FloatField(
        "trees for 1 kg of CO₂",
        null=True,
        blank=True,
        validators=[MinValueValidator(0.00001), MaxValueValidator(100)],
        help_text="Red pine is 0.00716. Leave it empty to borrow from relatives.",
    )
    derivation = models.CharField(
        "how the value was found",
        max_length=20,
        choices=[(way.value, way.label) for way in Derivation],
        default=Derivation.BORROWED.value,
    )
    kinship = models.CharField(
        "measured on the same",
        max_length=10,
        choices=[(rank.value, rank.label) for rank in Kinship],
        default=Kinship.SPECIES.value,
        help_text="For a value of its own: how close the measured trees are to this one.",
    )
    may_borrow_from = models.CharField(
        "may borrow from as far as its",
        max_length=10,
        choices=[(rank.value, rank.label) for rank in Kinship if rank is not Kinship.SPECIES],
        default=Kinship.FAMILY.value,
        help_text="A match by order alone is a weak one, and counts only if you choose it here.",
    )
    derived_from = models.JSONField("model input", null=True, blank=True, editable=False)
    uptake_curves = models.ManyToManyField(
        UptakeCurve, blank=True, help_text="Several are averaged. With none, no period is stated."
    )
    is_fallback = models.BooleanField("default where a country has none of its own", default=False)
    is_retired = models.BooleanField(
        "retired", default=False, help_text="No longer offered. Saved results keep it."
    )

    class Meta:
        ordering = ["scientific_name"]
        verbose_name_plural = "species"

    def __str__(self) -> str:
        return self.scientific_name

    def save(self, *args: Any, **options: Any) -> None:
        if self.is_fallback:
            unset_flag(Species.objects.exclude(pk=self.pk), "is_fallback")
        super().save(*args, **options)

    def disown_provenance(self, typed: Container[str], *, keep_source: bool = False) -> None:
        super().disown_provenance(typed, keep_source=keep_source)
        self.derived_from = None
        if not keep_source and "derivation" not in typed:
            self.derivation = (
                Derivation.BORROWED if self.trees_per_kg is None else Derivation.LITERATURE
            )

    @classmethod
    def value_taken_over(cls, fields: Mapping[str, Any]) -> float | None:
        """A first value is compared with the middle one of the other species."""
        others = cls.objects.exclude(slug=fields["slug"]).exclude(trees_per_kg=None)
        values = list(others.values_list("trees_per_kg", flat=True))
        return float(median(values)) if values else None

    @classmethod
    def wanting(cls, attention: str | None) -> models.Q:
        """A borrowed value is confirmed with its lenders'."""
        wanted = super().wanting(attention)
        return wanted if attention == "due" else wanted & models.Q(trees_per_kg__isnull=False)

    @classmethod
    def parts_in_words(cls, name: str, value: Mapping[str, Any]) -> dict[str, str]:
        if name != "derived_from" or not value:
            return super().parts_in_words(name, value)
        return {f"({label})": text for label, text in Allometry(**value).in_words()}

    @property
    def public_name(self) -> str:
        return row_text(self.common_name or self.scientific_name, "species", self.slug)

    def english_of(self, name: str) -> str:
        return self.common_name

    @property
    def taxon(self) -> Taxon:
        return Taxon(self.scientific_name, self.genus, self.family, self.order)

    def scope(self) -> Scope:
        return Scope(species=self.slug)

    def clean(self) -> None:
        if self.trees_per_kg is None:
            self.derivation = Derivation.BORROWED.value
        elif self.derivation == Derivation.BORROWED:
            self.derivation = Derivation.LITERATURE.value
        if (
            Species.objects.filter(scientific_name__iexact=self.scientific_name)
            .exclude(pk=self.pk)
            .exists()
        ):
            raise ValidationError({"scientific_name": "This species is on the list already."})
        if self.is_fallback and self.is_retired:
            raise ValidationError({"is_retired": "Make another species the default first."})


def unset_flag(rows: models.QuerySet[Any], flag: str) -> None:
    for row in rows.filter(**{flag: True}):
        setattr(row, flag, False)
        row.save()
