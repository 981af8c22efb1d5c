import pytest

from emissions.models import Result
from tests.examples import begin_event, go_to
from tests.visitor import Visitor


@pytest.mark.parametrize(
    ("typed", "message"),
    [
        ({"participants": "0"}, "Participants: This must be 1 or more"),
        ({"participants": "1.000"}, "mean 1000 or 1"),
        ({"participants": "2.5"}, "whole number"),
        ({"days": ""}, "Give the number of days"),
        ({"days": "367"}, "366 or less"),
        ({"start_date": "2027-01-05", "end_date": "2027-01-01"}, "before the first"),
        ({"start_date": "2027-01-01", "end_date": "2027-01-09"}, "cover 9 days"),
        ({"start_date": "2027-01-01", "end_date": "2029-01-01", "days": ""}, "can last 366"),
        ({"start_date": "0027-01-01"}, "whole year"),
    ],
)
def test_a_bad_start_is_explained_and_kept(visitor, typed, message):
    typed = {"name": "Forest Week", "participants": "100", "days": "3"} | typed
    visitor.open("/event/").press("Continue", typed)
    assert message in visitor.errors
    assert typed.items() <= visitor.values().items()


def test_new_dates_need_no_second_edit(visitor):
    begin_event(visitor, "about", days="", start_date="2027-01-01", end_date="2027-01-03")
    assert "5 days" in go_to(visitor.press("Continue", end_date="2027-01-05"), "review").text


def test_more_diners_than_participants_is_refused_at_the_field(visitor):
    begin_event(visitor, "food").press("Continue", omnivorous="90", vegetarian="20")
    assert "add up to 110 people" in visitor.within("#id_vegetarian_error")


def test_fewer_participants_later_is_caught_at_the_review(visitor):
    begin_event(visitor, "food").press("Continue", vegetarian="80", omnivorous="20")
    go_to(visitor, "review").follow("Change Event").press("Save and review", participants="50")
    assert "Food: These add up to 100 people" in visitor.press("See the trees").errors
    assert not Result.objects.exists()


def test_people_with_no_meals_counted_appear_on_the_summary(visitor):
    begin_event(visitor, "food").press("Continue", vegetarian="20")
    go_to(visitor.press("Continue", others_diet="none"), "review").press("See")
    front = visitor.follow("Print the summary").within(".front")
    assert "No meals are counted for 80 participants." in front


def test_the_private_link_opens_the_event_elsewhere(visitor):
    link = begin_event(visitor).page.select_one("#private-link")["value"]
    elsewhere = Visitor().open(link)
    assert "Forest Week" in elsewhere.within(".recap")
    assert "/private/" not in elsewhere.url


def test_start_again_shows_the_private_link_before_it_clears(visitor):
    review = begin_event(visitor).url
    link = visitor.press("Start again").page.select_one(".copy input")["value"]
    visitor.press("Clear and start again")
    assert "not on this device" in visitor.open(review).text
    assert "Forest Week" in visitor.open(link).text
