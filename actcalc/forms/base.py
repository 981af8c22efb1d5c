from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from django import forms

from actcalc.i18n import formatting, visitor_country
from actcalc.method.problems import Problem


@dataclass(frozen=True)
class ListedError:
    anchor: str
    label: str
    message: str


class Form(forms.Form):
    """A public form: it takes the arithmetic's objections, and lists its errors for a summary."""

    use_required_attribute = False

    def __init__(self, *args: Any, **options: Any) -> None:
        super().__init__(*args, **options)
        self.label_suffix = ""

    def full_clean(self) -> None:
        with visitor_country.including(self.visitors_country()):
            super().full_clean()

    def visitors_country(self) -> str:
        return str(self.data.get("country", ""))

    def report(self, problem: Problem) -> None:
        named = [part for part in problem.path if part in self.fields]
        self.add_error(str(named[-1]) if named else None, formatting.message(problem))

    def appearance(self) -> None:
        """For programs written against 1.0.0, where None meant: never share this form's HTML."""

    def listed_errors(self) -> Iterator[ListedError]:
        for name, messages in self.errors.items():
            field = self[name] if name in self.fields else None
            anchor = field or next(iter(self.visible_fields()), None)
            for message in messages:
                label = str(field.label) if field else ""
                yield ListedError(anchor.auto_id if anchor else "main", label, str(message))
