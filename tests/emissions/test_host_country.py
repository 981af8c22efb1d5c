"""A row with only the host's own country is a question, not a flight."""

import pytest

from emissions.attendee_list.totals import list_totals
from emissions.models import Draft, Reply
from tests.examples import begin_event, by_category, go_to
from tests.visitor import Visitor

pytestmark = pytest.mark.usefixtures("place_index")

HOST = "Da Nang, Vietnam"
QUESTION = "Which town do they come from?"


def from_the_table(visitor):
    return visitor.press("Save", {"host": HOST, "from-VN": "30"})


def typed(visitor):
    visitor.press("Type a journey", host=HOST)
    return visitor.press("Save", {"journeys-0-origin": "Vietnam", "journeys-0-people": "30"})


def listed(visitor):
    visitor.press("Upload a list", host=HOST)
    return visitor.send_table("Read the list", pasted="Country,People\nVietnam,30")


@pytest.fixture(params=[from_the_table, typed, listed])
def asked(request, visitor):
    return request.param(begin_event(visitor, "journeys"))


def choose(visitor, town):
    (radio,) = (label.input for label in visitor.page.select(".option") if town in label.text)
    return visitor.press("Save the answers", {radio["name"]: radio["value"]})


def move_to(visitor, host):
    return go_to(go_to(visitor, "journeys").press("Save", host=host), "places")


def test_it_is_asked_about_and_counts_nothing_meanwhile(asked):
    assert QUESTION in asked.text
    assert "Journeys" not in asked.within("#running")


@pytest.mark.parametrize("town", ["Da Nang", "Hanoi", "Ho Chi Minh"])
def test_the_answer_outlasts_a_later_save(asked, town):
    go_to(go_to(choose(asked, town), "journeys").press("Save"), "places")
    assert QUESTION not in asked.text
    assert town in asked.within("table.data")


def test_the_question_follows_the_host(asked):
    assert QUESTION not in move_to(asked, "Seoul, KR").text
    assert "Ho Chi Minh City, Vietnam (main city of the country)" in asked.within("table.data")
    assert "Nha Trang" in move_to(asked, "Nha Trang, VN").within(".option")


def test_an_older_draft_is_left_alone_until_its_journeys_change(visitor):
    main_city = {"name": "Saigon, Vietnam", "lat": 10.8, "lon": 106.6}
    main_city |= {"country": "VN", "found": "country"}
    begin_event(visitor, "journeys").press("Save", host=HOST)
    draft = Draft.objects.get()
    draft.answers["journeys"] = [{"origin": "Vietnam", "place": main_city}]
    draft.save()
    assert "Journeys" in go_to(visitor, "items").press("Continue", shirts="5").within("#running")
    assert QUESTION in go_to(visitor, "journeys").press("Save").text


def test_the_event_api_asks(api):
    rows = [{"origin": "Hue, Vietnam"}, {"origin": "Vietnam", "people": 30}]
    event = {"participants": 40, "days": 1, "host": HOST}
    answer = api("event", event | {"journeys": rows})
    (question,) = answer["unresolved"]
    assert (question["row"], question["counted_from"]) == (1, None)
    assert QUESTION in question["reason"]
    assert by_category(answer) == by_category(api("event", event | {"journeys": rows[:1]}))


def test_a_lists_totals_ask(db):
    totals = list_totals(b"Country,People\nVietnam,30\nLaos,2", HOST, None)
    assert (totals["people"], totals["unplaced_people"]) == (32, 30)
    assert [question["row"] for question in totals["unresolved"]] == [2]
    # Vientiane to Da Nang is 630 km, for two people, there and back.
    assert totals["passenger_km"] == pytest.approx(4 * 630, rel=0.01)


def test_a_city_state_is_no_question(db):
    assert not list_totals(b"Country,People\nSingapore,30", "Singapore", None)["unresolved"]


def test_the_survey_asks_the_attendee(visitor):
    begin_event(visitor, "survey").press("Continue", host=HOST).press("Open the survey")
    phone = Visitor().open(visitor.page.select_one("#link")["value"])
    assert (
        "Type your town" in phone.press("Send", origin="Vietnam", way="flight", nights="1").errors
    )
    phone.press("Send", origin="Laos")
    assert Reply.objects.get().place.startswith("Vientiane")
