"""Puts rows back as they were before a change. That is itself a change, with its own history."""

from collections.abc import Iterable
from typing import Any

from django.core import serializers
from django.core.exceptions import NON_FIELD_ERRORS, ValidationError
from django.db.models import ProtectedError

from actcalc.method.problems import InputError, Path
from actcalc.models import Change
from actcalc.staff.recording import snapshot
from actcalc.staff.safeguards import objection


def revert(changes: Iterable[Change]) -> None:
    """Rows come back before those that point to them, and go after them."""
    listed = list(changes)
    restored = sorted((c for c in listed if c.before is not None), key=_depth)
    for change in restored:
        _restore(change)
    for change in sorted((c for c in listed if c.before is None), key=_depth, reverse=True):
        if row := change.row_model.objects.filter(pk=change.row_id).first():
            remove(row)


def remove(row: Any) -> None:
    if reason := row.why_it_must_stay():
        raise InputError(objection(reason))
    try:
        row.delete()
    except ProtectedError as error:
        users = ", ".join(sorted(map(str, error.protected_objects))[:5])
        raise InputError(objection(f"{row} is still used by: {users}.")) from None


def validate(row: Any, path: Path = ()) -> None:
    try:
        row.full_clean()
    except ValidationError as error:
        faults = [(n, text) for n, texts in error.message_dict.items() for text in texts]
        raise InputError(
            *(
                objection(text, (*path, name.replace(NON_FIELD_ERRORS, "")))
                if path
                else objection(
                    f"{row._meta.verbose_name.capitalize()}, "
                    f"{name.replace(NON_FIELD_ERRORS, 'as a whole')}: {text}"
                )
                for name, text in faults
            )
        ) from None


def _restore(change: Change) -> None:
    now = snapshot(change.row_model, change.row_id)
    if now is None and change.after is not None:
        raise InputError(objection(f"{change.title} has been removed since. Revert that first."))
    names = [name for name in change.changed_fields if name in change.before]
    fields = change.before if now is None else now | {name: change.before[name] for name in names}
    stored = [{"model": change.model, "pk": change.row_id, "fields": fields}]
    [loaded] = serializers.deserialize("python", stored, ignorenonexistent=True)
    row = loaded.object
    row._state.adding = now is None
    validate(row)
    row.save()
    for name, wanted in (loaded.m2m_data or {}).items():
        related = getattr(row, name)
        related.set(related.model.objects.filter(pk__in=wanted))


def _depth(change: Change) -> int:
    return sum(
        field.is_relation
        for field in change.row_model._meta.concrete_fields
        if field.related_model is not change.row_model
    )
