"""How gunicorn is run. This module is also its configuration file."""

import gc
import os
import socket
import struct
import sys
from typing import Any, NoReturn

from django.db import connections

from actcalc.operations.turns import USUAL_TURN_SECONDS
from actcalc.system.logs import HideLinks
from actcalc.system.signals import worker_started

SILENCE_SECONDS = 60

# These threads only wait on connections. buffering.py has those that do the work.
worker_class = "gthread"
threads = 200
keepalive = 75  # Longer than the proxy's, or it would send a request down a closing connection.
timeout = 120
graceful_timeout = 10
loglevel = "warning"
limit_request_line = 8190
control_socket_disable = True
preload_app = True
# gunicorn believes these from its own host, where a proxy passes on whatever a client wrote.
forwarder_headers = ""
secure_scheme_headers = {"X-FORWARDED-PROTO": "https"}


def when_ready(server: Any) -> None:
    print(f"The calculator is at http://{server.cfg.bind[0]}/ (Ctrl-C stops it)", flush=True)


def post_worker_init(worker: Any) -> None:
    from actcalc.operations import housekeeping  # It needs Django, which this file is read before.

    # Full collections would walk all of Django, again and again while a long table is read.
    gc.freeze()
    gc.set_threshold(50_000)
    sys.setswitchinterval(USUAL_TURN_SECONDS)
    # Connections inherit these, so that a phone that has lost its signal gives its thread back.
    for listener in worker.sockets:
        for option in (socket.SO_RCVTIMEO, socket.SO_SNDTIMEO):
            listener.setsockopt(socket.SOL_SOCKET, option, struct.pack("ll", SILENCE_SECONDS, 0))
    worker.log.error_log.addFilter(HideLinks())
    housekeeping.start()
    worker_started.send(None)


def run_gunicorn(address: str, workers: int) -> NoReturn:
    """Replace this process, so that signals reach gunicorn and workers start lean."""
    connections.close_all()
    sys.stdout.flush()
    # glibc would give each thread a heap of its own, and each would keep a long table's worth.
    os.environ.setdefault("MALLOC_ARENA_MAX", "1")
    # Once it has freed a large block, it would take the next from that heap, which never shrinks.
    os.environ.setdefault("MALLOC_MMAP_THRESHOLD_", str(1024**2))
    os.environ.setdefault("MALLOC_TRIM_THRESHOLD_", str(2 * 1024**2))
    options = ["--config", f"python:{__name__}", "--bind", address, "--workers", str(workers)]
    os.execv(sys.executable, [sys.executable, "-P", "-m", "gunicorn", *options, "actcalc.wsgi"])
