"""What all the data that staff keep has in common."""

import hashlib
from collections.abc import Container, Mapping
from dataclasses import dataclass
from typing import Any, ClassVar, TypeVar

from django.core.exceptions import ValidationError
from django.db import models
from django.db.models import Q
from django.utils import timezone

from actcalc.method.figures import Basis, Figure
from actcalc.method.glossary import Entry
from actcalc.models.local_texts import language_name

ATTENTION = {"due": "Reviews due", "unconfirmed": "Reconstructed and assumed values to confirm"}


@dataclass(frozen=True)
class Scope:
    """Which calculation best shows an edit. What is left empty is the site's default."""

    edition: str = ""
    country: str = ""
    species: str = ""


Row = TypeVar("Row", bound="ReferenceData")


class ReferenceManager(models.Manager[Row]):
    def get_by_natural_key(self, *key: Any) -> Row:
        return self.get(**dict(zip(self.model.identified_by, key, strict=True)))


class ReferenceData(models.Model):
    """Shipped in fixtures, edited by staff, and cached by every worker."""

    identified_by: ClassVar[tuple[str, ...]]
    """The look-ups that make up the natural key."""

    edited_with: ClassVar[tuple[str, ...]] = ()

    translated_fields: ClassVar[tuple[str, ...]] = ()
    """Visitors read these, so their shipped wording goes into the catalogues."""

    objects: ClassVar[ReferenceManager[Any]] = ReferenceManager()

    class Meta:
        abstract = True

    def natural_key(self) -> tuple[Any, ...]:
        return tuple(self._follow(lookup) for lookup in self.identified_by)

    @classmethod
    def parts_in_words(cls, name: str, value: Mapping[str, Any]) -> dict[str, str]:
        """A JSON field's parts, for the history. Most hold a text for each language."""
        return {f"in {language_name(code)}": text for code, text in value.items()}

    def english_of(self, name: str) -> str:
        """The text that the `LocalTextsField` of this name translates."""
        return ""

    def scope(self) -> Scope:
        return Scope(country=getattr(self, "country_id", None) or "")

    def after_seeding(self) -> None:
        """Called once, when this row has just been loaded from a fixture."""

    def copies(self) -> list["ReferenceData"]:
        """Rows that staff copied from this one, which a shipped correction concerns too."""
        return []

    def why_it_must_stay(self) -> str:
        """Empty if the row may be removed."""
        return ""

    def version(self) -> str:
        """Changes whenever the row does, or one of the rows that are edited on its page."""
        stored = [list(type(self).objects.filter(pk=self.pk).values_list())]
        for name in self.edited_with:
            stored.append(list(getattr(self, name).order_by("pk").values_list()))
        return hashlib.sha256(repr(stored).encode()).hexdigest()[:20]

    def _follow(self, lookup: str) -> Any:
        value: Any = self
        for name in lookup.split("__"):
            value = getattr(value, name)
        return value


class Sourced(ReferenceData):
    value_fields: ClassVar[tuple[str, ...]]
    """The fields that the basis and source vouch for."""

    provenance_fields: ClassVar[tuple[str, ...]] = ("basis", "source", "url", "note")
    """What is said of the value, and so must not be set beside another one."""

    first_value_wording: ClassVar[str] = "in place of"
    """Joins a first value to `value_taken_over`, in the warning that they are far apart."""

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
    review_by = models.DateField(
        null=True,
        blank=True,
        help_text="It counts as confirmed until this day, and then appears on the front page.",
    )
    changed_on = models.DateField(null=True, blank=True, editable=False)

    class Meta:
        abstract = True

    @classmethod
    def wanting(cls, attention: str | None) -> Q:
        if attention == "due":
            return Q(review_by__lte=timezone.localdate())
        return Q(basis__in=[Basis.RECONSTRUCTED, Basis.ASSUMED], review_by=None)

    @classmethod
    def value_taken_over(cls, fields: Mapping[str, Any]) -> float | None:
        """What held before a row with these fields had a value of its own."""
        return None

    def disown_provenance(self, typed: Container[str], *, keep_source: bool = False) -> None:
        """After a change of value, drop what was said of the old one, but not what is `typed`."""
        stale = {"caution": ""}
        if not keep_source:
            stale |= {"basis": Basis.EDITED.value, "source": "", "url": "", "note": ""}
        for name, blank in stale.items():
            if name not in typed and hasattr(self, name):
                setattr(self, name, blank)

    def credit_source(self, typed: Container[str]) -> None:
        """A value whose source has just been named is no longer only the staff's word."""
        if (
            "source" in typed
            and self.source
            and "basis" not in typed
            and self.basis == Basis.EDITED
        ):
            self.basis = Basis.EXTERNAL.value


class SourcedValue(Sourced):
    """One number that a formula asks for by its key."""

    value_fields = ("value",)
    provenance_fields = (*Sourced.provenance_fields, "unit", "caution")
    translated_fields = ("source", "note", "unit", "caution")
    glossary: ClassVar[Mapping[str, Entry]]

    key = models.CharField(max_length=80)
    value = models.FloatField()
    unit = models.CharField(
        max_length=60,
        blank=True,
        help_text="The formulas fix the unit. You can only say whether it is CO2 or CO2e.",
    )
    caution = models.TextField(
        blank=True,
        help_text="Why this value misleads, if it does. Shown beside every line that uses it.",
    )

    class Meta:
        abstract = True

    @property
    def label(self) -> str:
        return self.glossary[self.key].label if self.key in self.glossary else self.key

    def clean(self) -> None:
        if not (entry := self.glossary.get(self.key)):
            return
        if self.value is not None and (objection := entry.objection(self.value)):
            raise ValidationError({"value": objection})
        self.unit = self.unit or entry.unit
        if not entry.accepts_unit(self.unit):
            message = f"The formulas take this in “{entry.unit}”. Convert the value to that unit."
            raise ValidationError({"unit": message})

    def as_figure(self, country: str = "") -> Figure:
        return Figure(
            self.key,
            self.label,
            self.value,
            self.unit,
            Basis(self.basis),
            self.source,
            self.url,
            self.note,
            self.caution,
            country,
        )
