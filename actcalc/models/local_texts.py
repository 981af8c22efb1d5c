"""A text that staff give in each of the site's other languages."""

from collections.abc import Mapping
from typing import Any

from babel import Locale
from django.conf import settings
from django.core.exceptions import ValidationError
from django.db import models


def other_languages() -> dict[str, str]:
    """Their English names, by code."""
    named = {code: language_name(code) for code, _ in settings.LANGUAGES if code != "en"}
    return dict(sorted(named.items(), key=lambda pair: pair[1]))


def language_name(code: str) -> str:
    return str(Locale("en").languages.get(code, code))


class LocalTextsField(models.JSONField):
    """From a language's code to its text. `max_length` holds for each of them."""

    def validate(self, value: Mapping[str, str], model_instance: Any) -> None:
        super().validate(value, model_instance)
        for code, text in value.items():
            if self.max_length and len(text) > self.max_length:
                raise ValidationError(
                    f"The {language_name(code)} text has {len(text)} characters. "
                    f"Shorten it to {self.max_length}."
                )


def local_texts(label: str, max_length: int, help_text: str) -> Any:
    return LocalTextsField(
        label, max_length=max_length, default=dict, blank=True, help_text=help_text
    )
