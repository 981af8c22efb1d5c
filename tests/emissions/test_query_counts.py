import pytest

from tests.examples import EVENT, PERSON, begin_year, go_to
from tests.visitor import Visitor


@pytest.mark.parametrize("step", ["country", "transport", "fuel"])
def test_a_step_reads_its_draft_and_checks_for_edits(visitor, django_assert_num_queries, step):
    url = begin_year(visitor, step).url
    with django_assert_num_queries(2):
        visitor.open(url)


def test_the_api_only_checks_for_edits(api, django_assert_num_queries):
    api("individual", PERSON)
    with django_assert_num_queries(1):
        api("individual", PERSON)


def test_a_result_is_read_once_and_then_only_looked_for(api, visitor, django_assert_num_queries):
    first, second = (api("event", EVENT | {"save": True})["url"] for _ in range(2))
    visitor.open(first)
    for count in (3, 2):
        with django_assert_num_queries(count):
            visitor.open(second)


def test_a_step_never_shows_one_visitor_anothers_answers(visitor):
    begin_year(visitor, "transport").press("Taxi").press("Continue", {"travel-0-amount": "77"})
    assert go_to(visitor, "transport").values()["travel-0-amount"] == "77"
    assert "travel-0-amount" not in begin_year(Visitor(), "transport").values()
