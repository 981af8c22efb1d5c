"""A list that people lengthen and shorten with plain submit buttons."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any, ClassVar

from django.forms.utils import ErrorDict
from django.utils.translation import gettext as _

from actcalc.forms.base import Form, ListedError
from actcalc.method.problems import Problem
from actcalc.method.questions import MAX_FORM_ROWS


class RowForm(Form):
    essential: ClassVar[tuple[str, ...]]
    """With all of these left empty, the row says nothing and is dropped."""
    is_wide = False
    """Its fields hold words, and need the room."""

    def __init__(self, *args: Any, position: int, **options: Any) -> None:
        super().__init__(*args, **options)
        self.position = position

    @property
    def title(self) -> str:
        return _("Row %(number)s") % {"number": self.position}

    def peek(self, name: str) -> Any:
        """A value before cleaning, for a row whose fields depend on it."""
        return self.data.get(self.add_prefix(name)) if self.is_bound else self.initial.get(name)

    def is_blank(self) -> bool:
        values = (self.peek(name) for name in self.essential)
        return not any(value is not None and str(value).strip() for value in values)

    def full_clean(self) -> None:
        if self.is_bound and self.is_blank():
            self._errors, self.cleaned_data = ErrorDict(), {}
        else:
            super().full_clean()

    def take_focus(self) -> None:
        self.visible_fields()[0].field.widget.attrs["autofocus"] = True

    def answer(self) -> dict[str, Any]:
        return self.cleaned_data


class Rows:
    def __init__(
        self,
        name: str,
        form_class: type[RowForm],
        data: Mapping[str, Any] | None,
        initial: Sequence[Mapping[str, Any]],
        **options: Any,
    ) -> None:
        self.name, self._form_class, self._options = name, form_class, options
        self.forms: list[RowForm] = []
        if data is None:
            for row in initial:
                self.append(row)
            return
        pattern = re.compile(rf"{name}-(\d{{1,4}})-\w+", re.ASCII)
        numbers = sorted({int(match[1]) for key in data if (match := pattern.fullmatch(key))})
        remaining = [f"{name}-{n}" for n in numbers if f"{name}-{n}" != data.get("remove")]
        self.forms = [
            form_class(data, prefix=prefix, position=position, **options)
            for position, prefix in enumerate(remaining, 1)
        ]

    def __iter__(self) -> Iterator[RowForm]:
        return iter(self.forms)

    def __len__(self) -> int:
        return len(self.forms)

    def append(self, initial: Mapping[str, Any]) -> RowForm:
        # Rows that were sent keep their numbers, and one may just have been removed.
        number = 1 + max((int(str(row.prefix).rpartition("-")[2]) for row in self), default=-1)
        row = self._form_class(
            initial=dict(initial),
            prefix=f"{self.name}-{number}",
            position=len(self) + 1,
            **self._options,
        )
        self.forms.append(row)
        return row

    @property
    def filled(self) -> list[RowForm]:
        return [row for row in self.forms if row.is_bound and not row.is_blank()]

    def answers(self) -> list[dict[str, Any]]:
        return [row.answer() for row in self.filled]

    def listed_errors(self) -> Iterator[ListedError]:
        for row in self.forms:
            for error in row.listed_errors():
                yield replace(error, label=", ".join(filter(None, [row.title, error.label])))


class FormWithRows(Form):
    row_forms: ClassVar[Mapping[str, type[RowForm]]] = {}

    def __init__(self, data: Any = None, **options: Any) -> None:
        super().__init__(data, **options)
        self.rows = {
            name: Rows(name, form_class, data, self.initial.get(name) or (), **self.row_options())
            for name, form_class in self.row_forms.items()
        }

    def row_options(self) -> dict[str, Any]:
        return {}

    def clean(self) -> dict[str, Any]:
        for rows in self.rows.values():
            for row in rows:
                row.is_valid()  # Now, while its numbers are read as this form's are.
        if any(len(rows.filled) > MAX_FORM_ROWS for rows in self.rows.values()):
            self.add_error(None, _("A list can hold %(most)s rows.") % {"most": MAX_FORM_ROWS})
        return self.cleaned_data

    def is_valid(self) -> bool:
        return super().is_valid() and all(
            row.is_valid() for rows in self.rows.values() for row in rows if row.is_bound
        )

    def report(self, problem: Problem) -> None:
        match problem.path:
            case (str(name), int(index), *rest) if name in self.rows and self.rows[name].filled:
                self.rows[name].filled[index].report(replace(problem, path=tuple(rest)))
            case _:
                super().report(problem)

    def listed_errors(self) -> Iterator[ListedError]:
        yield from super().listed_errors()
        for rows in self.rows.values():
            yield from rows.listed_errors()
