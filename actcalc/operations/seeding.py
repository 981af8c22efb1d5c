"""Loads each fixture row once in a site's life, so that what staff do to it afterwards stands."""

import json
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from django.apps import apps
from django.conf import settings
from django.core import serializers
from django.core.exceptions import ObjectDoesNotExist
from django.core.management import call_command
from django.core.serializers.base import DeserializationError
from django.db import IntegrityError, transaction
from django.db.models import Model

from actcalc.models import ShippedRow
from actcalc.operations import corrections
from actcalc.staff import groups
from actcalc.system import locks

Row = dict[str, Any]


def prepare_database() -> int:
    with locks.database_lock():
        call_command("migrate", interactive=False, verbosity=0)
        return load_missing_rows()


@transaction.atomic
def load_missing_rows() -> int:
    """Add the rows that this site has never had, and say how many. Propose any corrections."""
    earlier = dict(ShippedRow.objects.values_list("identity", "fixture_row"))
    added = 0
    shipped: dict[str, Row | None] = {}
    for row in fixture_rows():
        identity = _identity(row, *row.get("fills", ()))
        if identity not in earlier:
            added += _fill(row) if "fills" in row else _add(row)
        shipped.setdefault(identity, None)
        first = shipped.get(_identity(row)) or row  # What fills a row counts as part of it.
        shipped[_identity(row)] = first | {"fields": first["fields"] | row["fields"]}
    news = dict(pair for pair in shipped.items() if pair not in earlier.items())
    for identity, whole in news.items():
        if whole and identity in earlier:
            corrections.propose_correction(earlier[identity], whole)
    ShippedRow.objects.bulk_create(
        (ShippedRow(identity=identity, fixture_row=whole) for identity, whole in news.items()),
        update_conflicts=True,
        unique_fields=["identity"],
        update_fields=["fixture_row"],
    )
    groups.grant_missing()
    return added


def fixture_rows() -> Iterator[Row]:
    """Files are numbered, so that a row comes after those that it points to."""
    for folder in settings.FIXTURE_DIRS:
        for path in sorted(Path(folder).glob("*.json")):
            yield from json.loads(path.read_text(encoding="utf-8"))


def _identity(row: Row, *more: str) -> str:
    return json.dumps([row["model"], *_natural_key(row), *more], ensure_ascii=False)


def _natural_key(row: Row) -> list[Any]:
    model = apps.get_model(row["model"])
    key: list[Any] = []
    for lookup in model.identified_by:
        name = model._meta.get_field(lookup.split("__")[0]).name
        value = row["fields"].get(name, row.get("pk") if name == model._meta.pk.name else None)
        key += value if isinstance(value, list) else [value]
    return key


def _add(row: Row) -> bool:
    try:
        with transaction.atomic():
            [loaded] = serializers.deserialize("python", [row])
            model, pk = type(loaded.object), loaded.object.pk
            if pk is not None and model._default_manager.filter(pk=pk).exists():
                return False  # Staff made the same row first.
            loaded.save()
            _check_references(loaded.object)
            loaded.object.after_seeding()  # type: ignore[attr-defined]
    except (DeserializationError, IntegrityError, ObjectDoesNotExist):
        return False  # Staff removed what it belongs to, or made a row that it clashes with.
    return True


def _fill(row: Row) -> bool:
    """Gives a row that was shipped earlier the fields that `fills` names, where they are empty."""
    try:
        [loaded] = serializers.deserialize("python", [row])
    except DeserializationError:
        return False
    stored = type(loaded.object)._default_manager.filter(pk=loaded.object.pk).first()
    empty = [name for name in row["fills"] if stored and not getattr(stored, name)]
    for name in empty:
        setattr(stored, name, getattr(loaded.object, name))
    if stored:
        stored.save(update_fields=empty)
    return bool(empty)


def _check_references(row: Model) -> None:
    """The database itself would only object at the end, and undo the whole load."""
    for field in row._meta.concrete_fields:
        if field.is_relation:
            getattr(row, field.name)
