"""The form behind every upload: a file or pasted cells, and then how they were read."""

from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, nullcontext, suppress
from dataclasses import replace
from functools import partial
from typing import Any, Self, TypeVar

from django import forms
from django.core.files.uploadedfile import UploadedFile
from django.http import HttpRequest
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from actcalc.forms import corrections
from actcalc.forms.base import Form, ListedError
from actcalc.forms.fields import lazy_words
from actcalc.forms.reading import ReadingForm
from actcalc.i18n import formatting
from actcalc.method.problems import InputError
from actcalc.models import HeldUpload
from actcalc.system import rate_limits
from actcalc.tables import limits
from actcalc.tables.choices import Choices
from actcalc.tables.columns import Layout
from actcalc.tables.encodings import NAMES, UNKNOWN_ENCODING
from actcalc.tables.finding import ColumnQuestionError, read_table
from actcalc.tables.table import Table

Read = TypeVar("Read")
Preview = Callable[[Table], str]
"""Goes through a table without storing anything, and says in a sentence what it holds."""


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

    turn: Callable[[], AbstractContextManager[None]] = nullcontext
    reading: ReadingForm | None = None
    """Set when the sender is to see how the table was read."""
    summary = question = shown = ""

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

    def read(self, take: Callable[[Table], Read], preview: Preview | None = None) -> Read | None:
        """What `take` makes of the table; None if the form now holds errors or a reading.

        With a `preview` the reading is always shown first, and without one only when in doubt.
        """
        if not self.is_valid() or (content := self._content()) is None:
            return None
        with self.turn():
            choices = corrections.choices_in(self.data, self.layout) if self.is_answer else None
            try:
                return self._read(content, choices, take, preview)
            except InputError as error:
                self._report(error)
            if self.is_answer:  # The choice was at fault, and the file is still of use.
                with suppress(InputError):
                    self._show(self._guess(content, None), content, preview)
                    return None
        self.release()
        return None

    def _read(
        self,
        content: bytes,
        choices: Choices | None,
        take: Callable[[Table], Read],
        preview: Preview | None,
    ) -> Read | None:
        table = self._guess(content, choices)
        if self.is_answer and not self.question and corrections.leaves_a_word_open(table):
            self.add_error(None, _("Say what each word means that we do not know."))
        is_agreed = corrections.confirms(self.data, table) if self.is_answer else not preview
        if is_agreed and not self.question and not self.errors:
            try:
                taken = take(table)
            except ColumnQuestionError as doubt:
                self.question = formatting.message(doubt.problems[0])
            except InputError as error:
                if not self.is_answer:
                    raise
                self._report(error)
            else:
                self.release()
                return taken
        self._show(table, content, preview)
        return None

    def _guess(self, content: bytes, choices: Choices | None) -> Table:
        try:
            return read_table(content, self.layout, choices=choices)
        except ColumnQuestionError as doubt:
            self.question = formatting.message(doubt.problems[0])
            return doubt.guess
        except InputError as error:
            if error.problems[0].message != UNKNOWN_ENCODING or choices:
                raise
            for encoding in NAMES:  # Any that opens it, so that the sender can try the others.
                with suppress(InputError):
                    table = self._guess(content, Choices(encoding=encoding))
                    self.question = _(
                        "We cannot tell how this file’s letters are encoded. Choose them below, or "
                        "save it as “CSV UTF-8”."
                    )
                    return table
            raise

    def _show(self, table: Table, content: bytes, preview: Preview | None) -> None:
        try:
            self.summary = preview(table) if preview and not self.question else ""
        except ColumnQuestionError as doubt:
            self.question = formatting.message(doubt.problems[0])
        except InputError as error:
            self._report(error)
        self.reading = ReadingForm(table)
        self.shown = corrections.shown_text(table)
        token = self.data.get("held") or HeldUpload.objects.create(data=content).token
        self.data["held"] = token  # type: ignore[index]
        if self.files:
            self.data["pasted"] = ""  # type: ignore[index]

    def _report(self, error: InputError) -> None:
        field = "pasted" if self.data.get("pasted") and not self.files else "file"
        for message in map(formatting.message, error.problems):
            if message not in self.errors.get(field, ()):
                self.add_error(field, message)

    @property
    def is_answer(self) -> bool:
        """Whether the sender has seen how the table was read."""
        return bool(self.cleaned_data.get("held"))

    def release(self) -> None:
        if token := self.data.pop("held", None):  # type: ignore[attr-defined]
            HeldUpload.objects.filter(token__in=token).delete()

    def column_fields(self) -> list[forms.BoundField]:
        return [column.role for column in self.reading.columns] if self.reading else []

    def listed_errors(self) -> Iterator[ListedError]:
        """Each message names its row, and needs no label."""
        return (replace(error, label="") for error in super().listed_errors())

    def _content(self) -> bytes | None:
        """A new file, or a change to the pasted cells, takes the place of the one held."""
        given = self.cleaned_data
        pasted = str(given["pasted"]).encode() if given["pasted"].strip() else b""
        was_held = given["held"]
        held = HeldUpload.objects.fresh().filter(token=was_held).first() if was_held else None
        if held and given["file"] is None:
            content = bytes(held.data)
            if not pasted or pasted.strip().splitlines() == content.strip().splitlines():
                return content
        self.release()
        given["held"] = ""
        if given["file"] is not None:
            return file_content(given["file"])
        if not pasted:
            expired = _("We keep a file for less than an hour. Send it again.")
            self.add_error("file", expired if was_held else _("Choose a file, or paste the cells."))
        return pasted or None


def file_content(upload: UploadedFile) -> bytes:
    """One byte past the limit is enough for the reader to refuse it."""
    return bytes(upload.read(limits.MAX_FILE_BYTES + 1))
