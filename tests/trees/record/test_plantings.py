from datetime import UTC, datetime
from unittest import mock

import pytest

from actcalc.system import rate_limits
from tests.pledges import count, picture, plant, upload
from trees import catalogue
from trees.models import PlantingEntry, Pledge, SurvivalCount


def test_replacements_are_shown_apart_and_add_nothing_to_planted(owner):
    assert "nothing to replace" in plant(owner, is_replacement="on").errors
    count(plant(owner.follow("Back")))
    plant(owner, date="2025-06-01", trees="145", is_replacement="on")
    assert "Planted 500 Replacements: 145" in owner.within(".headline")
    assert "keep the pledge: 145 trees. Replacements since the last count: 145." in owner.text
    assert owner.text.count("Count these trees") == 1


@pytest.mark.parametrize(
    ("typed", "species", "shown"),
    [
        ("Cây <b>sưa</b> đỏ", "", "Cây <b>sưa</b> đỏ"),
        ("acacia  MANGIUM", "acacia-mangium", "Acacia mangium"),
    ],
)
def test_a_typed_species_is_kept_as_text_or_found_in_the_catalogue(team, typed, species, shown):
    plant(team, other_species=typed)
    assert PlantingEntry.objects.values_list("species", "species_name").get() == (species, shown)
    assert not team.page.select(".timeline b")


@pytest.mark.parametrize(
    ("typed", "message"),
    [
        ({"date": "2199-01-01"}, "Date of planting: This date is in the future"),
        ({"date": "1926-01-01"}, "Date of planting: This is too long ago"),
        ({"trees": "0"}, "This must be 1 or more"),
        ({"species": ""}, "Choose a species, or type its name"),
        ({"position": "by the river"}, "Position (optional): We cannot read this"),
    ],
)
def test_a_fault_is_named_at_its_field_and_nothing_typed_is_lost(team, typed, message):
    plant(team, planted_by="Class 5", **typed)
    assert message in team.errors
    assert team.values().items() >= (typed | {"site": "Ba Vi", "planted_by": "Class 5"}).items()
    assert not PlantingEntry.objects.exists()


def test_today_is_the_day_in_the_pledges_country(team):
    dawn_in_hanoi = datetime(2025, 5, 2, 22, tzinfo=UTC)
    with mock.patch("django.utils.timezone.now", return_value=dawn_in_hanoi):
        assert "in the future" in plant(team, date="2025-05-04").errors
        assert "is saved" in team.press("Save the planting", date="2025-05-03").text


def test_a_repeat_is_a_question_and_a_second_press_is_not(team):
    form, url = team.follow("Add a planting").page, team.url
    for _ in range(2):
        team.page, team.url = form, url
        team.press("Save the planting", date="2024-05-03", site="Ba Vi", trees="500")
        assert "The planting is saved" in team.text
    assert PlantingEntry.objects.count() == 1
    assert "Is this another?" in plant(team, site="ba vì").errors
    assert "planted 1,000" in team.press("Save the planting", is_another="on").text


@pytest.mark.parametrize(
    ("again", "answer"),
    [
        (lambda: {"photo_1": picture()}, "The planting is saved"),
        (lambda: {"photo_1": picture((30, 30))}, "Is this another?"),
        (lambda: {"photo_1": picture(), "photo_2": upload(b"no photo")}, "not a photo"),
        (lambda: {"photo_1": picture(), "position": "by the river"}, "We cannot read this"),
    ],
    ids=["the same", "another photo", "a bad photo", "a bad position"],
)
def test_a_form_sent_again_is_called_saved_only_if_all_of_it_is(team, again, answer):
    form, url = team.follow("Add a planting").page, team.url
    typed = {"date": "2024-05-03", "site": "Ba Vi", "trees": "500"}
    team.press("Save the planting", typed, photo_1=picture())
    team.page, team.url = form, url
    assert answer in team.press("Save the planting", typed | again()).text
    assert PlantingEntry.objects.get().photos.count() == 1


def test_a_second_yes_to_the_position_finds_the_photo_saved_already(team):
    typed = {"site": "Ba Vi", "trees": "500", "position": "20.8, 105.3", "photo_1": picture()}
    question, url = team.follow("Add a planting").press("Save the planting", typed).page, team.url
    for _ in range(2):
        team.page, team.url = question, url
        assert "The planting is saved" in team.press("Yes, save it").text
    assert PlantingEntry.objects.get().photos.count() == 1


def test_replacements_cannot_come_before_the_first_planting(team):
    plant(plant(team), date="2024-05-02", is_replacement="on")
    assert "Date of planting: This is before the trees were planted, on 3 May 2024" in team.errors


def test_a_correction_must_agree_with_the_counts(owner):
    count(plant(owner)).follow("Correct this planting")
    owner.press("Save the planting", date="2025-06-01", trees="99", is_replacement="on")
    for message in ("counted on 3 May 2025", "already found 100", "no counts of their own"):
        assert message in owner.errors
    owner.press("Save the planting", date="2024-05-03", trees="1000", is_replacement=None)
    assert "about 710 of 1,000" in owner.text
    assert PlantingEntry.objects.get().alive == 710


def test_a_typed_species_can_be_corrected_from_the_list(owner):
    plant(owner, other_species="Tek").follow("Correct this planting")
    owner.press("Save the planting", species="tectona-grandis")
    assert PlantingEntry.objects.get().species_name == "Tectona grandis"


def test_removing_a_planting_takes_its_counts(owner):
    count(plant(owner)).follow("Correct this planting").follow("Remove").press("Delete it")
    assert "No planting has been reported yet" in owner.text
    assert not SurvivalCount.objects.exists()


def test_a_planting_starts_with_the_plans_species_only_where_that_is_planted(owner):
    record = owner.url
    assert owner.follow("Add a planting").values()["species"] == catalogue.nursery("VN").default
    owner.open(f"{record}change/").press("Save the pledge", country="KR")
    Pledge.objects.update(species="quercus")
    assert owner.follow("Add a planting").values()["species"] == "quercus"


def test_a_pledge_holds_only_so_many_plantings_and_counts(team, monkeypatch):
    monkeypatch.setattr("trees.forms.planting.MAX_PLANTINGS", 1)
    monkeypatch.setattr("trees.forms.count.MAX_COUNTS", 1)
    count(plant(team))
    assert "A list can hold 1" in plant(team, site="Soc Son").errors
    assert "A list can hold 1" in count(team.follow("Back"), date="2025-06-01").errors


def test_saves_are_rate_limited_and_a_photo_that_must_wait_loses_no_text(
    team, settings, monkeypatch
):
    settings.RATE_LIMITS = True
    monkeypatch.setattr(rate_limits, "_allowances", {})
    monkeypatch.setattr(rate_limits, "SAVES", rate_limits.Limit("saves", 2, 1e-6))
    monkeypatch.setattr(rate_limits, "UPLOADS", rate_limits.Limit("uploads", 0, 1))
    assert "We are busy just now" in plant(team, photo_1=picture()).errors
    assert "Ba Vi" in team.press("Save the planting").within(".timeline")
    team.follow("Add a planting").press("Save the planting", status=429)
