import pytest

from tests.examples import begin_event, begin_year, go_to
from tests.visitor import Visitor

pytestmark = pytest.mark.usefixtures("place_index")


def test_the_front_page_goes_on_where_the_organiser_left_off(visitor):
    left_at = begin_event(visitor, "travellers").press("Continue").press("Continue").url
    assert left_at.endswith("/trash/")
    assert visitor.open("/").follow("Go on with “Forest Week”").url == left_at


def test_an_event_that_has_a_result_reopens_at_its_review(visitor):
    review = begin_event(visitor).url
    result = visitor.press("See the trees").url
    go_to(visitor.open(review), "food").press("Continue")
    links = [link["href"] for link in visitor.open("/").page.select("#own a")]
    assert links == [review, result]


def test_a_persons_result_is_listed_until_it_is_deleted(visitor):
    result = begin_year(visitor).press("See the trees").url
    assert visitor.open("/").page.select_one("#own a")["href"] == result
    assert not visitor.open(f"{result}delete/").press("Delete").page.select("#own")


def test_the_newest_comes_first_and_earlier_ones_are_folded(visitor):
    for name in ("", "2027", "<b>B</b>", "산림 주간"):
        begin_event(visitor, name=name)
    shown = [link.text for link in visitor.open("/").page.select("#own a")]
    assert shown == ["산림 주간", "<b>B</b>", "2027", "Event with no name"]
    assert visitor.within("#own details a") == "Event with no name"


def test_the_list_is_for_its_device_alone_and_is_never_cached(visitor):
    begin_event(visitor).press("See the trees").open("/")
    assert visitor.response["Cache-Control"] == "no-store"
    assert "/private/" not in visitor.response.text
    stranger = Visitor().open("/")
    assert "Cookie" in stranger.response["Vary"]
    assert not stranger.response.cookies
    assert "Forest Week" not in stranger.text + begin_year(Visitor()).open("/").text


def test_the_front_page_costs_two_queries_more_with_a_cookie(visitor, django_assert_num_queries):
    for _ in range(3):
        begin_event(visitor).press("See the trees")
    with django_assert_num_queries(1):
        Visitor().open("/")
    with django_assert_num_queries(3):
        visitor.open("/")


@pytest.mark.parametrize("begin", [begin_event, begin_year])
def test_start_again_clears_the_front_page_after_showing_the_links(visitor, begin):
    result = begin(visitor).press("See the trees").url
    cookie = visitor.client.cookies["device"].value
    link = visitor.open("/").press("Start again").page.select(".copy input")[-1]["value"]
    assert visitor.press("Clear and start again").url == "/"
    visitor.client.cookies["device"] = cookie
    assert not visitor.open("/").page.select("#own")
    assert visitor.open(link).url.endswith(result)


@pytest.mark.parametrize("step", ["about", "travellers", "journeys", "items", "review"])
def test_every_step_of_a_saved_event_has_its_private_link(visitor, step):
    (link,) = begin_event(visitor, step).page.select("#private-link")
    assert "Forest Week" in Visitor().open(link["value"]).text


def test_a_persons_year_has_no_private_link(visitor):
    assert "private link" not in begin_year(visitor, "food").text.lower()
