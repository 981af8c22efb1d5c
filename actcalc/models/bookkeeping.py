from django.db import models


class Revision(models.Model):
    """One row, whose token changes with every edit of reference data."""

    token = models.CharField(max_length=32)

    def __str__(self) -> str:
        return self.token


class ShippedRow(models.Model):
    """A fixture row that has been loaded once, and so belongs to the staff from then on."""

    identity = models.CharField(max_length=255, primary_key=True)
    fixture_row = models.JSONField(null=True)
    """As it was last shipped, which tells a later correction from an edit by staff."""

    def __str__(self) -> str:
        return self.identity
