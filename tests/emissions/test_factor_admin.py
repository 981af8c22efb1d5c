from copy import copy
from datetime import date

import pytest
from django.contrib import admin
from django.urls import reverse

from actcalc.models import Edit
from emissions.models import Edition, Factor, FuelStudy
from tests.staff import confirm, edit, factor, page_of, propose, start_edition
from tests.visitor import Visitor
from trees.models import Species, UptakeCurve

NIGHT = "lodging.kg_per_night"


def test_an_edit_is_previewed_and_then_counts_at_once(publisher, api):
    event = {"participants": 1, "days": 1, "lodging_nights": 10}
    propose(publisher, factor(NIGHT), value="0,6")
    assert "2,250.27 kg CO₂e 2,262.27 kg CO₂e +0.533%" in publisher.within(".dry-run")
    assert "26,131.6 kg CO₂e 26,131.6 kg CO₂e none" in publisher.within(".dry-run")
    assert api("event", event)["lines"][-1]["kg"] == 5
    confirm(publisher)
    line = api("event", event)["lines"][-1]
    assert (line["kg"], line["cautions"]) == (6, [])
    assert (line["factors"][0]["basis"], line["factors"][0]["source"]) == ("edited", "")


def test_a_value_retyped_after_the_preview_is_previewed_again(publisher):
    confirm(propose(publisher, factor(NIGHT), value="0.6"), value="0.7")
    assert (factor(NIGHT).value, "2,274.27" in publisher.text) == (0.5, True)


def test_staff_can_say_that_the_source_still_holds(publisher):
    edit(publisher, factor(NIGHT), value="0.51", keep_provenance="on")
    assert (factor(NIGHT).value, factor(NIGHT).basis) == (0.51, "published")


def test_a_far_value_needs_a_second_confirmation(editor):
    pine = Species.objects.get(slug="pinus-densiflora")
    propose(editor, pine, trees_per_kg="7.16").press("Confirm")
    assert "7.16 in place of 0.00716" in editor.within(".far")
    assert Species.objects.get(pk=pine.pk).trees_per_kg == 0.00716
    confirm(editor)
    assert Species.objects.get(pk=pine.pk).trees_per_kg == 7.16


def test_a_new_row_is_held_against_the_value_that_it_takes_over(publisher):
    publisher.open("/admin/emissions/factor/?edition=regional-2026&country=TH")
    publisher.follow("Give TH its own value").press("Save", value="2.585", why="A test")
    assert "2.585 in place of 2,585" in publisher.within(".far")


@pytest.mark.parametrize(
    ("key", "typed", "message"),
    [
        ("car_lpg.efficiency", {"value": "0"}, "cannot be zero"),
        ("ferry.kg_per_km", {"value": "-1"}, "less than 0"),
        ("ferry.kg_per_km", {"value": "inf"}, "not a number"),
        ("trash.low", {"value": "0.9"}, "levels must rise"),
        ("food.omnivorous", {"unit": "t CO2e/person/year"}, "Convert the value"),
        ("food.omnivorous", {"value": "2000", "why": ""}, "required"),
    ],
)
def test_what_is_impossible_is_refused(publisher, key, typed, message):
    assert message in propose(publisher, factor(key), **typed).errors
    assert not Edit.objects.exists()


def test_a_factor_that_a_formula_needs_cannot_be_removed(publisher):
    assert (
        "a formula needs “Mixed diet”"
        in publisher.open(page_of(factor("food.omnivorous"), "delete")).errors
    )
    confirm(publisher.open(page_of(factor(NIGHT, "regional-2026", "KR"), "delete")))
    assert not Factor.objects.filter(key=NIGHT, country="KR").exists()


def test_two_people_do_not_overwrite_each_other_unseen(publisher, staff):
    slower = staff.open(page_of(factor(NIGHT)))
    edit(publisher, factor(NIGHT), value="0.6")
    slower.press("Save", value="0.7", why="Mine")
    assert "publisher (“A test”) changed this" in slower.errors
    assert (factor(NIGHT).value, slower.values()["value"]) == (0.6, "0.7")
    confirm(slower.press("Save"))
    assert factor(NIGHT).value == 0.7


def test_the_history_says_who_what_and_why_and_reverts_it(publisher):
    before = factor(NIGHT)
    edit(publisher, before, value="0.6").open(page_of(before)).follow("History")
    assert "publisher · A test" in publisher.text
    assert "Value: 0.5 → 0.6" in publisher.text
    confirm(publisher.follow("Revert"))
    after = factor(NIGHT)
    assert (after.value, after.basis, after.caution) == (0.5, "published", before.caution)
    assert Edit.objects.count() == 2


def test_a_removal_is_reverted_with_all_that_went_with_it(editor, client):
    before = client.get("/api/v1/species?country=KR").json()
    confirm(editor.open(page_of(Species.objects.get(slug="quercus"), "delete")))
    assert len(client.get("/api/v1/species?country=KR").json()) == 2
    confirm(editor.open("/admin/actcalc/edit/").follow("Revert all"))
    assert client.get("/api/v1/species?country=KR").json() == before


