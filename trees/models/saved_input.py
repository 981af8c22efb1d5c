import hashlib
import json
import zlib
from typing import Any

from django.conf import settings
from django.db import models
from django.urls import reverse
from django.utils import timezone

FORMAT = 1
TOOLS = {"measured": "Field sheet", "inventory": "Forest inventory"}


class SavedInput(models.Model):
    """What was typed or uploaded into a tool, where that is too long for its link to carry."""

    slug = models.CharField(max_length=32, primary_key=True)
    tool = models.CharField(max_length=20)
    format = models.PositiveSmallIntegerField(default=FORMAT)
    created = models.DateTimeField(default=timezone.now)
    packed = models.BinaryField()

    class Meta:
        verbose_name = "tree tool upload"

    def __str__(self) -> str:
        return f"{TOOLS.get(self.tool, self.tool)} {self.slug[:6]}…"

    def get_absolute_url(self) -> str:
        return reverse(f"saved_{self.tool}", args=[self.slug])

    @classmethod
    def keep(cls, tool: str, given: Any) -> "SavedInput":
        """The same input gets the same link. The site's key keeps that link from being guessed."""
        text = json.dumps(given, ensure_ascii=False, separators=(",", ":")).encode()
        slug = hashlib.sha256(f"{settings.SECRET_KEY} {tool}".encode() + text).hexdigest()[:32]
        return cls.objects.get_or_create(
            slug=slug, defaults={"tool": tool, "packed": zlib.compress(text, 1)}
        )[0]

    @property
    def given(self) -> Any:
        return json.loads(zlib.decompress(self.packed))
