from typing import Any

from django.apps import apps
from django.db import models
from django.utils import timezone


class Edit(models.Model):
    """One act of one member of staff, which may change many rows."""

    when = models.DateTimeField(default=timezone.now)
    who = models.CharField(max_length=150)
    why = models.CharField(max_length=300)

    class Meta:
        ordering = ["-pk"]
        verbose_name, verbose_name_plural = "change", "history of changes"

    def __str__(self) -> str:
        return f"{self.who}: {self.why}"


class Change(models.Model):
    """A row before and after. It did not exist where either is None.

    A take-down has neither, so that nothing of what was taken down is kept.
    """

    edit = models.ForeignKey(Edit, models.CASCADE, related_name="changes")
    model = models.CharField(max_length=60)
    row_id = models.CharField(max_length=30)
    title = models.CharField(max_length=300)
    before = models.JSONField(null=True)
    after = models.JSONField(null=True)

    class Meta:
        ordering = ["pk"]
        indexes = [models.Index(fields=["model", "row_id"])]

    def __str__(self) -> str:
        return self.title

    @property
    def row_model(self) -> Any:
        return apps.get_model(self.model)

    @property
    def is_take_down(self) -> bool:
        return self.before is None and self.after is None

    @property
    def verb(self) -> str:
        if self.is_take_down:
            return "Taken down"
        return "Added" if self.before is None else "Removed" if self.after is None else "Changed"

    @property
    def changed_fields(self) -> list[str]:
        return differing_fields(self.row_model, self.before or {}, self.after or {})


def differing_fields(model: Any, before: dict[str, Any], after: dict[str, Any]) -> list[str]:
    known = {field.name for field in model._meta.get_fields()} - {"changed_on"}
    names = (name for name in before | after if name in known)
    return [name for name in names if _filled(before.get(name)) != _filled(after.get(name))]


def _filled(value: object) -> object:
    if value in ("", [], {}):
        return None
    return sorted(value) if isinstance(value, list) else value  # Links have no order.
