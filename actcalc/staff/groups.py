"""The two permission groups. Like a fixture row, each grant is made once and then left alone."""

import json

from django.apps import apps
from django.contrib.auth.models import Group, Permission

from actcalc.models import ReferenceData, ShippedRow

PLANTING_RECORD = ("pledge", "plantingentry", "survivalcount", "photo")
FOR_BOTH = {
    "view_edit",
    "view_usage",
    "change_plantingentry",  # To mark one as checked.
    *(f"view_{model}" for model in PLANTING_RECORD),
}
TAKEN_DOWN = ("result", "survey", "savedinput", *PLANTING_RECORD)
FOR_PUBLISHERS = {
    "publish_edition",
    "change_branding",
    *(f"{action}_{model}" for model in TAKEN_DOWN for action in ("view", "delete")),
}


def grant_missing() -> None:
    on_reference_data = {
        f"{action}_{model._meta.model_name}"
        for model in apps.get_models()
        if issubclass(model, ReferenceData) and model._meta.model_name != "branding"
        for action in ("view", "add", "change", "delete")
    }
    for name, codenames in (
        ("editor", on_reference_data | FOR_BOTH),
        ("publisher", on_reference_data | FOR_BOTH | FOR_PUBLISHERS),
    ):
        if _is_new("auth.group", name):
            Group.objects.get_or_create(name=name)
        if group := Group.objects.filter(name=name).first():
            wanted = Permission.objects.filter(codename__in=codenames)
            group.permissions.add(*(p for p in wanted if _is_new("auth.group", name, p.codename)))


def _is_new(*identity: str) -> bool:
    return ShippedRow.objects.get_or_create(identity=json.dumps(identity))[1]
