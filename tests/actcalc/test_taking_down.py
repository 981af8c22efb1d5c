from copy import copy

import pytest
from django.contrib.admin.models import LogEntry
from django.core import serializers

from actcalc.models import Change, Edit
from emissions.models import Result
from tests.examples import begin_event, go_to
from tests.visitor import Visitor

ABUSE = "Rudeword"


def a_result(visitor):
    return begin_event(visitor, name=ABUSE).press("See the trees").url


def a_survey(visitor):
    begin_event(visitor, "survey", name=ABUSE).press("Continue", host="Seoul, KR")
    return visitor.press("Open the survey").page.select_one("#link")["value"]


def an_upload(visitor):
    sheet = f"Species,DBH,Height (m)\n{ABUSE},25,18"
    return visitor.open("/trees/measured-trees/").send_table("", pasted=sheet).url


def take_down_page(publisher, listing, link):
    publisher.open(f"/admin/{listing}/").press("Search", q=link)
    [row] = publisher.page.select("#result_list tbody th a")
    return publisher.open(row["href"]).follow("Take it down")


@pytest.mark.parametrize(
    ("make", "listing"),
    [
        (a_result, "emissions/result"),
        (a_survey, "emissions/survey"),
        (an_upload, "trees/savedinput"),
    ],
)
def test_a_publisher_takes_it_down_and_the_history_keeps_none_of_it(
    visitor, editor, publisher, place_index, make, listing
):
    link = make(visitor)
    assert ABUSE in Visitor().open(link).text
    editor.open(take_down_page(publisher, listing, link).url, 403)
    assert "required" in publisher.press("Yes").text
    Visitor().open(link)
    second_click = copy(publisher)
    publisher.press("Yes", why="A complaint")
    Visitor().open(link, 404)
    second_click.press("Yes", why="A complaint", status=404)

    history = editor.open("/admin/actcalc/edit/").within(".edit")
    assert "publisher · A complaint Taken down:" in history
    assert "Revert" not in history
    kept = [Edit.objects.get(), Change.objects.get(), *LogEntry.objects.all()]
    assert ABUSE not in serializers.serialize("json", kept)
    publisher.open(f"/admin/actcalc/edit/{kept[0].pk}/revert/", 404)


def test_an_event_goes_on_without_its_survey(visitor, publisher, place_index):
    link = a_survey(visitor)
    Visitor().open(link).press("Send", origin="Hanoi", way="flight", nights="2", diet="vegetarian")
    take_down_page(publisher, "emissions/survey", link).press("Yes", why="A complaint")
    go_to(visitor, "review").press("See the trees")
    assert "journeys" not in {line.category for line in Result.objects.get().report.lines}
