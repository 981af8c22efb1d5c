from django.db import models

from actcalc.models import SourcedValue
from trees.method.glossary import GLOSSARY


class Coefficient(SourcedValue):
    identified_by = ("key",)
    glossary = GLOSSARY

    class Meta:
        ordering = ["pk"]
        constraints = [models.UniqueConstraint(fields=["key"], name="one_coefficient_a_key")]

    def __str__(self) -> str:
        return self.label
