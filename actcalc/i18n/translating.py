"""Finds every English text that the public can see, and checks a catalogue against them."""

import io
import json
import re
from collections import Counter
from collections.abc import Iterator
from pathlib import Path

from babel.messages import Catalog, extract, pofile
from django.apps import apps
from django.conf import settings
from django.utils.translation.template import templatize

from actcalc.system import folders

KEYWORDS = dict.fromkeys(["_", "N_", "gettext", "gettext_lazy"])
PLACEHOLDERS_AND_TAGS = re.compile(r"%\(\w+\)s|%%|%|</?\w+[^>]*>")


def english_texts() -> dict[str, str]:
    """Each text, with the first file that holds it."""
    found: dict[str, str] = {}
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
    known = {message.id: message for message in catalogue if message.id}
    for text in known:
        del catalogue[text]
    for text, place in english_texts().items():
        old = known.get(text)
        catalogue.add(
            text,
            old.string if old else "",
            locations=[(place, 0)],
            flags=["fuzzy"] if old and old.fuzzy else [],
            user_comments=old.user_comments if old else [],
        )
    with path.open("wb") as file:
        pofile.write_po(file, catalogue, width=0, include_lineno=False)


def faults(catalogue: Catalog) -> Iterator[str]:
    texts = english_texts()
    for text in texts:
        message = catalogue.get(text)
        if not message or not message.string or message.fuzzy:
            yield f"Not translated: {text}"
        elif _parts(str(message.string)) != _parts(text):
            yield f"Placeholders or tags differ: {text}"
    yield from (f"No longer used: {m.id}" for m in catalogue if m.id and m.id not in texts)


def _parts(text: str) -> Counter[str]:
    """A lone percent sign matters only where the text is a format."""
    parts = PLACEHOLDERS_AND_TAGS.findall(text)
    return Counter(part for part in parts if part != "%" or "%(" in text)


def _marked(source: str, place: Path) -> Iterator[tuple[str, str]]:
    for _line, _name, text, _comments in extract.extract_python(
        io.BytesIO(source.encode()), KEYWORDS, [], {}
    ):
        if isinstance(text, str):
            yield text, place.as_posix()


def _in_python() -> Iterator[tuple[str, str]]:
    for name in settings.OWN_APPS:
        folder = Path(apps.get_app_config(name).path)
        for path in sorted(folder.rglob("*.py")):
            yield from _marked(path.read_text("utf-8"), path.relative_to(folder.parent))


def _in_templates() -> Iterator[tuple[str, str]]:
    for path in sorted((folders.ASSETS / "templates").rglob("*.html")):
        place = path.relative_to(folders.ASSETS)
        if "admin" not in place.parts:
            lines = templatize(path.read_text("utf-8")).splitlines()
            yield from _marked("\n".join(line.strip() for line in lines), place)


def _in_fixtures() -> Iterator[tuple[str, str]]:
    for path in sorted((folders.ASSETS / "fixtures").glob("*.json")):
        for row in json.loads(path.read_text("utf-8")):
            model = apps.get_model(row["model"])
            for name in model.translated_fields:
                if text := row["fields"].get(name):
                    yield text, f"fixtures/{path.name}"
