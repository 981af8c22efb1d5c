"""Tries an edit before it is made, and refuses one that would break a calculation.

The apps say what must hold, and what is typical, through the two lists here.
"""

import hashlib
import json
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field

from django.db import transaction
from django.db.models import Max

from actcalc.method.figures import MissingFigureError
from actcalc.method.problems import InputError, Path, Problem, refuse_any
from actcalc.models import Change, Edit, Scope
from actcalc.reference import worker_cache
from actcalc.staff.recording import recording

FAR = 3
"""A value this many times larger or smaller than the old one is likelier a slip than news."""


@dataclass(frozen=True)
class PreviewValue:
    label: str
    value: float
    unit: str
    always_shown: bool = False
    if_gone: str = ""
    """What to say if the edit leaves no such value."""
    if_new: str = ""
    """What to say if there was none before it."""


CHECKS: list[Callable[[], Iterable[str]]] = []
PREVIEWS: list[Callable[[Scope], Iterable[PreviewValue]]] = []


@dataclass(frozen=True)
class Effect:
    before: PreviewValue
    after: PreviewValue

    @property
    def change_pct(self) -> float | None:
        return 100 * (self.after.value / self.before.value - 1) if self.before.value else None


@dataclass
class DryRun:
    changes: list[Change] = field(default_factory=list)
    effects: list[Effect] = field(default_factory=list)
    problems: tuple[Problem, ...] = ()
    losses: list[str] = field(default_factory=list)
    last_edit: int | None = None
    gains: list[str] = field(default_factory=list)
    undone: list[str] = field(default_factory=list)
    """Other edits that this one would undo, in words."""

    @property
    def moves_anything(self) -> bool:
        has_effect = any(effect.before != effect.after for effect in self.effects)
        return bool(has_effect or self.losses or self.gains or self.far_values)

    @property
    def digest(self) -> str:
        """A confirmation holds for the changes that were shown, until the next edit."""
        shown = [[change.title, change.before, _typed(change)] for change in self.changes]
        return hashlib.sha256(
            json.dumps([shown, self.last_edit], sort_keys=True).encode()
        ).hexdigest()[:20]

    @property
    def far_values(self) -> list[str]:
        typed = [warning for change in self.changes for warning in _far_values(change)]
        leaps = (
            e for e in self.effects if e.before.value and _is_far(e.before.value, e.after.value)
        )
        return (
            typed
            or [
                f"{e.after.label}: {e.after.value:,.6g} in place of {e.before.value:,.6g}."
                for e in leaps
            ][:1]
        )


def try_out(action: Callable[[], object], scope: Scope) -> DryRun:
    """Do it, measure it, and undo it."""
    before = _preview_values(scope)
    try:
        with transaction.atomic(), recording() as recorder:
            with checked():
                action()
            changes, after = recorder.changes(), _preview_values(scope)
            transaction.set_rollback(True)
    except InputError as error:
        return DryRun(problems=error.problems)
    finally:
        worker_cache.look_again()
    pairs = (Effect(before[label], after[label]) for label in before if label in after)
    return DryRun(
        changes,
        [e for e in pairs if e.before.always_shown or e.before != e.after],
        losses=[r.if_gone for r in before.values() if r.if_gone and r.label not in after],
        gains=[r.if_new for r in after.values() if r.if_new and r.label not in before],
        last_edit=Edit.objects.aggregate(last=Max("pk"))["last"],
    )


def commit(action: Callable[[], object], who: str, why: str) -> list[Change]:
    try:
        with transaction.atomic(), recording() as recorder, checked():
            action()
            return recorder.save(who, why)
    finally:
        worker_cache.look_again()


@contextmanager
def checked() -> Iterator[None]:
    """Objects only to what is newly wrong, so that an old fault can be mended step by step."""
    worker_cache.announce_edit()  # Takes the one lock that puts staff's edits in a queue.
    known = {objection for check in CHECKS for objection in check()}
    yield
    found = dict.fromkeys(o for check in CHECKS for o in check() if o not in known)
    refuse_any(objection(text) for text in list(found)[:10])


def objection(text: str, path: Path = ()) -> Problem:
    """Staff's pages are in English, so their messages need no catalogue."""
    return Problem(path, "%(text)s", {"text": text})


def _preview_values(scope: Scope) -> dict[str, PreviewValue]:
    values = {}
    for preview in PREVIEWS:
        with suppress(InputError, MissingFigureError):
            for value in preview(scope):
                values[value.label] = value
    return values


def _typed(change: Change) -> object:
    """Not the links between rows: a new row's number differs from one try to the next."""
    fields = map(change.row_model._meta.get_field, change.changed_fields)
    return change.after and {f.name: change.after.get(f.name) for f in fields if not f.is_relation}


def _far_values(change: Change) -> Iterator[str]:
    if change.after is None:
        return
    row = change.row_model
    for name in getattr(row, "value_fields", ()):
        old = change.before.get(name) if change.before else None
        compared = "in place of" if old is not None else row.first_value_wording
        old = row.value_taken_over(change.after) if old is None else old
        new = change.after.get(name)
        if old is None or new is None or old == new:
            continue
        if _is_far(old, new):
            yield f"{change.title}: {new:,.10g} {compared} {old:,.10g}."


def _is_far(old: float, new: float) -> bool:
    return not old or not 1 / FAR < new / old < FAR
