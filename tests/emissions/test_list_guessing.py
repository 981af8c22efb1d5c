"""What a list's columns and words are taken for, and what the API says of it."""

import io
import json

import pytest
from django.core.management import call_command

from emissions.attendee_list.attendance import said_in
from emissions.attendee_list.travel_words import mode_in

pytestmark = [pytest.mark.once, pytest.mark.usefixtures("place_index", "db")]


@pytest.mark.parametrize(
    "headers",
    [
        "Thành phố,Quốc gia,Số lượng,Phương tiện",
        "Kabupaten/Kota,Negara,Jumlah,Moda transportasi",
        "Bandar,Negara,Bilangan peserta,Jenis pengangkutan",
        "เมือง,ประเทศ,จำนวน (คน),พาหนะ",
        "Stadt,Land,People,Anreise",
        "Q1. Where do you live?,Q2,People,Q3. How will you get here?",
    ],
)
def test_columns_are_told_by_header_or_by_cells(send_list, headers):
    totals = send_list(f"{headers}\nBusan,Korea,4,Train\nHanoi,Vietnam,7,By plane\n")
    roles = ["city", "country", "people", "mode"]
    assert totals["columns"] == dict(zip(roles, headers.split(","), strict=True))
    assert totals["people"] == 11


@pytest.mark.parametrize(
    ("header", "cells"),
    [
        ("Nationality", ("Laos", "Nepal")),
        ("Title", ("MR", "MS")),
        ("Session", ("AM", "PM")),
        ("State", ("Selesai", "Selesai")),
        ("Region", ("Asia", "Europe")),
        ("Payment method", ("Online", "Online")),
        ("Will you attend the dinner?", ("No", "Yes")),
        ("First time attending?", ("No", "Yes")),
        ("Will you attend the online pre-meeting?", ("No", "Yes")),
        ("Ticket needed", ("No", "Yes")),
        ("Role", ("Speaker", "Student")),
        ("Vegetarian", ("No", "Yes")),
        ("Hotel status", ("Cancelled", "Confirmed")),
        ("Airport transfer", ("Taxi", "Bus")),
    ],
)
def test_a_column_about_something_else_is_left_unread(send_list, header, cells):
    totals = send_list(f"City,{header}\nHanoi,{cells[0]}\nBangkok,{cells[1]}\n")
    assert (totals["columns"], totals["matched_people"]) == ({"city": "City"}, 2)


@pytest.mark.parametrize(
    ("content", "people"),
    [
        ("Ho Chi Minh City,2\nHanoi,2\nQuezon City,2\n", 3),
        ("Ort,Notiz\nHanoi,a\nHo Chi Minh City,b\nBangkok,c\n", 3),
        ("Country,Nam,Nữ,Tổng\nLaos,2,3,5\nNepal,4,0,4\n", 9),
        ("Country,People: Men,People: Women,People: Total\nLaos,2,3,5\nNepal,4,0,4\n", 9),
        ("Quốc gia,Số người,,\n,Nam,Nữ,Tổng\nLaos,2,3,5\nNepal,4,0,4\n", 9),
        ("Город,Статус заявки\nАлматы,Подтверждена\nМосква,Отменена\nБишкек,Отклонена\n", 1),
        ("Country,Male,Female,Participants\nLaos,2,3,5\nNepal,4,,4\n", 9),
        ("Country,L,P\nLaos,2,3\nNepal,4,\n", 9),
        ("Event:,Forum,,\nCity,Country,Male,Female\nHanoi,VN,2,3\nDili,TL,1,3\n", 9),
        ("Destination,,Origin,,People\nCity,Country,City,Country,\nSeoul,KR,Hanoi,VN,9\n", 9),
        ("Provinsi\nJawa Barat\nBali\n", 2),
        ("Reg no,City,Status\nR1,Hanoi,Confirmed\nR2,Dili,Confirmed\nR1,Hanoi,Cancelled\n", 1),
        ("Reg no,Name,City\nR1,Kim,Hanoi\nR1,Lee,Hanoi\nTBD,A,Dili\nTBD,A,Dili\n", 4),
        ("City,Cancelled?\nHanoi,x\nDili,\nBangkok,no\n", 2),
        ("City,Will you attend the workshop?\nHanoi,Yes\nDili,No\n", 1),
        ("Country,Kelamin\nLaos,Male\nNepal,Male\n", 2),
        ("Country,Online,In person\nLaos,3,2\nNepal,5,4\n", 6),
        ("도시,참석 여부\n부산,O\n대전,X\n", 1),
    ],
)
def test_everyone_is_counted_once(send_list, content, people):
    totals = send_list(content)
    assert (totals["people"], totals["unplaced_people"]) == (people, 0)
    assert totals["passenger_km"] > 0


@pytest.mark.parametrize(
    ("meaning", "cells"),
    [
        ("comes", ["In-person", "Hybrid", "Tham dự trực tiếp", "Hadir", "대면", "เข้าร่วม"]),
        ("online", ["Virtual pass", "No, online", "비대면", "Hadir secara daring", "เข้าร่วมออนไลน์"]),
        ("absent", ["Not attending", "No-show", "Đã hủy", "Tidak hadir", "미참석", "ไม่เข้าร่วม"]),
        (
            "",
            [
                "Not confirmed",
                "Online or in person",
                "Cancellation requested",
                "Waitlist",
                "미확정",
            ],
        ),
    ],
)
def test_what_a_word_says_of_attending(meaning, cells):
    assert [said_in(cell) for cell in cells] == [meaning] * len(cells)


