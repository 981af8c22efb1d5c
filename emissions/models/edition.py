from enum import nonmember
from typing import Any

from django.core.exceptions import ValidationError
from django.db import models, transaction

from actcalc.method.words import row_text
from actcalc.models import ReferenceData, Scope
from actcalc.models.local_texts import local_texts


class Edition(ReferenceData):
    """A named set of factors. What it does not hold, it takes from its parent."""

    class Status(models.TextChoices):
        UNPUBLISHED = "draft"
        PUBLISHED = "published"
        RETIRED = "retired"
        DRAFT = nonmember("draft")  # The name of UNPUBLISHED in 1.0.0.

    identified_by = ("slug",)
    translated_fields = ("name", "description", "card_title", "card_text")

    slug = models.SlugField(
        "short name", unique=True, help_text="Used in links and by other programs: regional-2026."
    )
    name = models.CharField(max_length=80)
    description = models.TextField(blank=True, help_text="One or two sentences for visitors.")
    card_title = models.CharField(
        max_length=80,
        blank=True,
        help_text="With this filled in, the wizards’ first step offers the edition as a card, and "
        "results call it so. The default and its comparison are always offered.",
    )
    card_text = models.CharField(
        max_length=200, blank=True, help_text="In a schoolchild’s words. If empty: the description."
    )
    local_names = local_texts(
        "name", 80, "What visitors read for its card title or name, in saved results too."
    )
    local_card_texts = local_texts("card text", 200, "")
    parent = models.ForeignKey(
        "self",
        models.PROTECT,
        null=True,
        blank=True,
        related_name="children",
        help_text="A factor that this edition does not hold comes from its parent.",
    )
    compared_with = models.ForeignKey(
        "self",
        models.SET_NULL,
        null=True,
        blank=True,
        related_name="+",
        help_text="Results show this edition’s total beside their own. If empty: the parent’s, or "
        "else the first child’s.",
    )
    started_from = models.ForeignKey(
        "self", models.SET_NULL, null=True, blank=True, related_name="+", verbose_name="start from"
    )
    status = models.CharField(max_length=10, choices=Status, default=Status.UNPUBLISHED)
    is_default = models.BooleanField("the site’s default", default=False)

    class Meta:
        ordering = ["-is_default", "slug"]
        permissions = [("publish_edition", "Can publish editions, and change published ones")]
        constraints = [
            models.UniqueConstraint(
                fields=["is_default"], condition=models.Q(is_default=True), name="one_default"
            )
        ]

    def __str__(self) -> str:
        return self.slug

    @transaction.atomic
    def save(self, *args: Any, **options: Any) -> None:
        was_public = (
            Edition.objects.filter(pk=self.pk).exclude(status=self.Status.UNPUBLISHED).exists()
        )
        if (
            was_public and self.status == self.Status.UNPUBLISHED
        ):  # By a revert. Results may name it.
            self.status = self.Status.RETIRED
        if self.is_default:
            for former in Edition.objects.filter(is_default=True).exclude(pk=self.pk):
                former.is_default = False
                former.save()
        super().save(*args, **options)

    @property
    def public_name(self) -> str:
        return row_text(self.card_title or self.name, "edition", self.slug)

    @property
    def public_text(self) -> str:
        return row_text(self.card_text or self.description, "edition card", self.slug)

    def english_of(self, name: str) -> str:
        return self.public_name if name == "local_names" else self.public_text

    def scope(self) -> Scope:
        return Scope(self.slug)

    def why_it_must_stay(self) -> str:
        if self.status == self.Status.UNPUBLISHED:
            return ""
        return f"{self} has been public, so it can only be retired."

    def validate_constraints(self, exclude: Any = None) -> None:
        """Saving a new default unseats the old one, so two defaults never meet."""

    def clean(self) -> None:
        if self.is_default and self.status != self.Status.PUBLISHED:
            raise ValidationError("Only a published edition can be the default.")
        ancestor = self.parent
        while ancestor:
            if ancestor.pk == self.pk:
                raise ValidationError("An edition cannot descend from itself.")
            ancestor = ancestor.parent
