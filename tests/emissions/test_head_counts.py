from copy import copy

import pytest

from emissions.models import Draft
from tests.examples import begin_event, go_to
from tests.files import upload

pytestmark = pytest.mark.usefixtures("place_index", "db")

WARNING = "Journeys are counted for 120 travellers, but the event has 104 participants."


@pytest.fixture
def listed(visitor):
    begin_event(visitor, "journeys", participants="104").press("Upload a list", host="Seoul, KR")
    return go_to(send(visitor, "City,People\nHanoi,70\nBangkok,50\n"), "places")


def send(visitor, content):
    return visitor.send_table("Read the list", file=upload(content))


def boxes(visitor):
    return [name for name in visitor.values() if name.startswith("people-")]


def stored():
    rows = Draft.objects.get().answers.get("listed_journeys", [])
    return {row["origin"]: row.get("people", 1) for row in rows}


def test_more_travellers_than_participants_is_warned_of_on_the_review_and_the_result(listed):
    assert WARNING in go_to(listed, "review").within(".caution")
    assert WARNING in listed.press("See the trees").within(".caution")


@pytest.mark.parametrize(("participants", "notes"), [(104, [WARNING]), (120, [])])
def test_the_api_notes_more_travellers_than_participants(api, participants, notes):
    journeys = [{"km": 900, "people": 70}, {"km": 500, "people": 50}]
    body = {"participants": participants, "days": 1, "journeys": journeys}
    assert api("event", body)["notes"] == notes


def test_a_rows_head_count_can_be_changed(listed):
    listed.press("Save the numbers", {boxes(listed)[0]: "54"})
    assert stored() == {"Hanoi": 54, "Bangkok": 50}
    assert "travellers, but" not in go_to(listed, "review").text
    assert "Hanoi, Vietnam: 54 people · Airplane" in listed.text


def test_removing_a_row_keeps_what_was_typed_in_another(listed):
    listed.press("Remove Hanoi", dict(zip(boxes(listed), ["junk", "9"], strict=True)))
    assert stored() == {"Bangkok": 9}


@pytest.mark.parametrize("typed", ["", "-1", "2.5", "many", "2000000"])
def test_a_bad_head_count_is_named_and_changes_nothing(listed, typed):
    hanoi, bangkok = boxes(listed)
    listed.press("Save the numbers", {hanoi: typed, bangkok: "9"})
    assert "People from Hanoi" in listed.errors
    assert (listed.values()[hanoi], listed.values()[bangkok]) == (typed, "9")
    assert stored() == {"Hanoi": 70, "Bangkok": 50}


def test_a_page_left_open_does_not_remove_the_row_that_moved_up(listed):
    left_open = copy(listed)
    listed.press("Remove Hanoi")
    assert "Some rows had changed" in left_open.press("Remove Hanoi").text
    assert stored() == {"Bangkok": 50}
