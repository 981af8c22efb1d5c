"""Changing the head count of a journey, or removing it."""

import hashlib
import json
from collections.abc import Collection, Mapping
from typing import Any

from django.utils.translation import gettext as _

from actcalc.forms.base import Form
from actcalc.forms.fields import field_for
from emissions.forms.step import Stored
from emissions.method.journey import MAX_PEOPLE, Journey


def row_key(position: int, row: Stored) -> str:
    """Names a row as it is now, so that a page left open cannot change another in its place."""
    digest = hashlib.sha256(json.dumps(row, sort_keys=True).encode()).hexdigest()
    return f"{position}-{digest[:8]}"


class JourneyRowsForm(Form):
    def __init__(self, sent: Mapping[str, Any], rows: list[Stored], shown: Collection[int]) -> None:
        """`shown` are the positions of the rows on the page."""
        super().__init__({} if sent else None)
        self.removed = sent.get("remove")
        typed = {n.removeprefix("people-"): sent[n] for n in sent if n.startswith("people-")}
        self.keys = {at: row_key(at, rows[at]) for at in (range(len(rows)) if typed else shown)}
        self.is_stale = not typed.keys() <= set(self.keys.values())
        self.keys = {at: key for at, key in self.keys.items() if key in typed or at in shown}
        for position, key in self.keys.items():
            self._ask(
                key, Journey(**rows[position]), None if key == self.removed else typed.get(key)
            )

    def _ask(self, key: str, journey: Journey, typed: str | None) -> None:
        label = _("People from %(place)s") % {"place": journey.origin or "–"}
        most = max(MAX_PEOPLE, journey.people)
        field = field_for(
            Journey, "people", label=label, initial=journey.people, whole=True, ge=0, le=most
        )
        field.widget.attrs |= {"aria-label": label, "size": 4}
        self.fields[f"people-{key}"] = field
        self.data = {**self.data, f"people-{key}": journey.people if typed is None else typed}

    def head_count(self, position: int, row: Stored) -> float | None:
        """What the page says of a row: 0 to remove it, and None if it was not there."""
        if position not in self.keys or (key := row_key(position, row)) != self.keys[position]:
            return None
        return 0 if key == self.removed else float(self.cleaned_data[f"people-{key}"])
