"""Keeps HTML that a worker has just rendered, because rendering is most of a page's cost.

A key must hold all that the HTML depends on, besides the language and the reference data.
"""

import threading
from collections import OrderedDict
from collections.abc import Callable, Hashable
from typing import Any, Generic, TypeVar

from django.db import Error
from django.utils.translation import get_language

from actcalc import reference

Markup = TypeVar("Markup", str, bytes)


class Recent(Generic[Markup]):
    def __init__(self, most: int) -> None:
        self._most, self._lock = most, threading.Lock()

    def get(self, key: Hashable, render: Callable[[], Markup]) -> Markup:
        try:
            kept, key = _store(self), (key, get_language())
        except Error:  # The page that reports a database failure is rendered afresh.
            return render()
        with self._lock:
            if key in kept:
                kept.move_to_end(key)
                found: Markup = kept[key]
                return found
        markup = render()
        with self._lock:
            kept[key] = markup
            if len(kept) > self._most:
                kept.popitem(last=False)
        return markup


@reference.held
def _store(_owner: object) -> OrderedDict[Hashable, Any]:
    return OrderedDict()
