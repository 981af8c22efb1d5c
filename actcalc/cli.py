"""The `actcalc` command, which is also manage.py."""

import gc
import os
import sys

from django.conf import settings
from django.core.exceptions import ImproperlyConfigured
from django.core.management import execute_from_command_line
from django.db import OperationalError


def main() -> None:
    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "actcalc.settings")
    gc.set_threshold(50_000)  # Starting up makes many objects and little garbage.
    try:
        settings.INSTALLED_APPS  # noqa: B018  Reading a setting checks them all.
        execute_from_command_line(sys.argv)
    except ImproperlyConfigured as error:
        sys.exit(str(error))
    except OperationalError as error:
        sys.exit(
            f"The database cannot be used: {str(error).strip()}\n"
            "Check DATABASE_URL, that the database is running and has room, and that "
            "`actcalc prepare` has been run."
        )
