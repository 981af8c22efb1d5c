from argparse import ArgumentParser
from typing import Any

from babel import Locale, UnknownLocaleError
from django.core.management import BaseCommand, CommandError

from actcalc.i18n import catalogues, translating


class Command(BaseCommand):
    help = "Bring the translation catalogues up to date, and report their coverage and faults."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--add", metavar="LANGUAGE", help="begin a catalogue, such as vi")
        parser.add_argument("--check", action="store_true", help="change no file")

    def handle(self, *args: Any, add: str | None, check: bool, **options: Any) -> None:
        paths = catalogues.by_language()
        if add:
            _refuse_unknown(add)
            paths[add] = catalogues.FOLDER / f"{add}.po"
        faults = []
        for language, path in paths.items():
            if not check:
                translating.update(path)
            catalogue = translating.read(path)
            wanted = len(translating.texts_for(catalogue))
            done = wanted - len(translating.untranslated(catalogue))
            self.stdout.write(f"{language}: {done} of {wanted} texts ({100 * done // wanted}%)")
            faults += [f"{language}: {fault}" for fault in translating.faults(catalogue)]
        if faults:
            raise CommandError("\n".join([f"{len(faults)} texts want attention.", *faults]))


def _refuse_unknown(language: str) -> None:
    try:
        is_known = Locale.parse(language).language == language
    except (ValueError, UnknownLocaleError):
        is_known = False
    if not is_known:
        raise CommandError(f"“{language}” is not a language code. Use one such as vi or km.")
