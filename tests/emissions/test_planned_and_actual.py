import json
from datetime import timedelta

import pytest
from django.utils import timezone

from emissions.models import Factor, Result
from tests.examples import EVENT, begin_event, go_to
from tests.visitor import Visitor


def change(organiser, step, **typed):
    go_to(organiser.open(organiser.review), step).press("Continue", typed)


def issue(organiser, participants=None, **choices):
    if participants:
        change(organiser, "about", participants=str(participants))
    return organiser.open(organiser.review).press("See the trees", choices).url


def slug(url):
    return url.split("/")[-2]


def later_link(url):
    link = Visitor().open(url).page.select_one(".later a")
    return link and link["href"]


@pytest.fixture
def organiser(visitor):
    visitor.review = begin_event(visitor, participants="120").url
    return visitor


@pytest.fixture
def plan(organiser):
    return issue(organiser, stage="planned")


@pytest.mark.parametrize(
    ("stage", "name"),
    [("planned", "Planned footprint"), ("actual", "Actual footprint"), ("", "Footprint")],
)
def test_the_mark_shows_on_the_result_and_the_printout(organiser, stage, name):
    reader = Visitor().open(issue(organiser, stage=stage))
    assert reader.within(".headline").startswith(name)
    assert reader.follow("Print the summary").within(".headline").startswith(name)
    assert "Planned and actual" not in reader.text


@pytest.mark.parametrize(("days_away", "stage"), [(30, "planned"), (-30, "actual")])
def test_the_dates_suggest_the_mark(visitor, days_away, stage):
    first_day = timezone.localdate() + timedelta(days_away)
    assert begin_event(visitor, start_date=str(first_day)).values()["stage"] == stage


def test_an_actual_summary_stands_beside_its_plan(organiser, plan):
    change(organiser, "lodging", lodging_nights="100")
    actual = issue(organiser, 104, stage="actual")
    # A mixed diet is 1,995.25 kg a year: × 3 ÷ 365 is 16.4 kg a head, or 1,968 and 1,706 kg.
    for url, part in ((actual, "#beside-plan"), (f"{actual}summary/", ".back")):
        text = Visitor().open(url).within(part)
        assert "Food 2.0 t 1.7 t −260 kg" in text
        assert "Accommodation Not measured 50 kg –" in text
        assert "Participants 120 104 −16" in text
        assert "less than planned" in text
        assert "did not measure the same categories" in text
        assert "factors were not the same" not in text
    assert "Participants,120,104,-16" in Visitor().open(f"{actual}working.csv").response.text


def test_other_factors_and_other_trees_are_named(organiser, plan):
    factor = Factor.objects.get(key="food.omnivorous", edition__slug="act-2023")
    factor.value += 100
    factor.save()
    actual = issue(organiser, stage="actual")
    assert "more than planned" in organiser.text
    assert "factors were not the same" in organiser.text
    assert "other species" not in organiser.text
    assert "other species" in organiser.open(f"{actual}?species=quercus").text


def test_an_old_link_keeps_its_figures_and_points_on_only_if_asked(organiser, plan):
    before = Visitor().open(plan).within(".headline, .nine, .working")
    issue(organiser, 110, stage="actual")
    assert later_link(plan) is None
    actual = issue(organiser, 104, stage="actual", point_earlier_here="on")
    assert later_link(plan) == later_link(f"{plan}summary/") == actual
    assert Visitor().open(plan).within(".headline, .nine, .working") == before
    assert later_link(actual) is None


def test_deleting_the_later_summary_falls_back_to_the_one_before(organiser, plan):
    second, third = (issue(organiser, n, point_earlier_here="on") for n in (110, 104))
    for gone, left in ((third, second), (second, None)):
        assert later_link(plan) == gone
        organiser.open(gone).follow("Delete").press("Delete it")
        assert later_link(plan) == left


def test_the_comparison_outlasts_the_plan(organiser, plan):
    actual = issue(organiser, 104, stage="actual", point_earlier_here="on")
    organiser.open(plan).follow("Delete").press("Delete it")
    assert "Participants 120 104" in organiser.open(actual).within("#beside-plan")


def test_a_second_click_is_the_same_summary_and_links_point_only_forward(organiser, plan):
    second = issue(organiser, 104, point_earlier_here="on")
    assert issue(organiser, point_earlier_here="on") == second
    third = issue(organiser, 120, point_earlier_here="on")
    assert [later_link(url) for url in (plan, second, third)] == [third, third, None]


def test_only_the_owner_stops_the_pointing(organiser, plan):
    actual = issue(organiser, 104, point_earlier_here="on")
    reader = begin_event(Visitor())
    token = {"csrfmiddlewaretoken": reader.values()["csrfmiddlewaretoken"]}
    assert "Stop pointing" not in reader.open(plan).text
    assert reader.client.post(f"{plan}stop-pointing/", token).status_code == 403
    assert later_link(plan) == actual
    organiser.open(plan).press("Stop pointing")
    assert later_link(plan) is None


def test_another_events_summary_is_no_plan_and_is_never_pointed(plan):
    other = Visitor()
    other.review = begin_event(other).url
    issue(other)
    other.open(other.review).press("See", stage="actual", plan=slug(plan), point_earlier_here="on")
    assert "not this event’s plan" in other.errors
    assert (other.values()["stage"], other.values()["point_earlier_here"]) == ("actual", "on")
    issue(other, 50, point_earlier_here="on")
    assert later_link(plan) is None


def test_a_result_stored_with_no_mark_and_no_event_can_be_the_plan(api, visitor):
    saved = api("event", EVENT | {"save": True})
    stored = json.loads(Result.objects.get().stored)
    del stored["stage"], stored["planned"]
    Result.objects.update(stored=json.dumps(stored))
    visitor.review = visitor.open(saved["private_url"]).press("Revise").url
    guest = Visitor().open(visitor.page.select_one("#private-link")["value"])
    assert "point_earlier_here" not in guest.response.text
    actual = issue(visitor, 104, stage="actual", point_earlier_here="on")
    assert "Participants 100 104 +4" in visitor.within("#beside-plan")
    assert later_link(saved["url"]) == actual


@pytest.mark.parametrize("page", ["?species=quercus", "by/regional-2026/", "recalculate/"])
def test_a_result_made_from_an_actual_one_is_actual_too(organiser, plan, page):
    actual = issue(organiser, 104, stage="actual")
    assert organiser.open(actual + page).press("Save it as a new result").url != actual
    assert "Actual footprint" in organiser.text
    assert "Participants 120 104" in organiser.within("#beside-plan")
