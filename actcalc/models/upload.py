from datetime import timedelta

from django.db import models
from django.utils import timezone

from actcalc.models.tokens import new_token

LIFETIME = timedelta(minutes=50)
"""With housekeeping every five minutes, a copy is gone within the hour."""


class HeldUploads(models.QuerySet["HeldUpload"]):
    def fresh(self) -> "HeldUploads":
        return self.filter(created__gt=timezone.now() - LIFETIME)

    def expired(self) -> "HeldUploads":
        return self.filter(created__lte=timezone.now() - LIFETIME)


class HeldUpload(models.Model):
    """A file, kept only while its sender answers a question about it."""

    token = models.CharField(max_length=32, primary_key=True, default=new_token)
    created = models.DateTimeField(default=timezone.now)
    data = models.BinaryField()

    objects = HeldUploads.as_manager()

    def __str__(self) -> str:
        return f"upload of {self.created}"
