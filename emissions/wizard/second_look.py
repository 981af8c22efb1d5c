"""Asks once about an answer that is possible but very unlikely."""

import hashlib
from dataclasses import replace

from django.utils.translation import gettext as _

from actcalc.i18n import formatting
from actcalc.method.problems import Problem
from emissions.forms.step import StepForm
from emissions.method.footprint import Kind
from emissions.method.unlikely import unlikely_answers
from emissions.wizard.progress import Progress, assess


def ask_about_unlikely(kind: Kind, form: StepForm, typed: Progress) -> None:
    """Gives a valid form errors, unless its unlikely answers were stored or asked about before."""
    doubts = _doubts(form, typed)
    if not doubts:
        return
    stored = _doubts(form, assess(kind, form.answers, unpublished=form.unpublished))
    new = {about: doubt for about, doubt in doubts.items() if about not in stored}
    form.asked_about = " ".join(new)
    for about, doubt in new.items():
        if about not in form.data.get("asked_about", "").split():
            text = " ".join([formatting.message(doubt), _("If it is right, just go on.")])
            form.report(replace(doubt, message="%(text)s", details={"text": text}))


def _doubts(form: StepForm, progress: Progress) -> dict[str, Problem]:
    """By what each says, which stays the same when a row above it is removed."""
    if not progress.answers or progress.problems:
        return {}
    return {
        hashlib.sha256(repr((d.path[0], d.message, d.details)).encode()).hexdigest()[:8]: d
        for d in unlikely_answers(progress.answers, form.factors)
        if d.path[0] in form.questions()
    }
