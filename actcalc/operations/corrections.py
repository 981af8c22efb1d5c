"""Turns what an upgrade changes in a shipped row into a proposal, for staff to decide on.

It compares what is shipped now with what was shipped before, and not with the site's row: a
row that only staff have changed needs no correction.
"""

import json
from typing import Any

from django.core import serializers
from django.core.exceptions import ObjectDoesNotExist
from django.core.serializers.base import DeserializationError

from actcalc.models import Change, Proposal
from actcalc.models.history import differing_fields
from actcalc.staff.recording import Snapshot, snapshot


def propose_correction(earlier: dict[str, Any] | None, shipped: dict[str, Any]) -> None:
    """Both are fixture rows. Release 1.0.0 did not store the `earlier` one."""
    try:
        loaded, new = _load(shipped)
        row = type(loaded).objects.get(pk=loaded.pk)
        old = _load(earlier)[1] if earlier else _before_any_edit(row)
    except (DeserializationError, ObjectDoesNotExist):
        return  # Staff removed it, or what it points to.
    naming = {row._meta.get_field(lookup.split("__")[0]).name for lookup in row.identified_by}
    if corrected := set(differing_fields(type(row), old, new)) - naming:
        for each in (row, *row.copies()):
            _propose(each, set(corrected), old, new)


def _load(fixture_row: dict[str, Any]) -> tuple[Any, Snapshot]:
    [loaded] = serializers.deserialize("python", [fixture_row], ignorenonexistent=True)
    names = [field.name for field in loaded.object._meta.concrete_fields]
    [written] = json.loads(serializers.serialize("json", [loaded.object], fields=names))
    return loaded.object, written["fields"] | (loaded.m2m_data or {})


def _before_any_edit(row: Any) -> Snapshot:
    fields = snapshot(type(row), row.pk) or {}
    for change in Change.objects.filter(model=row._meta.label_lower, row_id=row.pk).order_by("-pk"):
        fields |= {name: (change.before or {}).get(name) for name in change.changed_fields}
    return fields


def _propose(row: Any, corrected: set[str], old: Snapshot, new: Snapshot) -> None:
    identity = {"model": row._meta.label_lower, "row_id": str(row.pk), "who": ""}
    for undecided in Proposal.objects.waiting().filter(**identity):
        corrected |= set(differing_fields(type(row), undecided.expected, undecided.wanted))
        old = old | undecided.expected
        undecided.delete()
    now = snapshot(type(row), row.pk) or {}
    names = _with_what_vouches_for_it(row, corrected, now, new)
    wanted = {name: new.get(name, []) for name in names}
    if differing_fields(type(row), now, now | wanted):
        expected = {name: old.get(name) for name in names}
        Proposal.objects.create(**identity, title=str(row)[:300], wanted=wanted, expected=expected)


def _with_what_vouches_for_it(row: Any, names: set[str], now: Snapshot, new: Snapshot) -> set[str]:
    """A shipped value comes with its own source, and a shipped source never joins staff's value."""
    values = set(getattr(row, "value_fields", ()))
    provenance = set(getattr(row, "provenance_fields", ()))
    if names & values:
        return names | values | provenance
    return names - provenance if any(now[name] != new[name] for name in values) else names
