"""Finds every English text that the public can see, and checks a catalogue against them."""

import difflib
import io
import json
from collections import Counter
from collections.abc import Iterable, Iterator
from functools import cache
from pathlib import Path

from babel import Locale
from babel.messages import Catalog, Message, extract, pofile
from django.apps import apps
from django.conf import settings
from django.utils.translation.template import templatize

from actcalc.i18n import catalogues, entries
from actcalc.i18n.entries import Text, singular
from actcalc.system import folders

PLURAL_KEYWORDS = ["NN_", "ngettext", "ngettext_lazy"]
KEYWORDS = dict.fromkeys(["_", "N_", "gettext", "gettext_lazy", *PLURAL_KEYWORDS])
EXPERT_FILES = (
    "emissions/methodology/",
    "templates/emissions/methodology/",
    "templates/trees/front.html",
    "templates/trees/species/",
    "templates/trees/tools/",
    "trees/findings/",
    "trees/uploads/stand_",
    *(
        f"trees/forms/{name}.py"
        for name in ("greening", "inventory", "measured", "planner", "tiny_forest")
    ),
    *(
        f"trees/method/{name}.py"
        for name in (
            "densities", "glossary", "greening", "greening_project", "heights", "inventory",
            "measured", "stands", "tiny_forest",
        )
    ),
    *(f"trees/views/{name}.py" for name in ("calculators", "inventory", "measured", "species")),
    "fixtures/34-tool-coefficients.json",
    "fixtures/35-forest-factors.json",
    "fixtures/36-wood-densities.json",
)  # fmt: skip
"""The files and folders whose texts show only in the tree tools and the methodology."""


def english_texts() -> dict[Text, str]:
    """Each text, with the first file that holds it."""
    return _first_places(_all_marked())


def visitor_texts() -> dict[Text, str]:
    """As `english_texts`, without those that only the expert pages show."""
    return _first_places(pair for pair in _all_marked() if not pair[1].startswith(EXPERT_FILES))


def texts_for(catalogue: Catalog) -> dict[Text, str]:
    return english_texts() if _is_complete(catalogue) else visitor_texts()


def read(path: Path) -> Catalog:
    if not path.exists():
        return _new_catalogue(path.stem)
    with path.open("rb") as file:
        return pofile.read_po(file, locale=path.stem)


def update(path: Path) -> None:
    """Adds new texts and drops those that the site no longer has.

    A reworded text keeps its old translation, marked fuzzy, which no page shows.
    """
    catalogue = read(path)
    known, texts = entries.by_text(catalogue), texts_for(catalogue)
    gone = {text: old for text, old in known.items() if text not in texts}
    for text in known:
        del catalogue[text]
    for text, place in texts.items():
        old = known.get(text) or _before_rewording(text, gone)
        catalogue.add(
            text,
            old.string if old else None,
            locations=[(place, 0)],
            flags=["fuzzy"] if old and (old.fuzzy or text not in known) else [],
            user_comments=old.user_comments if old else [],
        )
    with path.open("wb") as file:
        pofile.write_po(file, catalogue, width=0, include_lineno=False)


def faults(catalogue: Catalog) -> Iterator[str]:
    """Gaps and leftovers are faults only in a language that is kept complete."""
    texts, known = texts_for(catalogue), entries.by_text(catalogue)
    for text, message in known.items():
        if entries.is_translated(message, catalogue) and not entries.keeps_placeholders(message):
            yield f"Placeholders or tags differ: {singular(text)}"
    if _is_complete(catalogue):
        singulars = Counter(map(singular, texts))
        yield from (f"Stands for two texts: {text}" for text, n in singulars.items() if n > 1)
        yield from (f"Not translated: {singular(text)}" for text in untranslated(catalogue))
        yield from (f"No longer used: {singular(text)}" for text in known if text not in texts)


def untranslated(catalogue: Catalog) -> list[Text]:
    known = entries.by_text(catalogue)
    done = {text for text, message in known.items() if entries.is_translated(message, catalogue)}
    return [text for text in texts_for(catalogue) if text not in done]


def _is_complete(catalogue: Catalog) -> bool:
    return catalogue.locale_identifier in catalogues.COMPLETE


def _new_catalogue(language: str) -> Catalog:
    catalogue = Catalog(locale=language, project="actcalc", header_comment="#", fuzzy=False)
    if not Locale.parse(language).plural_form.tags:  # Babel gives Burmese and Malay two forms.
        catalogue.mime_headers = [("Plural-Forms", "nplurals=1; plural=0;")]
    return catalogue


def _before_rewording(text: Text, gone: dict[Text, Message]) -> Message | None:
    candidates = {
        singular(old): message
        for old, message in gone.items()
        if type(old) is type(text) and any(entries.forms(message))
    }
    closest = difflib.get_close_matches(singular(text), candidates, n=1)
    return candidates[closest[0]] if closest else None


@cache
def _all_marked() -> tuple[tuple[Text, str], ...]:
    return (*_in_python(), *_in_templates(), *_in_fixtures())


def _first_places(marked: Iterable[tuple[Text, str]]) -> dict[Text, str]:
    found: dict[Text, str] = {}
    for text, place in marked:
        found.setdefault(text, place)
    return found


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
