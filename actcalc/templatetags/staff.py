from collections.abc import Iterator
from typing import Any

from django import template
from django.contrib import admin
from django.http import HttpRequest
from django.urls import reverse

from actcalc.i18n import formatting
from actcalc.models import Change, Sourced
from actcalc.models.reference import ATTENTION

register = template.Library()


@register.simple_tag
def wanting_attention(request: HttpRequest) -> list[dict[str, Any]]:
    """For the admin's front page: each kind of row with values to confirm or reviews due."""
    found = []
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
def differences(change: Change) -> Iterator[tuple[str, str, str]]:
    """(field, before, after), in words."""
    for name in change.changed_fields:
        field = change.row_model._meta.get_field(name)
        before, after = ((side or {}).get(name) for side in (change.before, change.after))
        if before or after or (change.before and change.after) or name == "value":
            yield field.verbose_name, _in_words(field, before), _in_words(field, after)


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
