from django.core.exceptions import ValidationError
from django.db import models

from actcalc.models import SourcedValue
from trees.method.glossary import GLOSSARY


class Coefficient(SourcedValue):
    identified_by = ("key",)

    class Meta:
        ordering = ["key"]
        constraints = [models.UniqueConstraint(fields=["key"], name="one_coefficient_a_key")]

    def __str__(self) -> str:
        return self.label

    @property
    def label(self) -> str:
        return GLOSSARY[self.key].label if self.key in GLOSSARY else self.key

    def clean(self) -> None:
        entry = GLOSSARY.get(self.key)
        if entry and self.value is not None and (objection := entry.objection(self.value)):
            raise ValidationError({"value": objection})
