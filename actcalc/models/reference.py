"""What all the data that staff keep has in common."""

from collections.abc import Container
from typing import Any, ClassVar, TypeVar

from django.db import models

from actcalc.method.figures import Basis, Figure

Row = TypeVar("Row", bound="ReferenceData")


class ReferenceManager(models.Manager[Row]):
    def get_by_natural_key(self, *key: Any) -> Row:
        return self.get(**dict(zip(self.model.identified_by, key, strict=True)))


class ReferenceData(models.Model):
    """Shipped in fixtures, edited by staff, and held in memory by every worker."""

    identified_by: ClassVar[tuple[str, ...]]
    """The look-ups that make up the natural key."""

    objects: ClassVar[ReferenceManager[Any]] = ReferenceManager()

    class Meta:
        abstract = True

    def natural_key(self) -> tuple[Any, ...]:
        return tuple(self._follow(lookup) for lookup in self.identified_by)

    def _follow(self, lookup: str) -> Any:
        value: Any = self
        for name in lookup.split("__"):
            value = getattr(value, name)
        return value


class Sourced(ReferenceData):
    value_fields: ClassVar[tuple[str, ...]]
    """The fields that the basis and source vouch for."""

    basis = models.CharField(
        max_length=20,
        choices=[(basis.value, basis.label) for basis in Basis],
        default=Basis.EDITED.value,
        help_text="How far the value can be trusted. Visitors see this beside it.",
    )
    source = models.CharField(
        max_length=300, blank=True, help_text="The publication or office that the value is from."
    )
    url = models.URLField("link to the source", max_length=500, blank=True)
    note = models.TextField(blank=True, help_text="Shown to visitors beside the source.")

    class Meta:
        abstract = True

    def disown_provenance(self, typed: Container[str], *, keep_source: bool = False) -> None:
        """After a change of value, drop what was said of the old one, but not what is `typed`."""
        stale = {"caution": ""}
        if not keep_source:
            stale |= {"basis": Basis.EDITED.value, "source": "", "url": "", "note": ""}
        for name, blank in stale.items():
            if name not in typed and hasattr(self, name):
                setattr(self, name, blank)


class SourcedValue(Sourced):
    """One number that a formula asks for by its key."""

    value_fields = ("value",)

    key = models.CharField(max_length=80)
    value = models.FloatField()
    unit = models.CharField(
        max_length=60,
        help_text="The unit that the formulas expect. Rewording it converts nothing.",
    )
    caution = models.TextField(
        blank=True,
        help_text="Why this value misleads, if it does. Shown beside every line that uses it.",
    )

    class Meta:
        abstract = True

    def as_figure(self, label: str, country: str = "") -> Figure:
        return Figure(
            self.key,
            label,
            self.value,
            self.unit,
            Basis(self.basis),
            self.source,
            self.url,
            self.note,
            self.caution,
            country,
        )
