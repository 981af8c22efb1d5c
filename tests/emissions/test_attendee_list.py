import io
import json
import re
from copy import copy

import pytest
import xlsxwriter
from django.core.management import CommandError, call_command
from pytest import approx

from emissions.models import Draft, Result
from emissions.places import storage
from tests.examples import begin_event, go_to
from tests.files import as_text, as_xlsx, upload

pytestmark = pytest.mark.usefixtures("place_index", "db")

# By the spherical law of cosines, from Seoul (37.566 N, 126.978 E).
HANOI_KM, BUSAN_KM = 2739, 330


@pytest.mark.parametrize(
    "content",
    [
        "City,Country,People\nHanoi,Vietnam,2\nBusan,KR,1\n",
        "Name,E-mail,Where are you travelling from?\nA,a@x,Hà Nội\nB,b@x,Hanoi\nC,c@x,Pusan\n",
        '"City, Country";Count\nHanoi, Viet Nam;2,0\nBusan, South Korea;1\n;3\n',
        "명단\n\n번호,도시,국가,인원\n1,하노이,베트남,2명\n2,부산,한국,1\n,합계,,3\n".encode(
            "cp949"
        ),
        "Город;Страна;Кол-во\nХаной;Вьетнам;2\nПусан;Корея;1\nИтого;;3\n".encode("cp1251"),
        as_xlsx([["Notes"]], [["ORIGIN", "Attendees"], ["Hanoi", 2], ["Busan", 1]]),
    ],
    ids=["plain", "a row a person", "one cell", "Korean", "Russian", "second sheet"],
)
def test_a_list_gives_the_same_totals_however_it_is_kept(send_list, content):
    totals = send_list(content)
    assert (totals["people"], totals["matched_people"], totals["unresolved"]) == (3, 3, [])
    assert totals["passenger_km"] == approx(4 * HANOI_KM + 2 * BUSAN_KM, rel=0.002)
    kg = 4 * HANOI_KM * 0.100524 + 2 * BUSAN_KM * 1.3 * 0.02776
    assert totals["total_kg"] == approx(kg, rel=0.002)


@pytest.mark.parametrize(
    "content",
    [
        "City,Accompanying persons\nHanoi,0\nHanoi,1\nBusan,0\n",
        "City,Total (USD),Participants No.\nHanoi,800,1\nHanoi,900,2\nBusan,50,3\n",
        "Country,From,Departure,Return\nLaos,2027-05-03,KE 123,May 6\nLaos,3 May,OZ45,May "
        "7\nLaos,3 May,,\n",
        "Country,City,People\nVietnam,Hanoi,2\nVietnam,Subtotal,2\nKorea,Busan,1\nKorea "
        "Total,,1\nНийт,,3\n",
        as_xlsx(
            [["Country"], ["Laos"], ["Laos"], ["Laos"]], [["City", "Country"], ["Seoul", "KR"]]
        ),
    ],
    ids=["companions", "money", "dates", "subtotals", "side sheet"],
)
def test_other_numbers_dates_and_sheets_are_not_people(send_list, content):
    totals = send_list(content)
    assert (totals["people"], totals["unresolved"]) == (3, [])


def test_a_cell_merged_down_holds_for_each_row(send_list):
    file = io.BytesIO()
    with xlsxwriter.Workbook(file) as workbook:
        sheet = workbook.add_worksheet()
        sheet.write_row("B2", ["Country", "Name"])
        sheet.write_column("C3", ["A", "B", "C"])
        sheet.merge_range("B3:B5", "Cambodia")
    totals = send_list(file.getvalue())
    assert (totals["people"], totals["unplaced_people"]) == (3, 0)


def test_mode_cabin_and_one_way_are_read(send_list):
    rows = (
        "City,Mode,Class,Round trip\nHanoi,flight,Business,no\nBusan,KTX,first,yes\nDili,online,,\n"
    )
    kg = HANOI_KM * 0.100524 * 2.9 + 2 * BUSAN_KM * 1.2 * 0.006774
    assert send_list(rows)["total_kg"] == approx(kg, rel=0.002)


def test_open_questions_are_listed_by_row(send_list):
    totals = send_list("City,Country,Mode\nCambridge,,\nXyzzy,Thailand,\n,Laos,\n\nHanoi,,rocket\n")
    assert (totals["people"], totals["matched_people"], totals["unplaced_people"]) == (4, 1, 1)
    assert [question["row"] for question in totals["unresolved"]] == [2, 3, 6]
    assert totals["assumed"][0]["place"]["found"] == "country"


@pytest.mark.parametrize("count", ["-1", "2.5", "many", "1e9"])
def test_a_bad_count_names_its_row(send_list, count):
    [fault] = send_list(f"City,People\nHanoi,1\nDili,{count}\n", 422)["detail"]
    assert (fault["field"], fault["row"]) == ("People", 3)


def test_bad_requests_name_their_field(send_list):
    assert send_list("City\nDili", 422, host="Xyzzy")["detail"][0]["field"] == "host"
    assert send_list("City\nDili", 422, hots="Seoul")["detail"][0]["field"] == "hots"
    assert send_list("A,B\n1,2", 422)["detail"][0]["field"] == "file"
    assert "20 MB" in send_list(bytes(22 * 1024**2), 413)["detail"]


