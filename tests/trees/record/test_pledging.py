"""A result and its pledge."""

import pytest

from emissions.models import Draft, Result
from tests.examples import begin_event, begin_year, go_to
from tests.pledges import NEAR_HOA_BINH, count, link, picture, plant, pledge
from tests.visitor import Visitor
from trees.models import Photo, PlantingEntry, Pledge, SurvivalCount

DUE = {"due": "2030-01-01"}


def another_summary(organiser, participants):
    organiser.open(Draft.objects.latest("pk").private_path)
    go_to(organiser, "about").press("Continue", participants=participants)
    return go_to(organiser, "review").press("See the trees").url


def test_the_plans_number_is_offered_and_the_result_does_not_move(visitor):
    result = begin_year(visitor).press("See the trees").url
    stored, trees = Result.objects.values_list("stored", "trees").get()
    assert visitor.follow("Pledge these trees").values()["trees"] == str(trees)
    assert "By when" in visitor.press("Save the pledge").errors
    visitor.press("Save the pledge", DUE, trees="1,000")
    assert "Pledged 1,000 on" in visitor.open(result).within(".record-panel")
    assert "Pledge these trees" not in visitor.text
    assert Result.objects.get().stored == stored


def test_a_printed_link_shows_each_new_state_though_its_page_is_cached(owner):
    sponsor, result = Visitor(), Result.objects.get().get_absolute_url()
    assert "none planted yet" in sponsor.open(result).text
    plant(owner, trees="420")
    assert "Pledged 500 · planted 420 by 3 May 2024 · not counted yet" in sponsor.open(result).text
    count(owner, [(70, 50)])
    assert sponsor.open(result).within(".record-panel strong") == (
        "Pledged 500 · planted 420 · about 300 alive on 3 May 2025, reported by the organiser"
    )
    owner.follow("Delete").press("Delete it")
    assert not sponsor.open(result).within(".record-panel")


def test_only_the_owner_may_pledge_and_a_second_press_makes_no_second(visitor):
    result = begin_event(visitor).press("See the trees").url
    assert "Pledge these" not in Visitor().open(result).text
    Visitor().open(f"{result}pledge/", 403)
    form = visitor.follow("Pledge these trees").page
    for _ in range(2):
        visitor.page, visitor.url = form, f"{result}pledge/"
        visitor.press("Save the pledge", DUE)
    assert Pledge.objects.count() == 1


def test_an_events_earlier_and_later_summaries_share_the_pledge(visitor):
    first = begin_event(visitor).press("See the trees").url
    another_summary(visitor, "120")
    visitor.follow("Pledge these trees").press("Save the pledge", DUE, trees="77")
    last = another_summary(visitor, "140")
    unrelated = begin_event(Visitor()).press("See the trees").url
    shown = ["Pledged 77" in Visitor().open(url).text for url in (first, last, unrelated)]
    assert shown == [True, True, False]


@pytest.mark.parametrize("way", ["revised", "recalculated"])
def test_a_summary_shares_the_pledge_after_its_event_has_expired(owner, way):
    Draft.objects.all().delete()
    owner.follow("Back to the result")
    if way == "revised":
        owner.press("Revise the answers")
        another_summary(owner, "130")
    else:
        owner.open("by/national-2026/").press("Save")
    assert list(Result.objects.values_list("pledge", flat=True)) == [Pledge.objects.get().pk] * 2


def test_the_results_private_link_manages_it_on_another_device(owner, reader):
    reader.open(f"{owner.url}change/", 403)
    reader.open(link(owner, "private-link")).follow("See the planting record")
    assert "Pledged 600" in reader.follow("Change the pledge").press("Save", trees="600").text


def test_the_last_result_takes_the_photos_and_positions_with_it_after_saying_so(owner):
    first = Result.objects.get().get_absolute_url()
    count(plant(owner, position=NEAR_HOA_BINH, photo_1=picture()))
    second = another_summary(owner, "120")
    assert "The pledge stays" in owner.open(f"{first}delete/").text
    owner.press("Delete it")
    assert Photo.objects.count() == 1
    assert "with its plantings, counts, photos and positions" in owner.open(f"{second}delete/").text
    owner.press("Delete it")
    assert not any(
        model.objects.exists() for model in (Pledge, PlantingEntry, SurvivalCount, Photo)
    )


def test_deleting_the_pledge_leaves_the_result_free_to_be_pledged_again(owner):
    plant(owner, photo_1=picture())
    assert "photos and positions will be deleted" in owner.open("delete/").text
    assert "Pledge these trees" in owner.press("Delete it").text
    assert not Photo.objects.exists()


def test_the_field_link_only_adds_and_can_be_replaced(owner, team, reader):
    count(plant(team))
    planting, counted = PlantingEntry.objects.get().pk, SurvivalCount.objects.get().pk
    owners = ["change/", "delete/", "replace-link/"]
    owners += [
        f"{entry}/{end}"
        for entry in (f"plantings/{planting}", f"counts/{counted}")
        for end in ("", "remove/")
    ]
    teams = ["add/", "counts.ics", f"counts/{counted}/sheet/"]
    teams += [f"plantings/{planting}/{end}/" for end in ("count", "tally")]
    field, record = team.url, owner.url
    for path in owners:
        team.open(field + path, 403)
    for path in owners + teams:
        reader.open(record + path, 403)
    assert field not in str(reader.open(record).page) + str(reader.open("report/").page)
    owner.open("replace-link/").press("Replace it")
    assert "ask the organiser for the new one" in team.open(field, 404).text
    assert "Ba Vi" in team.open(link(owner, "field-link")).text


def test_one_pledges_owner_cannot_reach_anothers_entries(owner):
    count(plant(owner, photo_1=picture()))
    other = pledge(Visitor())
    record, planting = other.url, PlantingEntry.objects.get().pk
    for path in (
        f"plantings/{planting}/",
        f"plantings/{planting}/count/",
        f"counts/{SurvivalCount.objects.get().pk}/",
        f"photos/{Photo.objects.get().token}.jpg",
    ):
        other.open(record + path, 404)
