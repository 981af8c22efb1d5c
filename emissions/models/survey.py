from django.db import models
from django.urls import reverse
from django.utils import timezone

from actcalc.models.tokens import new_token
from emissions.models.draft import Draft


class Survey(models.Model):
    draft = models.OneToOneField(Draft, models.CASCADE, related_name="survey")
    slug = models.CharField(max_length=32, unique=True, default=new_token)
    is_open = models.BooleanField(default=True)
    # Copies from the draft, which may hold megabytes that an attendee's page should not read.
    event_name = models.CharField(max_length=120, blank=True)
    days = models.FloatField(default=1)

    def __str__(self) -> str:
        return self.event_name or "Survey of an event with no name"

    def get_absolute_url(self) -> str:
        return reverse("survey", args=[self.slug])


class Replies(models.QuerySet["Reply"]):
    def counted(self) -> "Replies":
        return self.filter(is_dropped=False)


class Reply(models.Model):
    """One attendee's answer. It holds nothing that they typed: only a place from the index."""

    survey = models.ForeignKey(Survey, models.CASCADE, related_name="replies")
    token = models.CharField(max_length=32)
    """Given out with the form, so that sending it twice makes one reply."""
    received = models.DateTimeField(default=timezone.now)
    is_dropped = models.BooleanField(default=False)

    place = models.CharField(max_length=300)
    found = models.CharField(max_length=12)
    lat = models.FloatField()
    lon = models.FloatField()
    mode = models.CharField(max_length=20)
    cabin = models.CharField(max_length=20)
    nights = models.PositiveSmallIntegerField()
    diet = models.CharField(max_length=12)

    objects = Replies.as_manager()

    class Meta:
        constraints = [models.UniqueConstraint(fields=["survey", "token"], name="one_reply_a_form")]

    def __str__(self) -> str:
        return f"reply from {self.place}"
