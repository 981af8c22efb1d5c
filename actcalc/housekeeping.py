"""Deletes held uploads on time, whether or not anybody visits."""

import logging
import threading
import time

from django.db import Error, connection

from actcalc.models import HeldUpload

EVERY_SECONDS = 300


def sweep() -> int:
    expired = HeldUpload.objects.expired()
    return expired.delete()[0] if expired.exists() else 0


def start() -> None:
    threading.Thread(target=_sweep_forever, daemon=True).start()


def _sweep_forever() -> None:
    while True:
        try:
            sweep()
        except Error as error:
            logging.getLogger(__name__).warning("Held uploads were not swept: %s", error)
        finally:
            connection.close()
        time.sleep(EVERY_SECONDS)
