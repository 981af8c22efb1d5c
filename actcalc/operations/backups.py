"""A whole site in one file that SQLite and PostgreSQL both read, in this and in later versions.

The file is gzipped JSON lines: a header with the migrations applied, then for each table its
columns and its rows, then an end mark. Tables are read and written as those migrations left them.
"""

import base64
import gzip
import json
import zlib
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from datetime import date
from itertools import groupby, islice
from pathlib import Path
from typing import Any

from django.core.management import CommandError, call_command
from django.core.management.color import no_style
from django.db import OperationalError, connection, transaction

from actcalc.operations import seeding
from actcalc.operations.migration_history import History, Migration
from actcalc.reference import worker_cache
from actcalc.system import folders, locks

FORMAT = 1
END = {"end": True}
LEFT_OUT = ("actcalc_heldupload", "django_session", "axes_")
"""Uploads must not outlive their hour, and sign-ins need not."""


def back_up(target: Path) -> int:
    """Says how many rows. The site goes on serving, and the file is of one moment."""
    count = 0
    with (
        folders.replacing(target, mode=0o600) as unfinished,
        _one_moment(),
        gzip.open(unfinished, "wt", encoding="utf-8", compresslevel=3) as file,
    ):
        history = History()
        if unknown := history.applied - history.known:
            raise CommandError(
                f"This database is from a later version: it has had {'.'.join(min(unknown))}. "
                "Nothing was written. Back it up with that version."
            )
        applied = sorted(history.steps(history.applied))
        print(json.dumps({"actcalc_backup": FORMAT, "migrations": applied}), file=file)
        for table, model in history.models(applied).items():
            if table.startswith(LEFT_OUT):
                continue
            columns = [field.attname for field in model._meta.concrete_fields]
            print(json.dumps({"table": table, "columns": columns}), file=file)
            for row in model._base_manager.order_by("pk").values_list(*columns).iterator(500):
                print(json.dumps(row, default=_encoded, ensure_ascii=False), file=file)
                count += 1
        print(json.dumps(END), file=file)
    return count


def restore(source: Path) -> None:
    """Replaces everything, or nothing."""
    entries = _entries(source)
    header = next(entries)
    if not isinstance(header, dict) or header.get("actcalc_backup") != FORMAT:
        raise CommandError(f"{source} is not a backup that this version can read.")
    wanted = {(app, name) for app, name in header["migrations"]}
    with locks.database_lock():
        history = History()
        _check_version(history, wanted)
        history.migrate_to(wanted)
        with transaction.atomic():
            _replace_rows(history.models(wanted), entries)
        call_command("migrate", interactive=False, verbosity=0)
        seeding.load_missing_rows()
        worker_cache.announce_edit()


def _check_version(history: History, wanted: set[Migration]) -> None:
    if not wanted <= history.known:
        raise CommandError("This backup is from a later version. Upgrade this site first.")
    if history.applied - history.known or history.steps(history.applied) - history.steps(wanted):
        raise CommandError(
            "This backup is from an earlier version. Restore it into an empty database or a new "
            "data folder, and it will be brought up to date."
        )


def _replace_rows(models: dict[str, Any], entries: Iterator[Any]) -> None:
    quote = connection.ops.quote_name
    with connection.cursor() as cursor:
        if connection.vendor == "postgresql":
            _keep_writers_out(cursor, ", ".join(map(quote, models)))
        for table in models:
            cursor.execute(f"DELETE FROM {quote(table)}")
        heading: Any = None
        for is_rows, run in groupby(entries, lambda entry: isinstance(entry, list)):
            if not is_rows:
                *_, heading = run
                continue
            fields = [models[heading["table"]]._meta.get_field(name) for name in heading["columns"]]
            columns = ", ".join(quote(field.column) for field in fields)
            slots = ", ".join(["%s"] * len(fields))
            insert = f"INSERT INTO {quote(heading['table'])} ({columns}) VALUES ({slots})"
            while rows := list(islice(run, 500)):
                cursor.executemany(insert, [list(map(_decoded, fields, row)) for row in rows])
        if heading != END:
            raise CommandError("This backup is cut short. Nothing has been changed.")
        for reset in connection.ops.sequence_reset_sql(no_style(), list(models.values())):
            cursor.execute(reset)


def _keep_writers_out(cursor: Any, tables: str) -> None:
    """A writer may need a table that we hold. We let go before PostgreSQL calls it a deadlock."""
    for _ in range(200):
        with suppress(OperationalError), transaction.atomic():
            cursor.execute("SET LOCAL statement_timeout = '300ms'")
            cursor.execute(f"LOCK TABLE {tables} IN EXCLUSIVE MODE")
            cursor.execute("SET LOCAL statement_timeout = 0")
            return
    raise CommandError("The site is too busy. Nothing has been changed. Stop it, and try again.")


def _entries(source: Path) -> Iterator[Any]:
    try:
        with gzip.open(source, "rt", encoding="utf-8") as file:
            yield json.loads(file.readline())
            yield from map(json.loads, file)
    except (OSError, EOFError, ValueError, zlib.error) as error:
        raise CommandError(
            f"{source} cannot be read ({error}). Nothing has been changed."
        ) from None


@contextmanager
def _one_moment() -> Iterator[None]:
    if connection.vendor == "postgresql":
        with transaction.atomic(), connection.cursor() as cursor:
            cursor.execute("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ READ ONLY")
            yield
        return
    # Not atomic(), which on this site takes SQLite's lock for writing.
    with connection.cursor() as cursor:
        cursor.execute("BEGIN DEFERRED")
        try:
            yield
        finally:
            cursor.execute("ROLLBACK")


def _encoded(value: object) -> str:
    if isinstance(value, bytes | memoryview):
        return base64.b64encode(value).decode()
    if isinstance(value, date):
        return value.isoformat()
    raise TypeError(f"A backup cannot hold {type(value)}")


def _decoded(field: Any, value: object) -> Any:
    return field.get_db_prep_save(field.to_python(value), connection)
