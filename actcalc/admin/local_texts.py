"""One box for each language."""

from collections.abc import Mapping
from typing import Any

from django import forms
from django.template.loader import render_to_string
from django.utils.safestring import SafeString
from django.utils.translation import gettext, override

from actcalc.forms.fields import LineField
from actcalc.models.local_texts import LocalTextsField, language_name, other_languages

LONGEST_NAME = 120


class LocalTextsInput(forms.Widget):
    is_long = False
    english = ""
    """Where the catalogues translate this, an empty box shows what visitors read meanwhile."""

    def value_from_datadict(self, data: Any, files: Any, name: str) -> dict[str, str]:
        boxes = {code: f"{name}_{code}" for code in other_languages()}
        return {code: data[box] for code, box in boxes.items() if box in data}

    def value_omitted_from_data(self, data: Any, files: Any, name: str) -> bool:
        return False

    def id_for_label(self, id_: str) -> str:
        return ""

    def render(self, name: str, value: Any, attrs: Any = None, renderer: Any = None) -> SafeString:
        boxes = [
            (code, language, (value or {}).get(code, ""), self._shipped(code))
            for code, language in other_languages().items()
        ]
        context = {"name": name, "boxes": boxes, "is_long": self.is_long}
        return render_to_string("admin/local_texts.html", context)

    def _shipped(self, code: str) -> str:
        with override(code):
            translated = gettext(self.english) if self.english else ""
        return "" if translated == self.english else translated


class LocalTextsFormField(forms.Field):
    stored: Mapping[str, str] = {}
    """A language that the form has no box for keeps its text."""

    @classmethod
    def of(cls, field: LocalTextsField) -> "LocalTextsFormField":
        label, widget = str(field.verbose_name).capitalize(), LocalTextsInput()
        widget.is_long = (field.max_length or 0) > LONGEST_NAME
        return cls(label=label, help_text=field.help_text, required=False, widget=widget)

    def to_python(self, value: Any) -> dict[str, str]:
        texts = dict(self.stored)
        for code, typed in value.items():
            try:
                texts[code] = LineField(required=False).clean(typed)
            except forms.ValidationError as error:
                raise forms.ValidationError(f"{language_name(code)}: {error.messages[0]}") from None
        return {code: text for code, text in texts.items() if text}


class LocalTextsForm(forms.ModelForm[Any]):
    def __init__(self, *args: Any, **options: Any) -> None:
        super().__init__(*args, **options)
        for name, field in self.fields.items():
            if isinstance(field, LocalTextsFormField):
                field.stored = getattr(self.instance, name)
                field.widget.english = self.instance.english_of(name)
