"""Form fields, made from the questions that the API reads too."""

import math
import re
from datetime import date
from types import NoneType, UnionType
from typing import Annotated, Any, Union, get_args, get_origin

from django import forms
from django.core.validators import MaxValueValidator, MinValueValidator, RegexValidator
from django.utils.functional import lazy
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy
from pydantic import BaseModel
from pydantic.fields import FieldInfo

from actcalc.forms.widgets import Select, TextInput
from actcalc.i18n import formatting
from actcalc.i18n.visitor_country import typed_decimal_mark
from actcalc.method.numbers import in_ascii, read_number
from actcalc.method.problems import InputError
from actcalc.method.questions import FIRST_DAY, LAST_DAY, unit_of
from actcalc.method.words import N_, Labelled

BAD_DATE = gettext_lazy("Give a real date with its whole year, such as 2026-05-21.")
BUDDHIST_YEAR = N_("%(typed)s looks like a Buddhist-era year. Give the Western year: %(year)s.")
BUDDHIST_ERA_LEAD = 543

lazy_words = lazy(formatting.words, str)


class NumberField(forms.Field):
    """A text box, because a number box drops what it cannot read and knows few scripts."""

    default_error_messages = {"required": gettext_lazy("Type a number.")}
    unit_choices: dict[str, str] | None = None
    """Its unit under each option of a choice of units. The stylesheet shows the one chosen."""

    def __init__(
        self,
        *,
        whole: bool = False,
        unit: str = "",
        ge: float = -math.inf,
        gt: float = -math.inf,
        le: float = math.inf,
        lt: float = math.inf,
        if_too_much: str = "",
        **options: Any,
    ) -> None:
        attributes = {"inputmode": "numeric" if whole else "decimal", "autocomplete": "off"}
        options.setdefault("widget", TextInput(attributes))
        super().__init__(**options)
        self.whole, self.unit, self.if_too_much = whole, unit, if_too_much
        self.ge, self.gt, self.le, self.lt = ge, gt, le, lt

    def prepare_value(self, value: Any) -> Any:
        return formatting.as_typed(value) if isinstance(value, int | float) else value

    def to_python(self, value: Any) -> float | None:
        typed = str(self.prepare_value(value)).strip() if value is not None else ""
        if not typed:
            return None
        try:
            number = read_number(typed, typed_decimal_mark(typed), whole=self.whole)
        except InputError as error:
            raise forms.ValidationError(formatting.message(error.problems[0])) from None
        if complaint := self._complaint(number):
            cause = formatting.words(self.if_too_much) if number > self.le else ""
            raise forms.ValidationError(f"{complaint} {cause}".strip())
        return int(number) if self.whole else number

    def has_changed(self, initial: Any, data: Any) -> bool:
        try:
            return bool(self.to_python(data) != initial)
        except forms.ValidationError:
            return True

    def _complaint(self, number: float) -> str:
        for broken, limit, text in (
            (number < self.ge, self.ge, N_("This must be %(limit)s or more.")),
            (number <= self.gt, self.gt, N_("This must be more than %(limit)s.")),
            (number > self.le, self.le, N_("This must be %(limit)s or less.")),
            (number >= self.lt, self.lt, N_("This must be less than %(limit)s.")),
        ):
            if broken:
                return _(text) % {"limit": formatting.number(limit)}
        return _("This must be a whole number.") if self.whole and number % 1 else ""


class DayField(forms.DateField):
    """A date picker. It takes the digits of any script, and explains a Buddhist year."""

    default_error_messages = dict.fromkeys(("invalid", "min_value", "max_value"), BAD_DATE)
    default_validators = [MinValueValidator(FIRST_DAY), MaxValueValidator(LAST_DAY)]

    def __init__(self, **options: Any) -> None:
        options.setdefault("widget", forms.DateInput({"type": "date"}, format="%Y-%m-%d"))
        super().__init__(input_formats=["%Y-%m-%d"], **options)

    def to_python(self, value: Any) -> date | None:
        if isinstance(value, str):
            value = in_ascii(value[:40])
            if typed := re.search(r"(?<!\d)2[56]\d\d(?!\d)", value):
                details = {"typed": typed[0], "year": int(typed[0]) - BUDDHIST_ERA_LEAD}
                raise forms.ValidationError(_(BUDDHIST_YEAR) % details)
        return super().to_python(value)


class LineField(forms.CharField):
    """One line of text. Pasted tabs and line breaks become spaces."""

    default_validators = [
        RegexValidator(
            r"[\x00-\x1f\x7f]",
            gettext_lazy("This holds a hidden control character. Type it again."),
            inverse_match=True,
        )
    ]

    def to_python(self, value: Any) -> str:
        return " ".join(str(super().to_python(value)).split())


def field_for(model: type[BaseModel], name: str, **overrides: Any) -> Any:
    """The form field for a question, with its label, hint, default and limits."""
    question = model.model_fields[name]
    kind = _plain_type(question.annotation)
    default = None if question.is_required() else question.default
    options: dict[str, Any] = {
        "label": lazy_words(question.title or name),
        "help_text": lazy_words(question.description or ""),
        "initial": default,
        "required": question.is_required() or default not in (None, ""),
    }
    if kind is bool:
        options["required"] = False
        return forms.BooleanField(**options | overrides)
    if kind in (int, float):
        options |= _limits(question, "ge", "gt", "le", "lt") | {"unit": unit_of(question)}
        options["whole"] = kind is int
        return NumberField(**options | overrides)
    if kind is date:
        return DayField(**options | overrides)
    if issubclass(kind, Labelled):
        options["choices"] = [(choice.value, lazy_words(choice.label)) for choice in kind]
        options["widget"] = Select
        if "blank" in overrides:
            options["choices"].insert(0, ("", overrides.pop("blank")))
        return forms.TypedChoiceField(coerce=kind, empty_value=None, **options | overrides)
    if "choices" in overrides:
        return forms.ChoiceField(**options | overrides)
    return LineField(**options | _limits(question, "max_length") | overrides)


def _plain_type(annotation: Any) -> Any:
    while get_origin(annotation) in (Union, UnionType, Annotated):
        annotation = next(part for part in get_args(annotation) if part is not NoneType)
    return annotation


def _limits(question: FieldInfo, *names: str) -> dict[str, Any]:
    return {
        name: getattr(rule, name)
        for rule in question.metadata
        for name in names
        if getattr(rule, name, None) is not None
    }
