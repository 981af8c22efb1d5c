"""Checking, taking down, and what the public then sees."""

import pytest
from django.contrib.auth.models import Group

from actcalc.models import Change
from emissions.models import Result
from tests.pledges import NEAR_HOA_BINH, count, picture, plant, pledge
from tests.visitor import Visitor
from trees.models import Photo, PlantingEntry, Pledge, SurvivalCount

PLANTINGS = "/admin/trees/plantingentry/"


def check(staff, site="Ba Vi"):
    return staff.open(PLANTINGS).follow(site).press("Mark as checked")


def public(client, query=""):
    return client.get(f"/api/v1/plantings{query}").json()["features"]


def test_readers_see_photos_only_once_they_are_checked(owner, team, reader, editor):
    plant(team, photo_1=picture())
    photo = Photo.objects.get().get_absolute_url()
    for insider in (owner.open(owner.url), team, editor.open(PLANTINGS).follow("Ba Vi")):
        source = insider.page.select_one(".photos img, .evidence img")["src"]
        assert insider.client.get(source)["Content-Type"] == "image/jpeg"
    record = reader.url
    assert not reader.open(record).page.select(".photos img")
    assert not reader.open("report/").page.select(".pictures img")
    reader.open(photo, 404)
    check(editor)
    assert reader.open(record).page.select_one(".photos img")["src"] == photo
    assert reader.open(photo).response.content.startswith(b"\xff\xd8")


@pytest.mark.parametrize(
    ("page", "typed", "stays_checked"),
    [
        ("Correct this planting", {}, True),
        ("Correct this planting", {"trees": "501"}, False),
        ("Correct this planting", {"photo_1": picture()}, False),
        ("Change the pledge", {"is_public": "on", "due": "2031-01-01"}, True),
        ("Change the pledge", {"name": "Buy pills"}, False),
    ],
)
def test_a_later_edit_clears_the_check(owner, editor, page, typed, stays_checked):
    plant(owner)
    check(editor)
    owner.follow(page).press("Save the", typed)
    assert ("Checked by staff" in owner.text) == stays_checked


def test_a_count_after_the_check_is_the_organisers_word_until_it_is_checked_too(team, editor):
    plant(team)
    check(editor)
    assert "checked by staff" in team.open(team.url).within(".record-panel")
    assert "reported by the organiser" in count(team).within(".record-panel")
    assert "Checked by staff" in team.within(".timeline")
    page, report = team.url, f"{team.url}report/"
    assert "Checked by staff" not in team.open(report).within(".plantings")
    check(editor)
    assert "Checked by staff" in team.open(report).within(".plantings")
    team.open(page)
    assert "checked by staff" in team.open(team.url).within(".record-panel")
    editor.press("Withdraw the check")
    assert "hecked by staff" not in team.open(team.url).text


def test_a_new_count_puts_its_planting_back_among_those_to_check(team, editor):
    count(plant(team))
    assert "Plantings to check" not in check(editor).open("/admin/").text
    count(count(team, date="2025-06-01"), date="2025-07-01")
    assert "Ba Vi" in editor.open("/admin/").follow("Plantings to check: 1").within("#result_list")


@pytest.mark.parametrize(
    "hide",
    [
        lambda owner: owner.follow("Remove").press("Delete it"),
        lambda owner: owner.press("Save the count", date="2024-06-01"),
    ],
    ids=["removed", "dated earlier"],
)
def test_an_older_count_that_stands_again_is_the_organisers_word(owner, editor, hide):
    count(count(plant(owner)), [(10, 1)], date="2025-09-01")
    check(editor)
    hide(owner.follow("Correct this count"))
    assert "Alive, estimated 355" in owner.within(".headline")
    assert "These numbers are reported by the organiser" in owner.text


def test_staff_cannot_check_what_changed_while_they_looked(owner, editor):
    plant(owner)
    editor.open(PLANTINGS).follow("Ba Vi")
    owner.follow("Correct this planting").press("Save the planting", photo_1=picture())
    assert "changed while you were looking" in editor.press("Mark as checked").text
    assert PlantingEntry.objects.to_check().exists()


def test_checking_and_taking_down_need_their_rights(owner, editor):
    plant(owner)
    number = PlantingEntry.objects.get().pk
    editor.open(f"{PLANTINGS}{number}/delete/", 403)
    editor.open(f"{PLANTINGS}{number}/change/")
    Group.objects.get(name="editor").permissions.filter(codename="change_plantingentry").delete()
    editor.press("Mark as checked", status=403)


def test_the_public_sees_only_what_is_both_checked_and_agreed(owner, editor, client):
    assert "No planting is on the map yet" in Visitor().open("/plantings/").text
    plant(owner, site="Not agreed")
    other = pledge(Visitor(), trees="900", is_public="on")
    plant(count(plant(other, position=NEAR_HOA_BINH)), site="Not counted", trees="200")
    plant(other, site="Not checked", trees="70")
    for site in ("Not agreed", "Ba Vi", "Not counted"):
        check(editor, site)
    page = Visitor().open("/plantings/")
    assert page.within(".scroll tbody") == "Vietnam Not counted yet: 200 trees. 900 700 355"
    assert len(page.page.select(".map circle")) == 1
    assert "Not agreed" not in page.text
    assert "Not checked" not in page.text
    features = public(client, "?country=vn")
    assert [each["properties"]["site"] for each in features] == ["Ba Vi", "Not counted"]
    assert features[0]["geometry"]["coordinates"] == [105.3, 20.8]
    assert public(client, "?country=KR") == []
    assert "All countries 1,400 1,270 355 770" in editor.open("/admin/emissions/usage/").text


@pytest.mark.parametrize("query", ["?country=Atlantis", "?contry=VN"])
def test_a_wrong_filter_is_refused(db, client, query):
    assert client.get(f"/api/v1/plantings{query}").status_code == 422


def test_staff_see_pledges_and_overdue_counts(owner, editor):
    today = owner.follow("Add a planting").values()["date"]
    plant(plant(owner.follow("Back")), site="Fresh", date=today, trees="20")
    assert "Forest Week Vietnam 500 520 not counted" in editor.open("/admin/trees/pledge/").text
    listed = editor.open("/admin/").follow("Counts overdue: 1").within("#result_list")
    assert "Ba Vi" in listed
    assert "Fresh" not in listed
    assert "Fresh" in editor.open("/admin/").follow("Plantings to check: 2").text


def test_anything_can_be_taken_down_and_leaves_only_a_line_in_the_history(owner, publisher):
    count(plant(owner, photo_1=picture()))
    sponsor = Visitor().open(Result.objects.get().get_absolute_url())
    publisher.open(f"{PLANTINGS}?q={owner.url}").follow("Ba Vi")
    for words, model in (
        ("Take this photo down", Photo),
        ("Take this count down", SurvivalCount),
        ("Take it down", PlantingEntry),
    ):
        publisher.follow(words).press("Yes, take it down", why="Abuse")
        assert not model.objects.exists()
        assert ("355" in sponsor.open(sponsor.url).within(".record-panel")) == (model is Photo)
    publisher.open("/admin/trees/pledge/").follow("Forest Week").follow("Take it down")
    publisher.press("Yes, take it down", why="Abuse")
    assert not Pledge.objects.exists()
    titles = " ".join(Change.objects.values_list("title", flat=True))
    assert Change.objects.count() == 4
    assert "Ba Vi" not in titles
    assert "Forest Week" not in titles
