"""Headers and rows that could be misread without a word."""

import pytest

from actcalc.tables.finding import read_table
from emissions.attendee_list.layout import LAYOUT
from emissions.attendee_list.reading import read_groups
from emissions.attendee_list.unread_counts import doubt_about_counts

pytestmark = [pytest.mark.once, pytest.mark.usefixtures("place_index")]


def table_of(text):
    return read_table(text.encode(), LAYOUT)


def groups_of(text):
    return {alike: group.people for alike, group in read_groups(table_of(text)).items()}


@pytest.mark.parametrize(
    "header", ["No. of delegates", "No of persons", "Foreign participants", "Количество чел."]
)
def test_a_head_count_is_read(header):
    assert list(groups_of(f"Country,{header}\nLaos,15\nNepal,20\n").values()) == [15, 20]


@pytest.mark.parametrize(
    ("columns", "cells", "asked"),
    [
        ("Number", ["15", "20", "3"], "Number"),
        ("Qty", ["15", "", "-"], "Qty"),
        ("Qty", ["1200", "20", "0"], "Qty"),
        ("Total,Female participants", ["5,2", "5,4", "9,1"], "Total"),
        ("No. of meals for participants", ["4", "7", "2"], "No. of meals for participants"),
        ("Number", ["1", "2", "3"], ""),
        ("Joined", ["2019", "2011", "2024"], ""),
        ("Room no", ["15", "20", "3"], ""),
    ],
)
def test_a_possible_head_count_is_asked_about(columns, cells, asked):
    rows = "".join(f"Laos,{cell}\n" for cell in cells)
    doubt = doubt_about_counts(table_of(f"Country,{columns}\n{rows}"))
    assert (doubt[1]["header"] if doubt else "") == asked


@pytest.mark.parametrize("word", ["소계", "소 계", "Sub-total", "Total", "계"])
def test_a_subtotal_beside_its_country_is_not_counted(word):
    rows = f"Laos,a,4\nLaos,b,2\nLaos,{word},6\nNepal,c,3\nNepal,{word},3\n합 계,,9\n"
    assert list(groups_of(f"Country,Office,People\n{rows}").values()) == [6, 3]


@pytest.mark.parametrize(
    ("table", "people"),
    [
        ("Country,Firm,People\nFrance,a,4\nFrance,Total,2\n", 6),
        ("Country,Firm,People\nFrance,a,2\nFrance,Total Energies,2\n", 4),
        ("도시,인원,비고\n부산,2,총 2명\n부산,2,총 2명\n", 4),
        ("Name,Distance\nMax,400\nMin,30\n", 2),
    ],
)
def test_a_row_that_only_sounds_like_a_total_is_counted(table, people):
    assert sum(groups_of(table).values()) == people


def test_a_count_of_one_online_does_not_put_a_whole_row_online():
    table = table_of("City,People,Online\nHanoi,5,1\n")
    assert [alike.mode for alike in read_groups(table)] == [""]
    assert table.ignored == [2]


@pytest.mark.parametrize(
    ("header", "typed"),
    [
        ("Distance", 400),
        ("Distance (k.m.)", 400),
        ("Distance (one way not round trip)", 400),
        ("Distance (round trip km)", 800),
        ("거리(왕복)", 800),
        ("Distance (m)", 400_000),
    ],
)
def test_a_distance_is_read_as_its_header_says(header, typed):
    [alike] = groups_of(f"City,{header}\nBusan,{typed}\n")
    assert alike.km == 400


@pytest.mark.parametrize(
    ("header", "away", "there"),
    [
        ("Attendance", "Online", "In person"),
        ("Mode of participation", "Virtual (Zoom)", "Hybrid"),
        ("참석 방식", "온라인 참석", "현장"),
        ("Preferred mode of participation", "Online via Zoom", "On-site"),
        ("Online", "yes", "no"),
    ],
)
def test_who_attends_online_makes_no_journey(header, away, there):
    groups = groups_of(f"City,{header}\nHanoi,{away}\nManila,{there}\n")
    assert [alike.mode for alike in groups] == ["online", ""]


def test_a_korean_x_means_no():
    assert [alike.one_way for alike in groups_of("도시,왕복\n부산,O\n대전,X\n")] == [False, True]
