"""The `actcalc` command, which is also manage.py."""

import codecs
import gc
import io
import os
import sys
from importlib.metadata import version

from django.conf import settings
from django.core.exceptions import ImproperlyConfigured
from django.core.management import execute_from_command_line
from django.db import NotSupportedError, OperationalError
from django.db.migrations.exceptions import MigrationSchemaMissing


def main() -> None:
    _print_any_letter()
    if sys.argv[1:] in (["--version"], ["version"]):
        print(version("actcalc"))
        return
    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "actcalc.settings")
    gc.set_threshold(50_000)  # Starting up makes many objects and little garbage.
    try:
        settings.INSTALLED_APPS  # noqa: B018  Reading a setting checks them all.
        execute_from_command_line(sys.argv)
    except ImproperlyConfigured as error:
        sys.exit(str(error))
    except (MigrationSchemaMissing, NotSupportedError) as error:
        sys.exit(
            f"The database cannot be used: {str(error).strip()}\n"
            "It must be in UTF-8, and belong to the user in DATABASE_URL: "
            "createdb --owner USER --encoding UTF8 --template template0 NAME"
        )
    except OperationalError as error:
        sys.exit(
            f"The database cannot be used: {str(error).strip()}\n"
            "Check DATABASE_URL, that the database is running and has room, and that "
            "`actcalc prepare` has been run."
        )


def _print_any_letter() -> None:
    """ASCII means that no locale was set, as under cron, and UTF-8 keeps an export whole.

    Any other encoding was chosen, and stays; a letter that it lacks is printed as an escape.
    """
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            is_ascii = codecs.lookup(stream.encoding).name == "ascii"
            stream.reconfigure(encoding="utf-8" if is_ascii else None, errors="backslashreplace")
