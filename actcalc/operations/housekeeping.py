"""Deletes what has expired on time, whether or not anybody visits."""

import logging
import threading
import time

from django.contrib.sessions.models import Session
from django.core.management import call_command
from django.db import Error, OperationalError, connection
from django.utils import timezone

from actcalc.models import HeldUpload
from actcalc.system.signals import sweeping

EVERY_SECONDS = 300


def sweep() -> int:
    expired = HeldUpload.objects.expired()
    uploads = expired.delete()[0] if expired.exists() else 0
    if Session.objects.filter(expire_date__lt=timezone.now()).exists():
        call_command("clearsessions")
    others = sum(int(count or 0) for _, count in sweeping.send(None))
    if connection.vendor == "sqlite" and not connection.in_atomic_block:
        _empty_write_ahead_log()
    return uploads + others


def _empty_write_ahead_log() -> None:
    """SQLite overwrites deleted rows in the database file, but leaves their copies in its log.

    Emptying it waits for readers, such as a backup, and holds up writers meanwhile. So each try
    is short.
    """
    with connection.cursor() as cursor:
        [patience_ms] = cursor.execute("PRAGMA busy_timeout").fetchone()
        cursor.execute("PRAGMA busy_timeout = 200")
        try:
            for _ in range(120):
                is_busy, *_pages = cursor.execute("PRAGMA wal_checkpoint(TRUNCATE)").fetchone()
                if not is_busy:
                    return
                time.sleep(1)
        finally:
            cursor.execute(f"PRAGMA busy_timeout = {patience_ms}")
    raise OperationalError("a long read or write keeps deleted rows in SQLite's log")


def start() -> None:
    threading.Thread(target=_sweep_forever, daemon=True).start()


def _sweep_forever() -> None:
    while True:
        try:
            sweep()
        except Error as error:
            logging.getLogger(__name__).warning("The sweep did not finish: %s", error)
        finally:
            connection.close()
        time.sleep(EVERY_SECONDS)
