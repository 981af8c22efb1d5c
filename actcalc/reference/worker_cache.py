"""Caches reference data in a worker's memory until staff edit any of it.

Every edit replaces one token in the database. A request reads that token once, when it first
needs reference data, so each worker on each node sees an edit on its next request.
"""

import functools
import secrets
import threading
from collections.abc import Callable, Hashable, Iterator
from contextlib import contextmanager
from typing import Any, ParamSpec, TypeVar

from django.apps import apps
from django.core.signals import request_finished, request_started
from django.db import Error
from django.db.models.signals import m2m_changed, post_delete, post_save

from actcalc.models import ReferenceData, Revision

Arguments = ParamSpec("Arguments")
Value = TypeVar("Value")


class _Request(threading.local):
    under_way = False
    failure: Exception | None = None
    entries: dict[Hashable, Any] | None = None


# Built once, as building it costs more than running it. `all()` asks the database afresh.
_TOKEN_QUERY = Revision.objects.filter(pk=1).values_list("token", flat=True)

_request = _Request()
_latest: tuple[str | None, dict[Hashable, Any]] = (None, {})


def cached(load: Callable[Arguments, Value]) -> Callable[Arguments, Value]:
    """Cache what `load` returns until the next edit. Its arguments must not be users' free text."""

    @functools.wraps(load)
    def from_cache(*args: Arguments.args, **kwargs: Arguments.kwargs) -> Value:
        entries = _entries()
        key = (load, args, tuple(kwargs.items()))
        if key not in entries:
            entries[key] = load(*args, **kwargs)
        value: Value = entries[key]
        return value

    return from_cache


def announce_edit(**_signal: Any) -> None:
    """Tell every worker. Call it after `update()` or a bulk write, which send no signal."""
    token = secrets.token_hex(16)
    if not Revision.objects.filter(pk=1).update(token=token):
        Revision.objects.update_or_create(pk=1, defaults={"token": token})
    look_again()


@contextmanager
def as_a_request() -> Iterator[None]:
    """For a command, which would otherwise read the token at every use of a cached value."""
    _begin_request()
    try:
        yield
    finally:
        _end_request()


def look_again() -> None:
    """Read the token afresh within this request, as after a rollback."""
    _request.entries = None


def watch_for_edits() -> None:
    request_started.connect(_begin_request)
    request_finished.connect(_end_request)
    for model in apps.get_models():
        if issubclass(model, ReferenceData):
            post_save.connect(announce_edit, sender=model)
            post_delete.connect(announce_edit, sender=model)
            for field in model._meta.local_many_to_many:
                m2m_changed.connect(announce_edit, sender=field.remote_field.through)


def _entries() -> dict[Hashable, Any]:
    global _latest
    if _request.entries is not None:
        return _request.entries
    if _request.failure:
        raise _request.failure
    try:
        token, latest = _read_token(), _latest
    except Error as error:
        # A database that does not answer may take seconds not to, so a request asks only once.
        _request.failure = error if _request.under_way else None
        raise
    if latest[0] != token:
        latest = _latest = (token, {})
    if _request.under_way:
        _request.entries = latest[1]
    return latest[1]


def _read_token() -> str:
    return next(iter(_TOKEN_QUERY.all()), "")


def _begin_request(**_signal: Any) -> None:
    _request.under_way, _request.entries, _request.failure = True, None, None


def _end_request(**_signal: Any) -> None:
    _request.under_way, _request.entries, _request.failure = False, None, None
