"""Keeps slow connections away from the few threads that run Django.

Each of those holds a database connection. The server's own threads hold nothing, so there can be
many, waiting for a phone to send its request or to take its answer.
"""

from collections.abc import Iterable
from concurrent.futures import ThreadPoolExecutor
from contextlib import nullcontext
from tempfile import SpooledTemporaryFile
from threading import Semaphore
from typing import IO
from wsgiref.types import StartResponse, WSGIApplication, WSGIEnvironment

from django.conf import settings

from actcalc.operations import turns
from actcalc.tables.limits import max_request_bytes

WORKING_THREADS = 8
WRITING_THREADS = 6
"""How many of them forms may take. The rest serve readers while saves wait for the database."""
QUICK_THREADS = 2
"""Apart from those, for the requests that need no database."""
_PIECE_BYTES = 256 * 1024


def buffered(inner: WSGIApplication) -> WSGIApplication:
    # A pool starts no thread before a request, so it forks.
    working, quick = ThreadPoolExecutor(WORKING_THREADS), ThreadPoolExecutor(QUICK_THREADS)
    writing = Semaphore(WRITING_THREADS)

    def answer(environ: WSGIEnvironment, start_response: StartResponse) -> list[bytes]:
        response = inner(environ, start_response)
        try:
            return list(response)
        finally:
            # Django ends its request here, so this must be the thread that began it.
            getattr(response, "close", lambda: None)()

    def application(environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        with SpooledTemporaryFile(_PIECE_BYTES) as body:
            if not _receive(environ, body):
                start_response("408 Request Timeout", [("Content-Type", "text/plain")])
                return [b"The request did not arrive whole. Send it again.\n"]
            is_read = environ["REQUEST_METHOD"] in ("GET", "HEAD")
            pool = quick if is_read and _needs_no_database(environ["PATH_INFO"]) else working
            with nullcontext() if is_read else writing:
                return turns.wait_for(pool.submit(answer, environ, start_response))

    return application


def _needs_no_database(path: str) -> bool:
    return path == "/healthz" or path.startswith(settings.STATIC_URL)


def _receive(environ: WSGIEnvironment, body: IO[bytes]) -> bool:
    """Puts `body` in the place of the connection, and says whether all of it came."""
    length = environ.get("CONTENT_LENGTH", "")
    stated = int(length[:20]) if length.isdecimal() else 0
    # Django takes a chunked body for an empty one, and would answer with the defaults.
    is_chunked = "chunked" in environ.get("HTTP_TRANSFER_ENCODING", "").lower()
    limit = max_request_bytes(environ.get("PATH_INFO", ""))
    if not is_chunked and not 0 < stated <= limit:
        return True  # There is none, or it will be refused unread.
    left = limit + 1 if is_chunked else stated
    try:
        while left and (piece := environ["wsgi.input"].read(min(left, _PIECE_BYTES))):
            left -= body.write(piece)
    except OSError:
        return False
    environ.update({"wsgi.input": body, "CONTENT_LENGTH": str(body.tell())})
    body.seek(0)
    return is_chunked or not left
