from collections.abc import Iterator
from contextlib import contextmanager

from django.db import models, transaction
from django.http import Http404
from django.urls import reverse
from django.utils import timezone

from actcalc.models.tokens import new_token
from trees.method.record_questions import MAX_NAME


class Pledge(models.Model):
    """Trees promised. It knows no footprint: the results that share it point to it."""

    slug = models.CharField(max_length=32, unique=True, default=new_token)
    field_key = models.CharField(max_length=32, unique=True, default=new_token)
    name = models.CharField(max_length=MAX_NAME, blank=True)
    country = models.CharField(max_length=2)
    trees = models.BigIntegerField("pledged")
    due = models.DateField("to plant by")
    species = models.CharField(max_length=80, blank=True)
    """The slug of the plan's main species, which a new planting starts with."""
    is_public = models.BooleanField("agreed to the public map", default=False)
    shows_exact_position = models.BooleanField(default=False)
    created = models.DateTimeField(default=timezone.now)
    updated = models.DateTimeField(default=timezone.now)
    """When anything in its record last changed."""

    def __str__(self) -> str:
        return self.name or f"Pledge of {self.trees:,} trees"

    def get_absolute_url(self) -> str:
        return reverse("record", args=[self.slug])

    @property
    def field_path(self) -> str:
        return reverse("field", args=[self.field_key])

    @contextmanager
    def changing(self) -> Iterator[None]:
        """Every change to the record goes in here. Writers take turns, and cached pages expire."""
        with transaction.atomic():
            self.updated = timezone.now()
            if not Pledge.objects.filter(pk=self.pk).update(updated=self.updated):
                raise Http404
            yield
