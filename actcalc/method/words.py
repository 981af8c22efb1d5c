"""Wording that the arithmetic hands out untranslated, for the edge to translate."""

from enum import StrEnum
from typing import Self


def N_(text: str) -> str:
    """Mark `text` for the translation catalogue."""
    return text


class Plural(str):
    """A message that agrees with a number. As a string, it is the wording for several."""

    singular: str
    by: str
    """The name of the detail that holds the number."""


def NN_(singular: str, plural: str, by: str = "count") -> Plural:
    """Mark both forms of a `Problem`'s message for the translation catalogue."""
    text = Plural(plural)
    text.singular, text.by = singular, by
    return text


class Label(str):
    """Our own wording inside a message, to be translated. Users' text is a plain string."""


class RowText(Label):
    """The English of a text that staff can give a row in each language, such as its name."""

    kind: str
    slug: str


def row_text(english: str, kind: str, slug: str) -> RowText:
    text = RowText(english)
    text.kind, text.slug = kind, slug
    return text


class Labelled(StrEnum):
    """A choice with a stored value and the words that people see. A subclass may add facts."""

    label: str

    def __new__(cls, value: str, label: str = "", *_facts: object) -> Self:
        member = str.__new__(cls, value)
        member._value_ = value
        member.label = label
        return member

    @classmethod
    def parse(cls, value: object) -> Self | None:
        return next((member for member in cls if member == value), None)
