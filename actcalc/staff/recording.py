"""Notes what becomes of every row of reference data that a block of code touches."""

import json
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Any

from django.core import serializers
from django.db.models import Model
from django.db.models.signals import m2m_changed, post_save, pre_delete, pre_save
from django.utils import timezone

from actcalc.models import Change, Edit, ReferenceData, Sourced
from actcalc.reference import worker_cache

Snapshot = dict[str, Any]

_recorder: ContextVar["Recorder | None"] = ContextVar("recorder", default=None)


def snapshot(model: Any, pk: Any) -> Snapshot | None:
    """A row's stored fields, as JSON values."""
    found = json.loads(serializers.serialize("json", model.objects.filter(pk=pk)))
    return dict(found[0]["fields"]) if found else None


class Recorder:
    def __init__(self) -> None:
        self._touched: dict[tuple[type[Model], Any], tuple[Snapshot | None, str]] = {}

    def touch(self, row: Model, *, is_new: bool = False) -> None:
        key = (type(row), row.pk)
        if row.pk is not None and key not in self._touched:
            self._touched[key] = (None if is_new else snapshot(*key), str(row)[:300])

    def changes(self) -> list[Change]:
        found = (
            Change(
                model=model._meta.label_lower,
                row_id=str(pk),
                title=title,
                before=before,
                after=snapshot(model, pk),
            )
            for (model, pk), (before, title) in self._touched.items()
        )
        return [change for change in found if change.changed_fields]

    def save(self, who: str, why: str) -> list[Change]:
        if changes := self.changes():
            edit = Edit.objects.create(who=who, why=why[:300])
            for change in changes:
                change.edit = edit
                if issubclass(change.row_model, Sourced):
                    change.row_model.objects.filter(pk=change.row_id).update(
                        changed_on=timezone.localdate()
                    )
            Change.objects.bulk_create(changes)
            worker_cache.announce_edit()
        return changes


@contextmanager
def recording() -> Iterator[Recorder]:
    recorder = Recorder()
    token = _recorder.set(recorder)
    try:
        yield recorder
    finally:
        _recorder.reset(token)


@contextmanager
def not_recording() -> Iterator[None]:
    with recording():
        yield


def listen(model: type[ReferenceData]) -> None:
    for signal in (pre_save, post_save, pre_delete):
        signal.connect(_note, sender=model)
    pre_delete.connect(_note_those_linked, sender=model)
    for field in model._meta.local_many_to_many:
        m2m_changed.connect(_note, sender=field.remote_field.through)


def _note(instance: Model, created: bool = False, **_signal: Any) -> None:
    if recorder := _recorder.get():
        recorder.touch(instance, is_new=created)


def _note_those_linked(instance: Model, **_signal: Any) -> None:
    """A removal cuts links that other rows hold, and sends them no signal."""
    if recorder := _recorder.get():
        for link in instance._meta.related_objects:
            if link.many_to_many:
                for row in getattr(instance, link.get_accessor_name() or "").all():
                    recorder.touch(row)
