"""The names that staff give a species or an edition in each language.

They are found by the row's slug, so a result that was saved before a name was given shows it too.
"""

from collections.abc import Callable, Mapping

from django.utils.translation import get_language

from actcalc.method.words import RowText

SOURCES: dict[str, Callable[[str], Mapping[str, str]]] = {}
"""For each kind of `RowText`, from a slug to its texts by language. The apps fill it in."""


def given_by_staff(text: RowText) -> str:
    """In the page's language; empty if they gave none."""
    language = get_language()
    return "" if language == "en" else SOURCES[text.kind](text.slug).get(language, "")
