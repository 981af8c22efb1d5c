from copy import copy

import pytest
from pytest import approx

from emissions.method.lines import kg_by_category
from emissions.models import Draft, Reply, Result
from tests.examples import begin_event, go_to
from tests.visitor import Visitor

pytestmark = pytest.mark.usefixtures("place_index")


@pytest.fixture
def organiser(visitor):
    begin_event(visitor, "lodging", participants="10").press("Continue", lodging_nights="7")
    go_to(visitor, "survey").press("Continue", host="Seoul, KR", nights_from_survey="on")
    return visitor.press("Open the survey")


def attendee(organiser):
    return Visitor().open(organiser.page.select_one("#link")["value"])


def reply(organiser, **typed):
    usual = {"origin": "Hanoi", "way": "flight", "nights": "2", "diet": "vegetarian"}
    return attendee(organiser).press("Send", usual | typed)


def issued(organiser):
    go_to(copy(organiser), "review").press("See the trees")
    return Result.objects.latest("pk").report


@pytest.mark.parametrize("is_https", [True, False])
def test_the_cookie_is_secure_under_https(organiser, settings, is_https):
    settings.SESSION_COOKIE_SECURE = is_https
    assert bool(reply(organiser).client.cookies["reply"]["secure"]) is is_https


def test_answers_are_scaled_up_and_replace_the_organisers_rows(organiser):
    assert "Thank you" in reply(organiser).text
    reply(organiser, origin="서울", way="walk_bike", nights="0", diet="omnivorous")
    assert "2 of 10 have answered" in organiser.open(organiser.url).text
    kg = kg_by_category(issued(organiser).lines)
    assert kg["lodging"] == approx(5 * 2 * 0.5)
    assert kg["food"] == approx(5 * 3 * (1478 + 1995) / 365)
    assert kg["journeys"] == approx(5 * 2 * 2739 * 0.100524, rel=0.002)
    summary = organiser.open(f"{Result.objects.get().get_absolute_url()}summary/")
    assert "Survey answers: 2, which are scaled up" in summary.within(".front")


def test_the_organisers_rows_count_where_they_are_chosen(organiser):
    reply(organiser)
    go_to(organiser, "survey").press("Continue", nights_from_survey=None, scale_survey=None)
    kg = kg_by_category(issued(organiser).lines)
    assert (kg["lodging"], kg["food"]) == approx((3.5, 3 * 1478 / 365))


def test_a_dropped_answer_counts_no_more_but_an_issued_summary_is_frozen(organiser):
    reply(organiser)
    before = issued(organiser)
    assert "0 of 10" in organiser.open(organiser.url).press("Drop").text
    assert "journeys" not in kg_by_category(issued(organiser).lines)
    assert Result.objects.earliest("pk").report == before


def test_a_closed_survey_takes_no_answer(organiser):
    late = attendee(organiser)
    organiser.press("Close the survey")
    assert "closed" in late.press("Send", origin="Hanoi", way="train", nights="1").text
    assert not Reply.objects.exists()


def test_a_doubtful_place_is_asked_and_only_the_place_is_kept(organiser):
    asked = reply(organiser, origin="Kim's house, Thailand")
    assert not Reply.objects.exists()
    asked.press("Send", origin_pick=asked.page.select("[name=origin_pick]")[-1]["value"])
    assert "Kim" not in str(list(Reply.objects.values()))
    assert Reply.objects.get().found == "approximate"


def test_sending_twice_counts_once(organiser):
    form = attendee(organiser)
    for tab in (copy(form), form):
        tab.press("Send", origin="Dili", way="ferry", nights="1")
    assert Reply.objects.count() == 1


def test_a_second_answer_from_one_phone_corrects_the_first_unless_it_is_for_another(organiser):
    phone = reply(organiser)
    assert "Hanoi" in phone.text
    phone.follow("Change my answer").press("Send", origin="Dili")
    phone.follow("Answer for another").press("Send", origin="Bishkek", way="train", nights="1")
    assert [reply.place[:4] for reply in Reply.objects.order_by("pk")] == ["Dili", "Bish"]


def test_absurd_nights_are_refused(organiser):
    assert "34 or less" in reply(organiser, nights="400").errors


def test_a_copy_for_next_year_leaves_the_survey_and_the_original(organiser):
    reply(organiser)
    go_to(organiser, "review").press("Copy it").press("Save and review", name="Next year")
    assert "7 room-nights" in organiser.text
    original, duplicate = Draft.objects.order_by("pk")
    assert (original.answers["name"], "survey" in duplicate.answers) == ("Forest Week", False)


def test_a_list_that_the_survey_replaces_says_so(organiser):
    reply(organiser)
    go_to(organiser, "upload").send_table("Read the list", pasted="City\nDili\n")
    assert "The survey’s answers count instead" in organiser.within(".caution")
    assert organiser.follow("Change").values()["journeys_from_survey"]
