import pytest
from django.contrib import admin
from django.urls import reverse

from emissions.models import Factor


def lodging():
    return Factor.objects.get(edition__slug="act-2023", key="lodging.kg_per_night")


def edit(staff, factor, **typed):
    return staff.open(f"/admin/emissions/factor/{factor.pk}/change/").press("Save", typed)


def test_an_edit_counts_at_once_and_drops_what_was_said_of_the_old_value(staff, api):
    event = {"participants": 1, "days": 1, "lodging_nights": 10}
    assert api("event", event)["lines"][-1]["cautions"]
    edit(staff, lodging(), value="0,6")
    line = api("event", event)["lines"][-1]
    assert (line["kg"], line["cautions"]) == (6, [])
    assert (line["factors"][0]["basis"], line["factors"][0]["source"]) == ("edited", "")


def test_staff_can_say_that_the_source_still_holds(staff):
    edit(staff, lodging(), value="0.51", keep_provenance="on")
    assert (lodging().value, lodging().basis) == (0.51, "published")


@pytest.mark.parametrize("model", admin.site._registry, ids=lambda model: model.__name__)
def test_every_admin_page_opens(staff, model):
    name = f"admin:{model._meta.app_label}_{model._meta.model_name}"
    assert staff.open(reverse(f"{name}_changelist")).page.select("#content")
    if row := model.objects.first():
        assert staff.open(reverse(f"{name}_change", args=[row.pk])).page.select("#content")
