"""Puts rows back as they were before a change. That is itself a change, with its own history."""

from collections.abc import Iterable
from typing import Any

from django.core import serializers
from django.core.exceptions import NON_FIELD_ERRORS, ValidationError
from django.db.models import SET_NULL, ProtectedError

from actcalc.method.problems import InputError, Path
from actcalc.models import Change
from actcalc.models.history import differing_fields
from actcalc.staff.recording import Snapshot, snapshot
from actcalc.staff.safeguards import objection


def revert(changes: Iterable[Change]) -> None:
    """Rows come back before those that point to them, and go after them."""
    listed = list(changes)
    restored = sorted(
        (c for c in listed if c.before is not None), key=lambda c: _depth(c.row_model)
    )
    for row, links in [_restore(change) for change in restored]:
        for name, wanted in links.items():
            related = getattr(row, name)
            related.set(related.model.objects.filter(pk__in=wanted))
    for change in sorted(
        (c for c in listed if c.before is None), key=lambda c: _depth(c.row_model), reverse=True
    ):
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


def _restore(change: Change) -> tuple[Any, dict[str, Any]]:
    """Gives the row and its many-to-many links, which wait until all rows are back."""
    pk = change.row_id or None  # A proposed row has none yet.
    now = snapshot(change.row_model, pk)
    if now is None and change.after is not None:
        raise InputError(objection(f"{change.title} has been removed since. Revert that first."))
    names = [name for name in _fields_to_restore(change, now) if name in change.before]
    fields = change.before if now is None else now | {name: change.before[name] for name in names}
    stored = [{"model": change.model, "pk": pk, "fields": fields}]
    [loaded] = serializers.deserialize("python", stored, ignorenonexistent=True)
    row = loaded.object
    if pk is None and row.pk is not None:
        raise InputError(objection(f"{change.title} has been added since. Edit that row."))
    row._state.adding = now is None
    for link in _links(change.row_model):
        owner = getattr(row, link.attname)
        if owner is not None and not link.related_model.objects.filter(pk=owner).exists():
            if not link.null or link.remote_field.on_delete is not SET_NULL:
                raise InputError(
                    objection(f"{change.title}: bring its {link.verbose_name} back first.")
                )
            setattr(row, link.attname, None)
    validate(row)
    row.save()
    return row, loaded.m2m_data or {}


def _fields_to_restore(change: Change, now: Snapshot | None) -> list[str]:
    """A value that replaces a later one must not take on that one's basis and source."""
    model, names = change.row_model, change.changed_fields
    values = set(getattr(model, "value_fields", ())) & set(names)
    if now and change.after and values & set(differing_fields(model, change.after, now)):
        return [*names, *model.provenance_fields]
    return names


def _links(model: Any) -> list[Any]:
    return [field for field in model._meta.concrete_fields if field.is_relation]


def _depth(model: Any) -> int:
    owners = (link.related_model for link in _links(model) if link.related_model is not model)
    return max((1 + _depth(owner) for owner in owners), default=0)
