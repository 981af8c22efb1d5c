"""Deletes what has expired on time, whether or not anybody visits."""

import logging
import threading
import time

from django.contrib.sessions.models import Session
from django.core.management import call_command
from django.db import Error, connection
from django.utils import timezone

from actcalc.models import HeldUpload
from actcalc.system.signals import sweeping

EVERY_SECONDS = 300


def sweep() -> int:
    expired = HeldUpload.objects.expired()
    uploads = expired.delete()[0] if expired.exists() else 0
    if Session.objects.filter(expire_date__lt=timezone.now()).exists():
        call_command("clearsessions")
    return uploads + sum(int(count or 0) for _, count in sweeping.send(None))


def start() -> None:
    threading.Thread(target=_sweep_forever, daemon=True).start()


def _sweep_forever() -> None:
    while True:
        try:
            sweep()
        except Error as error:
            logging.getLogger(__name__).warning("Nothing was swept: %s", error)
        finally:
            connection.close()
        time.sleep(EVERY_SECONDS)
