from collections.abc import Iterator
from typing import Any

from django import template
from django.contrib import admin
from django.db.models import JSONField, Model
from django.http import HttpRequest
from django.urls import reverse

from actcalc.i18n import formatting
from actcalc.models import Change, Proposal, Sourced
from actcalc.models.reference import ATTENTION
from actcalc.staff import proposals

register = template.Library()


@register.simple_tag
def wanting_attention(request: HttpRequest) -> list[dict[str, Any]]:
    """For the admin's front page: each kind of row with values to confirm or reviews due.

    Before those come the lines that any admin gives from its `wants_attention(request)`.
    """
    found = []
    for model_admin in admin.site._registry.values():
        if hasattr(model_admin, "wants_attention") and model_admin.has_view_permission(request):
            found += model_admin.wants_attention(request)
    for reason, label in ATTENTION.items():
        for model, model_admin in admin.site._registry.items():
            if not issubclass(model, Sourced) or not model_admin.has_view_permission(request):
                continue
            rows = model.objects.filter(model.wanting(reason)).order_by("review_by", "pk")
            page = f"admin:{model._meta.app_label}_{model._meta.model_name}"
            if count := rows.count():
                found.append(
                    {
                        "reason": label,
                        "kind": model._meta.verbose_name_plural,
                        "count": count,
                        "url": f"{reverse(f'{page}_changelist')}?attention={reason}",
                        "first": [
                            (row, reverse(f"{page}_change", args=[row.pk])) for row in rows[:3]
                        ],
                    }
                )
    return found


@register.filter
def waiting_proposals(row: Model | None) -> list[proposals.Waiting]:
    if not row or row.pk is None:
        return []
    concerning = {"model": row._meta.label_lower, "row_id": row.pk}
    return proposals.waiting(Proposal.objects.waiting().filter(**concerning))


@register.filter
def differences(change: Change) -> Iterator[tuple[str, str, str]]:
    """(field, before, after), in words. Values come before what is said of them."""
    values = getattr(change.row_model, "value_fields", ())
    for name in sorted(change.changed_fields, key=lambda name: name not in values):
        field = change.row_model._meta.get_field(name)
        before, after = ((side or {}).get(name) for side in (change.before, change.after))
        if isinstance(field, JSONField):
            yield from _differing_parts(field, before or {}, after or {})
        elif before or after or (change.before and change.after) or name == "value":
            yield field.verbose_name, _in_words(field, before), _in_words(field, after)


def _differing_parts(field: Any, *sides: dict[str, Any]) -> Iterator[tuple[str, str, str]]:
    """A field of several parts, such as one for each language, says what to call them."""
    before, after = (field.model.parts_in_words(field.name, side) for side in sides)
    for part in before | after:
        if before.get(part) != after.get(part):
            yield f"{field.verbose_name} {part}", before.get(part, ""), after.get(part, "")


def _in_words(field: Any, value: Any) -> str:
    if value is None:
        return ""
    if field.is_relation:
        rows = field.related_model.objects.filter(pk__in=value if field.many_to_many else [value])
        return ", ".join(map(str, rows))
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, float):
        return formatting.number(value, 10)
    return str(dict(field.flatchoices).get(value, value) if field.choices else value)
