"""The translation catalogues: one .po file for each language, compiled without system gettext."""

import hashlib
from pathlib import Path

from babel import Locale

from actcalc.system.folders import replacing

FOLDER = Path(__file__).parent.parent / "locale"
COMPLETE = ("en", "ko")
"""The languages of every public page. The others cover the visitor's path."""
OWN_NAMES = {"id": "Bahasa Indonesia", "ms": "Bahasa Melayu"}
"""Where CLDR's name would be read as a country or a people."""


def by_language() -> dict[str, Path]:
    return {path.stem: path for path in sorted(FOLDER.glob("*.po"))}


def own_name(language: str) -> str:
    name = OWN_NAMES.get(language) or Locale.parse(language).language_name or language
    return name[0].upper() + name[1:]


def compiled_folder(data_folder: Path) -> Path:
    """In the data folder, as the package may be read-only. Its name changes with the catalogues."""
    content = b"".join(path.read_bytes() for path in by_language().values())
    return data_folder / "locale" / hashlib.sha256(content).hexdigest()[:12]


def compile_missing(folder: Path) -> None:
    for language, source in by_language().items():
        target = folder / language / "LC_MESSAGES" / "django.mo"
        if not target.exists():
            _compile(source, target)


def _compile(source: Path, target: Path) -> None:
    """Leaves out what is unfinished or could break a page, which then shows the English."""
    from babel.messages import mofile, pofile

    from actcalc.i18n import entries

    with source.open("rb") as file:
        catalogue = pofile.read_po(file)
    for text, message in entries.by_text(catalogue).items():
        if not (entries.is_translated(message, catalogue) and entries.keeps_placeholders(message)):
            del catalogue[text]
    target.parent.mkdir(parents=True, exist_ok=True)
    with replacing(target) as fresh, fresh.open("wb") as file:
        mofile.write_mo(file, catalogue)
