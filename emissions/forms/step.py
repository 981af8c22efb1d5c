"""What every step of a wizard does: ask some questions, and fold them into the answers so far."""

from collections.abc import Iterator, Mapping
from typing import Any

from django import forms
from django.utils.translation import gettext as _
from pydantic import BaseModel
from pydantic_core import to_jsonable_python

from actcalc.forms.fields import field_for
from actcalc.forms.rows import FormWithRows, RowForm
from actcalc.forms.widgets import CountrySelect
from actcalc.i18n import formatting
from actcalc.method.figures import Figures
from actcalc.method.questions import unit_of
from actcalc.moved import renamed_arguments
from actcalc.reference import countries
from emissions import editions
from emissions.method.answers import FootprintAnswers
from emissions.models import Edition
from trees.method.nursery import PlanChoice

Stored = dict[str, Any]
"""Answers as JSON, the way a draft keeps them."""


class FactorsRow(RowForm):
    def __init__(self, *args: Any, factors: Figures, **options: Any) -> None:
        super().__init__(*args, **options)
        self.factors = factors


class StepForm(FormWithRows):
    uses_places = False
    staying_buttons = {"remove", "stay"}
    """These save the step, and show it again."""
    asked_about = ""
    """Stands for the unlikely answers that the page is asking about."""

    @renamed_arguments(drafts="unpublished")
    def __init__(
        self, data: Any = None, *, answers: Stored, factors: Figures, unpublished: bool = False
    ) -> None:
        self.answers, self.factors, self.unpublished = answers, factors, unpublished
        super().__init__(data, initial=self.initial_from(answers) if data is None else {})

    @classmethod
    def questions(cls) -> set[str]:
        """The answers that this step is the place to mend."""
        return {*cls.base_fields, *cls.row_forms}

    @classmethod
    def recap(cls, answers: Any, factors: Figures) -> Iterator[str]:
        """The answers as they were read, for the review."""
        raise NotImplementedError

    @property
    def has_place_boxes(self) -> bool:
        return self.uses_places or bool(self.rows.get("flights"))

    def visitors_country(self) -> str:
        return super().visitors_country() or str(self.answers.get("country", ""))

    def initial_from(self, answers: Stored) -> dict[str, Any]:
        return answers

    def changes(self) -> dict[str, Any]:
        """What a valid form says. None means that a question is back to its default."""
        return self.cleaned_data | {
            name: rows.answers() or None for name, rows in self.rows.items()
        }

    def new_row(self, what: str) -> tuple[str, dict[str, Any]] | None:
        """The list and the first values for the row that an "add" button names."""
        return (what, {}) if what in self.rows else None

    def follow_up(self, answers: Any) -> None:
        """Gives a form that was sent an error, if its sound `answers` raise one more question."""

    def onward(self) -> str:
        """A page to go to once the form is saved, in place of the next step."""
        return ""

    def reconciled(self, seen: Stored, now: Stored) -> Stored:
        """The answers `now`, with what was changed on a page that showed `seen`.

        Another tab may have saved meanwhile. An untouched field or row then leaves its work alone,
        and rows that it added stay.
        """
        changes = self.stored_changes()
        for name, typed in list(changes.items()):
            default = self.fields[name].initial if name in self.fields else None
            if now.get(name) == seen.get(name) or not now:
                continue
            if typed == seen.get(name, default):
                del changes[name]
            elif name in self.rows:
                rows = _merged_rows(rows_in(seen, name), typed or [], rows_in(now, name))
                changes[name] = rows or None
        return merged(now, changes)

    def stored_changes(self) -> Stored:
        changes: Stored = to_jsonable_python(self.changes())
        return changes


class PlaceStepForm(StepForm):
    """The first step of both wizards settles the country and the edition."""

    country = field_for(
        FootprintAnswers, "country", choices=countries.choices, widget=CountrySelect
    )
    edition = field_for(FootprintAnswers, "edition", choices=())

    def __init__(self, *args: Any, **options: Any) -> None:
        super().__init__(*args, **options)
        chosen = self.answers.get("edition")
        self.offered_editions = [
            edition
            for edition in editions.by_slug().values()
            if edition in editions.published()
            or (edition.slug == chosen and editions.is_open(edition, unpublished=self.unpublished))
        ]
        field = self.fields["edition"]
        assert isinstance(field, forms.ChoiceField)
        field.choices = [(e.slug, formatting.words(e.name)) for e in self.offered_editions]
        field.initial = editions.default().slug

    @property
    def chosen_edition(self) -> str:
        chosen = str(self["edition"].value())
        is_offered = any(edition.slug == chosen for edition in self.offered_editions)
        return chosen if is_offered else editions.default().slug

    def edition_cards(self) -> list[Edition]:
        """Another published edition is reached by a link that names it."""
        usual = (editions.default(), editions.counterpart(editions.default()))
        return [
            edition
            for edition in self.offered_editions
            if edition.card_title or edition in usual or edition.slug == self.chosen_edition
        ]

    def changes(self) -> dict[str, Any]:
        changes = super().changes()
        # Pinned, so that a new default does not change a wizard under way.
        changes["edition"] = changes["edition"] or editions.default().slug
        if changes["country"] != self.answers.get("country"):
            changes |= dict.fromkeys(PlanChoice.model_fields)
        return changes

    @classmethod
    def recap(cls, answers: FootprintAnswers, factors: Figures) -> Iterator[str]:
        yield countries.local_name(answers.country)
        if edition := editions.by_slug().get(answers.edition or ""):
            yield formatting.words(edition.public_name)


def merged(answers: Stored, changes: Mapping[str, Any]) -> Stored:
    return {name: value for name, value in (answers | dict(changes)).items() if value is not None}


def rows_in(answers: Stored, name: str) -> list[Stored]:
    """Answers that a page sent back may hold anything."""
    rows = answers.get(name)
    return [row for row in rows if isinstance(row, dict)] if isinstance(rows, list) else []


def _merged_rows(seen: list[Stored], typed: list[Stored], now: list[Stored]) -> list[Stored]:
    """A row in the same place with only other numbers is an edit. The later of two holds."""
    added = {at: row for at, row in enumerate(now) if row not in seen and row not in typed}
    replaced = {
        at: added.pop(at) if at in added and _words_of(added[at]) == _words_of(row) else None
        for at, row in enumerate(seen)
        if row not in now
    }
    rows = (replaced.get(seen.index(row), row) if row in seen else row for row in typed)
    return [*filter(None, rows), *added.values()]


def _words_of(row: Stored) -> Stored:
    return {name: value for name, value in row.items() if isinstance(value, str)}


def from_survey() -> str:
    return _("The survey’s answers count instead.")


def recap_line(answers: BaseModel, name: str) -> str:
    """One numeric answer with its question, such as “Piped gas: 30 m³ a month”."""
    question = type(answers).model_fields[name]
    value = formatting.quantity(getattr(answers, name), unit_of(question), 12)
    return f"{formatting.words(question.title or name)}: {value}"