def test_an_editor_changes_unpublished_editions_only(editor, publisher):
    edit(publisher, factor(NIGHT), value="0.6")
    assert not editor.open(page_of(factor(NIGHT))).page.select("[name=value]")
    assert "Revert" not in copy(editor).open("/admin/actcalc/edit/").within(".edit")
    editor.open(publisher.open("/admin/actcalc/edit/").follow("Revert").url, 403)
    editor.open(page_of(factor(NIGHT).edition, "import"), 403)
    edition = start_edition(editor)
    edit(editor, factor(NIGHT, "next"), value="0.7")
    editor.open(page_of(edition, "stage/default"), 403)
    assert factor(NIGHT, "next").value == 0.7


def test_the_list_is_grouped_searchable_and_shows_what_follows(editor):
    editor.open("/admin/emissions/factor/")
    assert "Food Trash Transport" in editor.within("caption")
    editor.press("Show", q="petrol economy")
    assert "Gives: Petrol car 0.184648" in editor.text
    assert "Mixed diet" not in editor.text


def test_the_front_page_lists_what_wants_attention(publisher):
    assert "Reviews due" not in publisher.open("/admin/").text
    assert "Diet with meat" in publisher.within(".attention")
    edit(publisher, factor("food.carnivorous"), review_by="2099-01-01")
    Factor.objects.filter(key="taxi.kg_per_km").update(review_by=date(2020, 1, 1))
    assert "Diet with meat" not in publisher.open("/admin/").within(".attention")
    assert "Taxi" in publisher.follow("Factors: 1").within(".factors")


@pytest.mark.parametrize("model", admin.site._registry, ids=lambda model: model.__name__)
def test_every_admin_page_opens_for_staff_and_for_nobody_else(staff, model):
    name = f"admin:{model._meta.app_label}_{model._meta.model_name}"
    assert "/login/" in Visitor().open(reverse(f"{name}_changelist")).url
    assert staff.open(reverse(f"{name}_changelist")).page.select("#content")
    if row := model.objects.first():
        assert staff.open(reverse(f"{name}_change", args=[row.pk])).page.select("#content")


@pytest.mark.parametrize("model", [FuelStudy, UptakeCurve])
def test_a_reverted_removal_brings_back_other_rows_links_to_it(editor, publisher, model):
    def links():
        samples = factor("gasoline.carbon_factor", "regional-2026", "MY").samples
        return samples.count(), Species.objects.get(slug="pinus-densiflora").uptake_curves.count()

    # A study can be removed only while no public edition rests on it.
    Edition.objects.filter(slug="regional-2026").update(status="draft")
    confirm(editor.open(page_of(model.objects.earliest("pk"), "delete")))
    assert links() != (10, 2)
    confirm(publisher.open("/admin/actcalc/edit/").follow("Revert all"))
    assert links() == (10, 2)


def test_a_species_first_value_is_held_against_the_others(editor):
    propose(editor, Species.objects.get(slug="tectona-grandis"), trees_per_kg="7.16")
    assert "7.16 is far from the middle value of the other species, 0.0082" in editor.within(".far")


@pytest.mark.parametrize(
    ("typed", "basis"),
    [
        ({"source": "Our survey"}, "external"),
        ({"source": "Our guess", "basis": "assumed"}, "assumed"),
        ({"source": ""}, "edited"),
    ],
)
def test_a_new_value_with_a_new_source_is_not_only_the_staffs_word(publisher, typed, basis):
    edit(publisher, factor(NIGHT), value="0.6", **typed)
    assert (factor(NIGHT).basis, factor(NIGHT).source) == (basis, typed["source"])


def test_a_source_counts_when_it_comes_later_or_with_a_new_row_or_in_a_table(publisher):
    edit(publisher, factor(NIGHT), value="0.6")
    edit(publisher, factor(NIGHT), source="Our survey")
    publisher.open("/admin/emissions/factor/?country=TH&q=hotel").follow("Give TH its own value")
    confirm(publisher.press("Save", value="0.7", source="Their survey", why="A test"))
    publisher.open(page_of(factor(NIGHT).edition, "import"))
    confirm(publisher.press("Show", pasted="key,value,source\ntrash.average,0.7,A census"))
    rows = factor(NIGHT), factor(NIGHT, country="TH"), factor("trash.average")
    assert [row.basis for row in rows] == ["external"] * 3


@pytest.mark.parametrize("asked", ["country=VN&q=grid", "q=vietnam+grid", "country=TH&q=VN+grid"])
def test_the_lists_search_keeps_to_one_country_and_offers_no_row_twice(publisher, asked):
    publisher.open(f"/admin/emissions/factor/?edition=regional-2026&{asked}")
    assert publisher.within(".factors tr:not(.derived) th") == "Grid electricity, Vietnam"


def test_the_other_countries_are_a_link_away(publisher):
    publisher.open("/admin/emissions/factor/?edition=regional-2026&q=grid")
    assert len(publisher.page.select(".factors tr:not(.derived)")) == 1
    publisher.follow("Countries with their own value: 212")
    assert len(publisher.page.select(".factors tr:not(.derived)")) == 213


def test_an_old_offer_to_add_a_row_opens_the_row(publisher):
    row = factor(NIGHT, "regional-2026", "KR")
    publisher.open(f"/admin/emissions/factor/add/?edition={row.edition_id}&key={NIGHT}&country=KR")
    assert publisher.url == page_of(row)
