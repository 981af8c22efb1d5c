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
from emissions.method.event import Travellers
from emissions.method.footprint import Kind
from emissions.models import Draft, DraftAccess, Survey
from emissions.wizard import devices, host_country, surveys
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
        return cls(WIZARDS[kind], name, device, next(iter(drafts), None))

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

    @property
    def is_on_branch(self) -> bool:
        """Whether the journeys and the survey are on the way to the later steps, as after a yes."""
        if not self.draft or not self.draft.next_step:
            return False
        return self.draft.answers.get("travellers") in (Travellers.JOURNEYS, Travellers.SURVEY)

    @property
    def url_after_branch(self) -> str:
        return self.url(self.beside(self.wizard.extras[0], 1))

    def numbered_as(self, step: Step | None) -> Step | None:
        """The step that a page counts as in the bar: a branch belongs to its question."""
        is_branch = step and step.branch_of and self.is_on_branch
        return self.wizard.find(step.branch_of) if step and is_branch else step

    def beside(self, step: Step, offset: int) -> Step | None:
        """The next step, or with -1 the one before. None is the review."""
        question = self.numbered_as(step) or step
        if question is not step and offset < 0:
            return question
        return self.wizard.beside(question, offset)

    def bookmark(self, step: Step | None) -> None:
        """Note where to go on from. The review ends the first pass, and with it the noting."""
        if self.draft and self.draft.next_step != (slug := step.slug if step else ""):
            self.draft.next_step = slug
            Draft.objects.filter(pk=self.draft.pk).update(next_step=slug)

    def store(self, changes: Stored) -> None:
        self.update(lambda answers: merged(answers, changes))

    @transaction.atomic
    def update(self, change: Callable[[Stored], Stored]) -> None:
        """Change the answers as they are now, which another tab may just have added to."""
        self.draft = Draft.objects.select_for_update().get(pk=(self.draft or self._begin()).pk)
        before = self.draft.answers
        self.draft.answers = host_country.with_questions(before, change(before))
        self.draft.save()
        if self.survey:
            Survey.objects.filter(draft=self.draft).update(**self.survey_facts())

    def _begin(self) -> Draft:
        # Only an event is come back to from the front page.
        first = self.wizard.steps[0].slug if self.wizard.kind is Kind.EVENT else ""
        try:
            with transaction.atomic():
                draft = Draft.objects.create(kind=self.wizard.kind, next_step=first)
                DraftAccess.objects.create(device=self.device, run=self.name, draft=draft)
        except IntegrityError:  # A double click.
            return get_object_or_404(
                Draft, access__device=self.device, access__run=self.name, kind=self.wizard.kind
            )
        return draft