def test_the_command_answers_as_the_api_does(send_list, tmp_path):
    file, printed = tmp_path / "list.csv", io.StringIO()
    file.write_text("City\nHanoi\nXyzzy\n")
    call_command("journeys", file, "--host", "Seoul, KR", "--json", stdout=printed)
    assert json.loads(printed.getvalue()) == send_list(file.read_text())
    with pytest.raises(CommandError, match="Did you mean"):
        call_command("journeys", file, "--host", "Cambridge")


@pytest.mark.parametrize("kind", ["Excel", "CSV"])
def test_the_template_goes_through_as_it_is(organiser, kind):
    page = organiser.url
    template = organiser.follow(kind).response.content
    organiser.open(page).send_table("Read the list", file=upload(template))
    assert "17 people travel to Seoul" in organiser.text
    assert "No question is open" in organiser.text


def question_about(visitor, words):
    [card] = [card for card in visitor.page.select(".row-card") if words in card.legend.text]
    options = {label.text.strip(): label.input["value"] for label in card.select(".option")}
    return card["id"].removeprefix("id_pick-"), options


def test_one_answer_settles_all_rows_like_it_and_nobody_vanishes(organiser):
    rows = [
        ["Name", "City", "Mode"],
        ["Kim Secret", "Cambridge", ""],
        ["B", "CAMBRIDGE ", "rocket"],
    ]
    rows += [["C", "Xyzzy", ""], ["D", "Plugh", ""]]
    organiser.send_table("Read the list", file=upload(as_text(rows)))
    cambridge, options = question_about(organiser, "Cambridge")
    rocket = organiser.page.select_one("select[name^=mode-]")["name"]
    typed = {
        f"pick-{cambridge}": options["Cambridge, Massachusetts, United States"],
        rocket: "airplane",
    }
    organiser.press(
        "Save the answers", typed | {f"other-{question_about(organiser, 'Plugh')[0]}": "Dili"}
    )
    assert organiser.within(".data").count("Cambridge, Massachusetts") == 2
    assert organiser.within(".row-card legend") == "Xyzzy · 1 person"
    organiser.press("Make it 4").follow("Go to the review").press("See the trees").follow("Print")
    assert "could not place one person" in organiser.within(".front")
    assert "Secret" not in json.dumps(Draft.objects.get().answers) + Result.objects.get().stored


def test_a_settled_place_can_be_changed(organiser):
    organiser.send_table("Read the list", pasted="City\tPeople\nParis\t2\n").follow("Paris")
    organiser.press(
        "Save the answers", {f"other-{question_about(organiser, 'Paris')[0]}": "Paris, TX"}
    )
    assert "Paris, Texas" in organiser.within(".data")


def test_the_live_total_of_a_long_list_is_right_and_costs_one_query(
    organiser, django_assert_num_queries
):
    towns = ["Hanoi", "Dili", "Busan", "Thimphu", "Daejeon", "Xyzzy"]
    go_to(organiser.send_table("Read the list", pasted="\n".join(["City", *towns])), "items")
    typed = organiser.values()
    assert "Thimphu" not in typed["answers"]
    with django_assert_num_queries(1):
        live = organiser.client.post("/event/total/items/", typed).text
    assert re.findall(r"[\d.]+\s(?:kg|t)\b", live.replace("\xa0", " ")) == re.findall(
        r"[\d.]+\s(?:kg|t)\b", organiser.within("#running")
    )


def test_typed_journeys_ask_and_keep_their_answers(visitor):
    begin_event(visitor, "journeys").press("Type a journey", host="Portland")
    assert "Several places" in visitor.errors
    visitor.press("Type a journey", host_pick=visitor.page.select_one("[name=host_pick]")["value"])
    visitor.press("Save and review", {"journeys-0-origin": "Bali", "journeys-0-people": "3"})
    bali, options = question_about(visitor, "Bali")
    visitor.press("Save the answers", {f"pick-{bali}": next(iter(options.values()))})
    go_to(visitor, "journeys").press("Save and review", {"journeys-0-people": "4"})
    assert "Denpasar, Indonesia (main city of the region): 4 people" in visitor.text


def test_a_new_site_shows_progress_in_place_of_the_step(visitor, monkeypatch):
    monkeypatch.setattr(storage, "is_ready", lambda: False)
    monkeypatch.setattr(storage, "start", lambda: None)
    assert begin_event(visitor, "journeys").page.select_one("progress")


def test_taking_the_head_count_keeps_the_answers_picked(organiser):
    organiser.send_table("Read the list", pasted="City,People,Remarks\nCambridge,3,late\n")
    name, options = question_about(organiser, "Cambridge")
    organiser.press("Make it 3", {f"pick-{name}": options["Cambridge, United Kingdom"]})
    assert "No question is open" in organiser.text
    assert "Participants: 3 people" in go_to(organiser, "review").text


def test_journeys_edited_in_two_tabs_are_not_doubled(visitor):
    begin_event(visitor, "journeys").press("Type a journey", host="Seoul")
    visitor.press("Type a journey", {"journeys-0-origin": "Tokyo", "journeys-0-people": "7"})
    visitor.press("Save and review", {"journeys-1-origin": "Dili", "journeys-1-people": "2"})
    second, third = copy(go_to(visitor, "journeys")), copy(visitor)
    visitor.press("Save and review", {"journeys-0-people": "9"})
    second.press("Save and review", {"journeys-1-people": "3"})
    assert [row["people"] for row in Draft.objects.get().answers["journeys"]] == [9, 3]
    third.press("Save and review", {"journeys-0-people": "8"})
    assert [row["people"] for row in Draft.objects.get().answers["journeys"]] == [8, 3]
