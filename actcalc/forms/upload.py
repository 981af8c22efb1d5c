"""The form behind every upload: a file or pasted cells, and any question about its columns."""

import re
from collections.abc import Callable, Iterator, Mapping
from contextlib import AbstractContextManager, nullcontext
from dataclasses import replace
from functools import partial
from itertools import islice
from typing import Any, Self, TypeVar

from django import forms
from django.core.files.uploadedfile import UploadedFile
from django.http import HttpRequest
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from actcalc.forms.base import Form, ListedError
from actcalc.forms.fields import lazy_words
from actcalc.i18n import formatting
from actcalc.method.problems import InputError
from actcalc.method.words import N_, Label
from actcalc.models import HeldUpload
from actcalc.system import rate_limits
from actcalc.tables import limits
from actcalc.tables.columns import Layout
from actcalc.tables.finding import ColumnQuestionError, read_table
from actcalc.tables.table import Table

Read = TypeVar("Read")
COLUMN = "column-"


class UploadForm(Form):
    file = forms.FileField(
        label=gettext_lazy("Choose a file"),
        help_text=gettext_lazy("Excel, CSV, TSV or ODS, up to 20 MB."),
        required=False,
        allow_empty_file=True,
        widget=forms.FileInput(
            {
                "accept": ".csv,.tsv,.txt,.xlsx,.xls,.ods",
                "data-most-bytes": limits.MAX_FILE_BYTES,
                "data-too-big": lazy_words(limits.TOO_BIG),
            }
        ),
    )
    pasted = forms.CharField(
        label=gettext_lazy("Or paste the cells, with their header row"),
        required=False,
        strip=False,
        widget=forms.Textarea({"rows": 4, "wrap": "off"}),
    )
    held = forms.CharField(required=False, max_length=32, widget=forms.HiddenInput)
    headless = forms.BooleanField(
        label=gettext_lazy("The first row is data: the table has no header"), required=False
    )

    turn: Callable[[], AbstractContextManager[None]] = nullcontext
    question = ""
    """Set, with `preview` and `column_fields`, when the sender must say which column is which."""

    def __init__(self, *args: Any, layout: Layout, **options: Any) -> None:
        super().__init__(*args, **options)
        self.layout = layout
        self.data = self.data.copy()  # type: ignore[attr-defined]

    @classmethod
    def of(cls, request: HttpRequest, **options: Any) -> Self:
        sent = (request.POST, request.FILES) if request.method == "POST" else ()
        form = cls(*sent, **options)
        form.turn = partial(rate_limits.heavy_work, request, rate_limits.UPLOADS)
        return form

    def read(self, take: Callable[[Table], Read]) -> Read | None:
        """What `take` makes of the table; None if the form now holds errors or a question."""
        if not self.is_valid() or (content := self._content()) is None:
            return None
        with self.turn():
            return self._read(content, take)

    def _read(self, content: bytes, take: Callable[[Table], Read]) -> Read | None:
        chosen = self._chosen() if self.cleaned_data["held"] else None
        try:
            table = read_table(
                content, self.layout, chosen, headed=not self.cleaned_data["headless"]
            )
            if chosen is not None and (complaint := self._complaint(table.positions)):
                raise ColumnQuestionError(table, complaint[0], wanted=Label(complaint[1]))
            taken = take(table)
        except ColumnQuestionError as doubt:
            self._ask(doubt, content)
            return None
        except InputError as error:
            self.release()
            for problem in error.problems:
                field = "pasted" if self.data.get("pasted") and not self.files else "file"
                self.add_error(field, formatting.message(problem))
            return None
        self.release()
        return taken

    @property
    def is_answer(self) -> bool:
        """Whether the sender has just said which column is which."""
        return bool(self.cleaned_data.get("held"))

    def release(self) -> None:
        if token := self.data.pop("held", None):  # type: ignore[attr-defined]
            HeldUpload.objects.filter(token__in=token).delete()

    def column_fields(self) -> list[forms.BoundField]:
        return [field for field in self if field.name.startswith(COLUMN)]

    def listed_errors(self) -> Iterator[ListedError]:
        """Each message names its row, and needs no label."""
        return (replace(error, label="") for error in super().listed_errors())

    def _content(self) -> bytes | None:
        given = self.cleaned_data
        if given["held"]:
            if held := HeldUpload.objects.fresh().filter(token=given["held"]).first():
                return bytes(held.data)
            self.release()
            self.add_error("file", _("We keep a file for less than an hour. Send it again."))
        elif given["file"] is not None:
            return file_content(given["file"])
        elif given["pasted"].strip():
            return str(given["pasted"]).encode()
        else:
            self.add_error("file", _("Choose a file, or paste the cells."))
        return None

    def _chosen(self) -> dict[str, int]:
        typed = {c.name: self.data.get(COLUMN + c.name, "") for c in self.layout.columns}
        return {name: int(at) for name, at in typed.items() if re.fullmatch("[0-9]{1,3}", at)}

    def _complaint(self, chosen: Mapping[str, int]) -> tuple[str, str] | None:
        if lacking := self.layout.lacking(chosen):
            return N_("Choose a column for “%(wanted)s”."), self.layout.label(lacking[0][0])
        for name, position in chosen.items():
            if list(chosen.values()).count(position) > 1:
                return N_("The column for “%(wanted)s” is chosen twice."), self.layout.label(name)
        return None

    def _ask(self, doubt: ColumnQuestionError, content: bytes) -> None:
        table = doubt.guess
        self.question = formatting.message(doubt.problems[0])
        names = [f"{_letter(i)}: {header[:40]}" for i, header in enumerate(table.headers[:100])]
        rows = [[cell[:40] for cell in row.cells[: len(names)]] for row in islice(table, 3)]
        self.preview = {"headers": names, "rows": rows}
        answers = {COLUMN + name: str(position) for name, position in table.positions.items()}
        token = self.cleaned_data["held"] or HeldUpload.objects.create(data=content).token
        for name, value in (answers | {"held": token}).items():
            self.data[name] = value  # type: ignore[index]
        for column in self.layout.columns:
            self.fields[COLUMN + column.name] = forms.ChoiceField(
                label=formatting.words(column.label),
                required=False,
                choices=[("", _("Not in this table")), *enumerate(names)],
            )


def file_content(upload: UploadedFile) -> bytes:
    """One byte past the limit is enough for the reader to refuse it."""
    return bytes(upload.read(limits.MAX_FILE_BYTES + 1))


def _letter(position: int) -> str:
    """A column as a spreadsheet names it."""
    before, letter = divmod(position, 26)
    return (_letter(before - 1) if before else "") + chr(ord("A") + letter)
