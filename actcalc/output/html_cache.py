"""A worker's cache of rendered HTML, by language, which any edit of reference data empties."""

import sys
import threading
from collections import OrderedDict
from collections.abc import Callable, Hashable
from dataclasses import dataclass, field
from typing import Any, Generic, TypeVar

from django.utils.translation import get_language

from actcalc.moved import renamed_arguments
from actcalc.reference import worker_cache

Markup = TypeVar("Markup", str, bytes)


@dataclass
class _Store:
    entries: OrderedDict[Hashable, Any] = field(default_factory=OrderedDict)
    size_bytes: int = 0


class HtmlCache(Generic[Markup]):
    """Past either limit, what was used longest ago goes."""

    @renamed_arguments(most="max_entries")
    def __init__(self, max_entries: int = 1000, max_bytes: int = 4 * 1024**2) -> None:
        self._max_entries, self._max_bytes = max_entries, max_bytes
        self._lock = threading.Lock()

    def get(self, key: Hashable, render: Callable[[], Markup]) -> Markup:
        store, key = _store(self), (key, get_language())
        with self._lock:
            if key in store.entries:
                store.entries.move_to_end(key)
                found: Markup = store.entries[key]
                return found
        markup = render()
        with self._lock:
            if key not in store.entries:
                store.entries[key] = markup
                store.size_bytes += _size_bytes(key, markup)
            while store.size_bytes > self._max_bytes or len(store.entries) > self._max_entries:
                store.size_bytes -= _size_bytes(*store.entries.popitem(last=False))
        return markup


def _size_bytes(key: Hashable, markup: str | bytes) -> int:
    return len(repr(key)) + sys.getsizeof(markup)


@worker_cache.cached
def _store(_owner: object) -> _Store:
    return _Store()
