"""Limits for one client address, counted in each worker's memory so that no address is stored.

A conference shares one address, so the limits on what visitors do are sized for thousands.
"""

import ipaddress
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager
from typing import NamedTuple

from django.conf import settings
from django.http import HttpRequest


class Limit(NamedTuple):
    name: str
    at_once: int
    each_minute: int


API = Limit("api", 2000, 600)
SAVES = Limit("saves", 3000, 300)
DRAFTS = Limit("drafts", 5000, 500)
UPLOADS = Limit("uploads", 300, 40)
DOWNLOADS = Limit("downloads", 300, 30)
PDFS = Limit("pdfs", 60, 10)
MAX_CLIENTS = 50_000

_allowances: dict[tuple[str, str], tuple[float, float]] = {}
_lock = threading.Lock()
_heavy_running, _heavy_admitted = threading.Semaphore(1), threading.Semaphore(4)


class TooFastError(Exception):
    def __init__(self, wait_seconds: int) -> None:
        super().__init__(wait_seconds)
        self.wait_seconds = wait_seconds


def client_address(request: HttpRequest) -> str:
    """Each of our proxies adds the address that it saw. Anything before those, a client wrote."""
    forwarded = request.META.get("HTTP_X_FORWARDED_FOR", "").split(",")
    if not 0 < settings.PROXIES <= len(forwarded):
        return str(request.META.get("REMOTE_ADDR", ""))
    try:
        address = ipaddress.ip_address(forwarded[-settings.PROXIES].strip())
    except ValueError:
        return str(request.META.get("REMOTE_ADDR", ""))
    if isinstance(address, ipaddress.IPv6Address):  # One household has a whole /64.
        address = address.ipv4_mapped or ipaddress.IPv6Address(int(address) >> 64 << 64)
    return str(address)


def spend(request: HttpRequest, limit: Limit) -> None:
    if not settings.RATE_LIMITS:
        return
    key, now = (limit.name, client_address(request)), time.monotonic()
    with _lock:
        left, then = _allowances.pop(key, (limit.at_once, now))
        left = min(limit.at_once, left + (now - then) * limit.each_minute / 60)
        _allowances[key] = (left - 1 if left >= 1 else left, now)
        if len(_allowances) > MAX_CLIENTS:
            del _allowances[next(iter(_allowances))]  # The one seen longest ago.
    if left < 1:
        raise TooFastError(1 + int((1 - left) * 60 / limit.each_minute))


@contextmanager
def heavy_work(request: HttpRequest, limit: Limit) -> Iterator[None]:
    """One at a time in a worker, with a short queue, so that threads stay free for visitors."""
    spend(request, limit)
    if not _heavy_admitted.acquire(blocking=False):
        raise TooFastError(10)
    try:
        with _heavy_running:
            yield
    finally:
        _heavy_admitted.release()
