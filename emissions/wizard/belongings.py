"""A device's events and results, newest first. Their answers can be megabytes, and stay unread."""

from dataclasses import dataclass
from datetime import datetime

from django.db.models import TextField, Value
from django.db.models.fields.json import KeyTextTransform
from django.db.models.functions import Coalesce

from emissions.method.footprint import Kind
from emissions.models import Draft, DraftAccess, Result
from emissions.wizard.runs import Run
from emissions.wizard.wizards import EVENT


@dataclass(frozen=True)
class OwnEvent:
    name: str
    host: str
    updated: datetime
    url: str
    """Where its organiser left off."""
    private_path: str


def events_of(device: str) -> list[OwnEvent]:
    if not device:
        return []
    rows = (
        DraftAccess.objects.filter(device=device, draft__kind=Kind.EVENT)
        .annotate(name=_answer("name"), host=_answer("host"))
        .order_by("-draft__updated")
        .values_list("name", "host", "draft__updated", "run", "draft__next_step", "draft__key")
    )
    return [
        OwnEvent(
            name,
            host,
            updated,
            Run(EVENT, run, device, None).url(EVENT.find(next_step)),
            Draft(key=key).private_path,
        )
        for name, host, updated, run, next_step, key in rows
    ]


def results_of(device: str) -> list[Result]:
    if not device:
        return []
    return list(Result.objects.filter(access__device=device).defer("stored").order_by("-created"))


def _answer(name: str) -> Coalesce:
    return Coalesce(KeyTextTransform(name, "draft__answers"), Value(""), output_field=TextField())
