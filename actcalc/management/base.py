from pathlib import Path
from typing import Any

from django.core.management import BaseCommand, CommandError
from django.db import connection

from actcalc.i18n import formatting
from actcalc.method.figures import MissingFigureError
from actcalc.method.problems import InputError
from actcalc.models import ShippedRow
from actcalc.operations import seeding
from actcalc.reference import worker_cache
from actcalc.tables import limits


class DataCommand(BaseCommand):
    """Works on a site that has never been served, and turns bad input into a plain message."""

    def execute(self, *args: Any, **options: Any) -> Any:
        if ShippedRow._meta.db_table not in connection.introspection.table_names():
            self.meet_no_site()
        try:
            with worker_cache.as_a_request():
                return super().execute(*args, **options)
        except InputError as error:
            raise CommandError("\n".join(map(formatting.message, error.problems))) from None
        except MissingFigureError as error:
            raise CommandError(f"This site has no value for “{error.key}”.") from None

    def meet_no_site(self) -> None:
        seeding.prepare_database()
        self.stderr.write(f"There was no site in {database_name()}, so a new one was made.")


def database_name() -> str:
    name = connection.settings_dict["NAME"]
    return str(name) if connection.vendor == "sqlite" else f"the PostgreSQL database “{name}”"


def read_file(path: Path) -> bytes:
    try:
        with path.open("rb") as file:
            return file.read(limits.MAX_FILE_BYTES + 1)
    except OSError as error:
        raise CommandError(f"Cannot read {path}: {error.strerror}.") from None