@pytest.mark.parametrize(
    ("cell", "mode"),
    [
        ("My electric car", "car_electric"),
        ("Air-conditioned bus", "coach"),
        ("Naik kereta api", "train"),
        ("นั่งรถไฟฟ้า", "subway"),
        ("Đi bằng máy bay", "airplane"),
        ("Train and plane", None),
        ("No car", None),
    ],
)
def test_a_mode_is_found_in_a_phrase(cell, mode):
    assert mode_in(cell) == mode


def test_towns_that_lie_in_no_rows_country_are_something_else(send_list):
    totals = send_list("Participant,Country\nVictoria,Laos\nFlorence,Nepal\n")
    assert totals["columns"] == {"country": "Country"}


def test_a_kereta_is_a_car_under_malay_headers(send_list):
    kg = [
        send_list(f"Bandar,Pengangkutan\nBusan,{word}\n")["total_kg"] for word in ("Kereta", "car")
    ]
    assert kg[0] == kg[1]


@pytest.mark.parametrize(
    ("content", "note"),
    [
        (
            "City,Bemerkung\nHanoi,a\nDili,b\nOslo,cancelled\n",
            "“Bemerkung” was not read, though it says",
        ),
        (
            "City,Return city\nHanoi,Paris\nDili,Oslo\n",
            "“Return city” was not read, though its cells",
        ),
        ("City,Attending Forest Week?\nHanoi,Yes\nDili,No\n", "though it says “No”"),
        ("E-mail,City\na@x,Hanoi\na@x,Hanoi\n", "the same, even under “E-mail”"),
        ("City,Status\nHanoi,Confirmed\nDili,Storniert\n", "“Storniert” under “Status”"),
    ],
)
def test_what_would_change_the_total_is_named(send_list, content, note):
    assert note in " ".join(send_list(content)["notes"])


NAMED = "Liste\nCity,Woher,A,Zahl,Zahl\nOslo,Xyzzy,2,3,4\n"


def test_columns_can_be_named_and_the_answer_sent_back(send_list):
    totals = send_list(NAMED, columns='{"city": " woher", "people": ["A", "E"]}')
    assert totals["columns"] == {"city": "Woher", "people": ["A", "E"]}
    assert (totals["people"], totals["unresolved"][0]["origin"]) == (6, "Xyzzy")
    assert send_list(NAMED, columns=json.dumps(totals["columns"])) == totals


def test_a_guessed_role_can_be_taken_away(send_list):
    assert send_list("City,People\nHanoi,4\n", columns='{"people": null}')["people"] == 1


@pytest.mark.parametrize(
    ("columns", "message"),
    [
        ("city=Woher", "Give JSON"),
        ('{"city": 3}', "Give JSON"),
        ('{"town": "Woher"}', "The roles are: city"),
        ('{"city": "Wohin\\ud800"}', "The columns are: City, Woher"),
        ('{"city": ["City", "Woher"]}', "one column"),
        ('{"people": "Zahl"}', "its letter: D, E"),
        ('{"city": "Woher", "country": "Woher"}', "two roles"),
    ],
)
def test_badly_named_columns_are_refused_with_the_cause(send_list, columns, message):
    [fault] = send_list(NAMED, 422, columns=columns)["detail"]
    assert fault["field"] == "columns"
    assert message in fault["msg"]


def test_the_command_takes_and_reports_columns(tmp_path):
    file, printed = tmp_path / "list.csv", io.StringIO()
    file.write_text(NAMED)
    call_command("journeys", file, "--host=Seoul, KR", '--columns={"people": "A"}', stdout=printed)
    assert "People: 2 " in printed.getvalue()
    assert '{"city":"City","people":"A"}' in printed.getvalue()


@pytest.mark.parametrize(
    ("header", "cells", "people"),
    [
        ("Cancelled on", ("", "2026-03-01"), 1),
        ("취소 일시", ("", "2026-03-01 10:00"), 1),
        ("Cancellation deadline", ("", "2026-03-01"), 2),
        ("Cancellation date", ("2026-03-01", "2026-03-01"), 2),
        ("Checked in", ("TRUE", "FALSE"), 1),
        ("Checked in", ("FALSE", "FALSE"), 2),
        ("Order status", ("Paid", "Void"), 1),
        ("Delegates,Observers", ("3,4", "5,1"), 13),
        ("Adults,Children,Total", ("3,4,7", "5,1,6"), 13),
        ("Men,Women,Staff,Students", ("3,4,2,5", "5,1,3,3"), 13),
        ("Speakers,Staff", ("1,1", "0,1"), 2),
    ],
)
def test_dates_ticks_and_groups_say_how_many_come(send_list, header, cells, people):
    assert send_list(f"City,{header}\nHanoi,{cells[0]}\nDili,{cells[1]}\n")["people"] == people


def test_a_form_sent_twice_is_named(send_list):
    rows = "2026-01-01 10:00,a@example.org,Hanoi\n2026-01-03 11:30,a@example.org,Hanoi\n"
    assert "the same, even under “Email”" in send_list(f"Timestamp,Email,City\n{rows}")["notes"][0]


def test_a_round_trips_distance_is_counted_once(send_list):
    assert send_list("Round-trip distance (km),Mode\n300,train\n")["passenger_km"] == 300


def test_a_long_answer_is_whole(send_list):
    totals = send_list("City\n" + "Xyzzy\n" * 1001)
    assert [question["row"] for question in totals["unresolved"]] == list(range(2, 1003))
