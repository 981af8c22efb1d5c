"""One entry of a catalogue: whether it is translated, and whether a page can use it."""

import re
from collections import Counter

from babel.messages import Catalog, Message

Text = str | tuple[str, str]
"""A text, or its singular and its plural."""

PLACEHOLDERS_AND_TAGS = re.compile(r"%\(\w+\)[sd]|%%|%|</?\w+[^>]*>")


def by_text(catalogue: Catalog) -> dict[Text, Message]:
    return {text_of(message): message for message in catalogue if message.id}


def text_of(message: Message) -> Text:
    return message.id if isinstance(message.id, str) else (message.id[0], message.id[1])


def singular(text: Text) -> str:
    return text if isinstance(text, str) else text[0]


def forms(message: Message) -> list[str]:
    return [message.string] if isinstance(message.string, str) else list(message.string or ())


def is_translated(message: Message, catalogue: Catalog) -> bool:
    wanted = catalogue.num_plurals if message.pluralizable else 1
    return not message.fuzzy and len(forms(message)) == wanted and all(forms(message))


def keeps_placeholders(message: Message) -> bool:
    """Every form needs those of the English plural: Russian's singular also serves 21."""
    english = message.id if isinstance(message.id, str) else message.id[1]
    is_format = "%(" in english or "%%" in english

    def parts(text: str) -> Counter[str]:
        found = PLACEHOLDERS_AND_TAGS.findall(text)
        return Counter(part for part in found if part != "%" or is_format)

    return all(parts(form) == parts(english) for form in forms(message))
