"""How long a thread may run Python before it must let another have a turn.

A change of thread costs time, so a page gets a turn that it can finish in. While a long request is
under way, such as a big upload, turns are short, to keep the other visitors' threads moving.
"""

import sys
import threading
from concurrent.futures import Future
from contextlib import suppress
from typing import TypeVar

USUAL_TURN_SECONDS = 0.02
SHORT_TURN_SECONDS = 0.001
LONG_REQUEST_SECONDS = 0.2

Answer = TypeVar("Answer")

_lock = threading.Lock()
_long_requests = 0


def wait_for(answer: Future[Answer]) -> Answer:
    with suppress(TimeoutError):
        return answer.result(LONG_REQUEST_SECONDS)
    _count_long_requests(+1)
    try:
        return answer.result()
    finally:
        _count_long_requests(-1)


def _count_long_requests(change: int) -> None:
    global _long_requests
    with _lock:
        _long_requests += change
        sys.setswitchinterval(SHORT_TURN_SECONDS if _long_requests else USUAL_TURN_SECONDS)
