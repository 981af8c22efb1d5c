"""Finds every English text that the public can see, and checks a catalogue against them."""

import io
import json
import re
from collections import Counter
from collections.abc import Iterator
from pathlib import Path

from babel.messages import Catalog, Message, extract, pofile
from django.apps import apps
from django.conf import settings
from django.utils.translation.template import templatize

from actcalc.system import folders

Text = str | tuple[str, str]
"""A text, or its singular and its plural."""

PLURAL_KEYWORDS = ["NN_", "ngettext", "ngettext_lazy"]
KEYWORDS = dict.fromkeys(["_", "N_", "gettext", "gettext_lazy", *PLURAL_KEYWORDS])
PLACEHOLDERS_AND_TAGS = re.compile(r"%\(\w+\)s|%%|%|</?\w+[^>]*>")


def english_texts() -> dict[Text, str]:
    """Each text, with the first file that holds it."""
    found: dict[Text, str] = {}
    for text, place in (*_in_python(), *_in_templates(), *_in_fixtures()):
        found.setdefault(text, place)
    return found


def read(path: Path) -> Catalog:
    if not path.exists():
        return Catalog(locale=path.stem, project="actcalc", header_comment="#", fuzzy=False)
    with path.open("rb") as file:
        return pofile.read_po(file)


def update(path: Path) -> None:
    """Adds new texts, untranslated, and drops those that the site no longer has."""
    catalogue = read(path)
    known = _by_text(catalogue)
    for text in known:
        del catalogue[text]
    for text, place in english_texts().items():
        old = known.get(text)
        catalogue.add(
            text,
            old.string if old else None,
            locations=[(place, 0)],
            flags=["fuzzy"] if old and old.fuzzy else [],
            user_comments=old.user_comments if old else [],
        )
    with path.open("wb") as file:
        pofile.write_po(file, catalogue, width=0, include_lineno=False)


def faults(catalogue: Catalog) -> Iterator[str]:
    texts, known = english_texts(), _by_text(catalogue)
    singulars = Counter(map(_singular, texts))
    yield from (f"Stands for two texts: {text}" for text, uses in singulars.items() if uses > 1)
    for text in texts:
        message = known.get(text)
        forms = _forms(message) if message and not message.fuzzy else []
        is_plural = not isinstance(text, str)
        if len(forms) != (catalogue.num_plurals if is_plural else 1) or not all(forms):
            yield f"Not translated: {_singular(text)}"
        # Every form needs the number: Russian's singular also serves 21.
        elif any(_parts(form) != _parts(_plural(text)) for form in forms):
            yield f"Placeholders or tags differ: {_singular(text)}"
    yield from (f"No longer used: {_singular(text)}" for text in known if text not in texts)


def _by_text(catalogue: Catalog) -> dict[Text, Message]:
    return {m.id if isinstance(m.id, str) else (m.id[0], m.id[1]): m for m in catalogue if m.id}


def _singular(text: Text) -> str:
    return text if isinstance(text, str) else text[0]


def _plural(text: Text) -> str:
    return text if isinstance(text, str) else text[1]


def _forms(message: Message) -> list[str]:
    return [message.string] if isinstance(message.string, str) else list(message.string or ())


def _parts(text: str) -> Counter[str]:
    """A lone percent sign matters only where the text is a format."""
    parts = PLACEHOLDERS_AND_TAGS.findall(text)
    return Counter(part for part in parts if part != "%" or "%(" in text)


def _marked(source: str, place: Path) -> Iterator[tuple[Text, str]]:
    for _line, name, text, _comments in extract.extract_python(
        io.BytesIO(source.encode()), KEYWORDS, [], {}
    ):
        if isinstance(text, str):
            yield text, place.as_posix()
        elif name in PLURAL_KEYWORDS and text and text[0] and text[1]:
            yield (text[0], text[1]), place.as_posix()


def _in_python() -> Iterator[tuple[Text, str]]:
    for name in settings.OWN_APPS:
        folder = Path(apps.get_app_config(name).path)
        for path in sorted(folder.rglob("*.py")):
            yield from _marked(path.read_text("utf-8"), path.relative_to(folder.parent))


def _in_templates() -> Iterator[tuple[Text, str]]:
    for path in sorted((folders.ASSETS / "templates").rglob("*.html")):
        place = path.relative_to(folders.ASSETS)
        if "admin" not in place.parts:
            lines = templatize(path.read_text("utf-8")).splitlines()
            yield from _marked("\n".join(line.strip() for line in lines), place)


def _in_fixtures() -> Iterator[tuple[Text, str]]:
    for path in sorted((folders.ASSETS / "fixtures").glob("*.json")):
        for row in json.loads(path.read_text("utf-8")):
            model = apps.get_model(row["model"])
            for name in model.translated_fields:
                if text := row["fields"].get(name):
                    yield text, f"fixtures/{path.name}"
