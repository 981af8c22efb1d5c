"""The question after an event's first step, and the quick table that a yes leads to."""

import json

import pytest

from emissions.models import Draft
from tests.examples import begin_event, go_to

pytestmark = pytest.mark.usefixtures("place_index")

HOST = "Da Nang, Vietnam"


def slug_of(visitor):
    return visitor.url.partition("?")[0].split("/")[-2]


def at_the_table(visitor):
    return begin_event(visitor, "travellers", country="VN").press("Continue", travellers="journeys")


def journeys():
    rows = Draft.objects.get().answers.get("journeys", [])
    return [(row["origin"], row.get("people", 1)) for row in rows]


def test_no_leaves_the_published_steps_as_they_are(visitor):
    visitor.open("/event/").press("Continue", participants="100", days="3")
    assert visitor.within("h1") == "Does anyone come from another town?"
    seen = [slug_of(visitor.press("Continue", travellers="nobody"))]
    seen += [slug_of(visitor.press("Continue")) for _ in range(5)]
    assert seen == ["food", "trash", "transport", "lodging", "items", "review"]
    assert "Nobody comes from another town" in visitor.within(".recap")


def test_yes_leads_through_the_journeys_and_on_to_the_food(visitor):
    assert "Step 2 of 8" in at_the_table(visitor).text
    assert slug_of(visitor.press("Back")) == "travellers"
    visitor.press("Continue").press("Continue", {"host": HOST, "from-MN": "4", "from-KR": "0"})
    assert slug_of(visitor) == "food"
    assert journeys() == [("Mongolia", 4)]
    assert "Ulaanbaatar" in go_to(visitor, "review").page.select_one(".recap").text


def test_yes_leads_through_the_survey_and_on_to_the_food(visitor):
    begin_event(visitor, "travellers").press("Continue", travellers="survey")
    visitor.press("Continue", host=HOST).press("Open the survey")
    assert slug_of(visitor.follow("Continue")) == "food"


def test_a_yes_given_from_the_review_returns_to_the_review(visitor):
    begin_event(visitor).follow("Add Travellers").press("Save", travellers="journeys")
    assert slug_of(visitor.press("Save and review", {"host": HOST, "from-MN": "4"})) == "review"


def test_a_yes_with_no_journeys_is_pointed_out(visitor):
    assert "no journey is counted yet" in go_to(at_the_table(visitor), "review").text


def test_no_cannot_be_said_while_journeys_count(visitor):
    at_the_table(visitor).press("Continue", {"host": HOST, "from-MN": "4"})
    go_to(visitor, "travellers").press("Continue", travellers="nobody")
    assert "already counts journeys" in visitor.errors
    assert journeys() == [("Mongolia", 4)]


def test_each_members_box_is_placed_in_that_country(visitor):
    boxes = [name for name in at_the_table(visitor).values() if name.startswith("from-")]
    visitor.press("Continue", dict.fromkeys(boxes, "2") | {"host": "Tokyo"})
    placed = [row["place"]["country"] for row in Draft.objects.get().answers["journeys"]]
    assert len(boxes) == 16
    assert [f"from-{code}" for code in placed] == boxes


def test_the_table_and_typed_rows_keep_apart(visitor):
    at_the_table(visitor).press("Type a journey", {"host": HOST, "from-MN": "4", "from-KR": "2"})
    visitor.press("Continue", {"journeys-0-origin": "Mongolia", "journeys-0-cabin": "business"})
    shown = go_to(visitor, "journeys").values()
    assert (shown["from-MN"], shown["journeys-0-cabin"]) == ("4", "business")
    assert "journeys-1-origin" not in shown
    visitor.press("Continue", {"from-MN": "5", "from-KR": ""})
    assert journeys() == [("Mongolia", 1), ("Mongolia", 5)]


def test_a_post_without_the_table_leaves_it_alone(visitor):
    at_the_table(visitor).press("Continue", {"host": HOST, "from-MN": "4"})
    go_to(visitor, "journeys").press("Continue", {"from-MN": None})
    assert journeys() == [("Mongolia", 4)]


@pytest.mark.parametrize(
    ("typed", "message"),
    [
        ({"from-MN": "many"}, "Mongolia:"),
        ({"from-MN": "2.5"}, "Mongolia: This must be a whole number"),
        ({"from-KR": "3", "from-MN": "400"}, "Mongolia: This is 400 people"),
        ({"from-MN": "4", "host": ""}, "Say which town the event is in"),
    ],
)
def test_a_bad_box_is_named_and_kept(visitor, typed, message):
    assert message in at_the_table(visitor).press("Continue", {"host": HOST} | typed).errors
    assert typed.items() <= visitor.values().items()


@pytest.mark.parametrize("garbled", [{"journeys": [{"reading": 5}]}, {"host_place": 5}])
def test_the_live_total_survives_garbled_answers(client, db, garbled):
    answers = json.dumps({"participants": 9, "days": 1, "host": HOST} | garbled)
    typed = {"answers": answers, "host": HOST, "from-MN": "4"}
    assert client.post("/event/total/journeys/", typed).status_code == 200
