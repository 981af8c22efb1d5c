import pytest

from emissions.models import Draft
from tests.examples import begin_event, by_category, go_to

pytestmark = pytest.mark.usefixtures("place_index")

EVENT = {"participants": 120, "days": 3}


def with_travellers(visitor, **about):
    """Six from afar, and five who live at the host."""
    begin_event(visitor, "journeys", **about).press("Type a journey", host="Seoul")
    local = {"journeys-0-origin": "Seoul", "journeys-0-people": "5"}
    return go_to(visitor.press("Save", local | {"from-MN": "4", "from-LA": "2"}), "lodging")


def test_diets_that_leave_people_out_are_asked_about_on_the_step(visitor):
    begin_event(visitor, "food", participants="120").press("Continue", vegetarian="15")
    assert "leave out 105 participants" in visitor.within("#id_others_diet_error")
    assert visitor.values()["vegetarian"] == "15"
    assert "leave out one participant." in visitor.press("Continue", vegetarian="119").errors


def test_everyone_else_follows_the_head_count(visitor):
    begin_event(visitor, "food", participants="120").press("Continue", vegetarian="15")
    go_to(visitor.press("Continue", others_diet="omnivorous"), "review")
    assert "A bit of everything: everyone else (105 people)" in visitor.text
    visitor.follow("Change Event").press("Save", participants="104")
    assert "everyone else (89 people)" in visitor.text
    assert "no meals" not in visitor.text.lower()


def test_no_meals_is_asked_once(visitor):
    begin_event(visitor, "food").press("Continue", vegetarian="15")
    go_to(visitor.press("Continue", others_diet="none"), "food").press("Continue")
    assert visitor.url.endswith("/trash/")
    assert "No meals are counted for 85 people" in go_to(visitor, "review").text


def test_the_live_total_does_not_wait_for_that_answer(visitor):
    typed = begin_event(visitor, "food").values() | {"vegetarian": "15"}
    assert "Food" in visitor.client.post("/event/total/food/", typed).text


def test_the_api_feeds_everyone_else_and_multiplies_rooms_by_nights(api):
    short = {"diets": {"vegetarian": 15}, "others_diet": "omnivorous"}
    short |= {"lodging_rooms": 40, "lodging_nights_each": 3}
    spelt_out = {"diets": {"vegetarian": 15, "omnivorous": 105}, "lodging_nights": 120}
    assert by_category(api("event", EVENT | short)) == by_category(api("event", EVENT | spelt_out))


def test_a_room_is_offered_for_each_who_comes_from_afar(visitor):
    assert "6 people come from more than 50 km" in with_travellers(visitor, days="2.5").text
    assert "lodging_rooms" not in Draft.objects.get().answers
    visitor.press("Use 6 rooms for 3 nights", lodging_nights="999")
    assert not visitor.page.select("#offer")
    assert "6 rooms × 3 nights" in go_to(visitor, "review").text


def test_no_more_rooms_are_offered_than_there_are_participants(visitor):
    assert "Use 5 rooms" in with_travellers(visitor, participants="5").within("#offer")


def test_nothing_is_offered_without_travellers(visitor):
    assert not begin_event(visitor, "lodging").page.select("#offer")


def test_room_nights_in_all_are_still_taken_and_shown(visitor):
    go_to(begin_event(visitor, "lodging").press("Continue", lodging_nights="120"), "lodging")
    assert visitor.page.select_one("details[open] [name=lodging_nights]")["value"] == "120"


@pytest.mark.parametrize(
    ("typed", "message"),
    [
        ({"lodging_rooms": "40"}, "Nights in each room: Give both"),
        ({"lodging_nights_each": "3"}, "Rooms: Give both"),
        ({"lodging_rooms": "40", "lodging_nights_each": "3", "lodging_nights": "9"}, "make 120"),
        ({"lodging_rooms": "100", "lodging_nights_each": "99"}, "Rooms: That is more than"),
        ({"lodging_rooms": "300", "lodging_nights_each": "3"}, "3 for each participant"),
    ],
)
def test_bad_lodging_is_explained_and_kept(visitor, typed, message):
    assert message in begin_event(visitor, "lodging").press("Continue", typed).errors
    assert typed.items() <= visitor.values().items()


def test_no_rooms_need_no_nights(visitor):
    begin_event(visitor, "lodging").press("Continue", lodging_rooms="0")
    assert "Lodging Rooms: 0" in go_to(visitor, "review").text
