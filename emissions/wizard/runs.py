"""One pass through a wizard on one device. Each tab has its own, so tabs mix nothing."""

import secrets
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

from django.conf import settings
from django.db import IntegrityError, transaction
from django.http import HttpRequest
from django.shortcuts import get_object_or_404
from django.urls import reverse

from emissions.forms.step import Stored, merged
from emissions.method.footprint import Kind
from emissions.models import Draft, DraftAccess, Survey
from emissions.wizard import devices, surveys
from emissions.wizard.wizards import WIZARDS, Step, Wizard


def new_name() -> str:
    return secrets.token_hex(4)


def may_try_unpublished(request: HttpRequest) -> bool:
    """Whether this is a member of staff. A visitor has no session, and costs no query."""
    return settings.SESSION_COOKIE_NAME in request.COOKIES and request.user.has_perm(
        "emissions.view_edition"
    )


@dataclass
class Run:
    wizard: Wizard
    name: str
    device: str
    draft: Draft | None
    """None until the first step is sent: merely looking stores nothing."""

    @classmethod
    def open(cls, request: HttpRequest, kind: Kind, name: str) -> "Run":
        device = devices.device_of(request)
        drafts = Draft.objects.filter(access__device=device, access__run=name, kind=kind)
        return cls(WIZARDS[kind], name, device, drafts.first())

    @classmethod
    def of(cls, request: HttpRequest, draft: Draft) -> "Run":
        """Let this device into `draft`."""
        device = devices.device_of(request)
        access = DraftAccess.objects.filter(device=device, draft=draft).first()
        access = access or DraftAccess.objects.create(device=device, draft=draft, run=new_name())
        return cls(WIZARDS[Kind(draft.kind)], access.run, device, draft)

    @property
    def has_begun(self) -> bool:
        return self.draft is not None

    @cached_property
    def survey(self) -> Survey | None:
        if not self.draft or self.wizard.kind is not Kind.EVENT:
            return None
        return Survey.objects.filter(draft=self.draft).first()

    @cached_property
    def answers(self) -> Stored:
        """The draft's, with the survey's replies as they stand now."""
        stored: Stored = self.draft.answers if self.draft else {}
        return merged(stored, {"survey": surveys.tally(self.survey)}) if self.survey else stored

    def survey_facts(self) -> Stored:
        stored = self.draft.answers if self.draft else {}
        return {"event_name": stored.get("name", ""), "days": stored.get("days", 1)}

    @cached_property
    def root(self) -> str:
        return f"{reverse(self.wizard.kind.value)}{self.name}/"

    def url(self, step: Step | None = None) -> str:
        """A step's address; with none, the review's."""
        return f"{self.root}{step.slug if step else 'review'}/"

    def store(self, changes: Stored) -> None:
        self.update(lambda answers: merged(answers, changes))

    @transaction.atomic
    def update(self, change: Callable[[Stored], Stored]) -> None:
        """Change the answers as they are now, which another tab may just have added to."""
        self.draft = Draft.objects.select_for_update().get(pk=(self.draft or self._begin()).pk)
        self.draft.answers = change(self.draft.answers)
        self.draft.save()
        if self.survey:
            Survey.objects.filter(draft=self.draft).update(**self.survey_facts())

    def _begin(self) -> Draft:
        try:
            with transaction.atomic():
                draft = Draft.objects.create(kind=self.wizard.kind)
                DraftAccess.objects.create(device=self.device, run=self.name, draft=draft)
        except IntegrityError:  # A double click.
            return get_object_or_404(
                Draft, access__device=self.device, access__run=self.name, kind=self.wizard.kind
            )
        return draft
