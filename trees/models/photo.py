import base64

from django.db import models
from django.utils import timezone

from actcalc.models.tokens import new_token
from actcalc.models.upload import LIFETIME
from trees.models.planting_entry import PlantingEntry
from trees.models.pledge import Pledge


class Photos(models.QuerySet["Photo"]):
    def held(self) -> "Photos":
        return self.filter(planting=None)

    def expired(self) -> "Photos":
        return self.held().filter(created__lte=timezone.now() - LIFETIME)


class Photo(models.Model):
    """A small JPEG with no metadata. It has no planting while its form is being corrected."""

    pledge = models.ForeignKey(Pledge, models.CASCADE, related_name="photos")
    planting = models.ForeignKey(
        PlantingEntry, models.CASCADE, null=True, blank=True, related_name="photos"
    )
    token = models.CharField(max_length=32, unique=True, default=new_token)
    created = models.DateTimeField(default=timezone.now)
    jpeg = models.BinaryField()

    objects = Photos.as_manager()

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        return f"Photo {self.pk}"

    def get_absolute_url(self) -> str:
        return f"{self.pledge.get_absolute_url()}photos/{self.token}.jpg"

    @property
    def data_url(self) -> str:
        return f"data:image/jpeg;base64,{base64.b64encode(self.jpeg).decode()}"
