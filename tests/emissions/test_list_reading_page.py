"""The page that shows how a list was read, driven without JavaScript."""

import re
from datetime import timedelta

import pytest
from django.utils import timezone

from actcalc.models import HeldUpload
from actcalc.operations import housekeeping
from tests.emissions.test_known_lists import case
from tests.examples import go_to
from tests.files import as_xlsx, upload

pytestmark = pytest.mark.usefixtures("place_index", "db")
READ = "Read the list"


def test_a_right_guess_costs_one_press_and_the_copy_then_goes(organiser):
    organiser.press(READ, file=upload("Name,City,People\nKim,Hanoi,2\nLee,Dili,3\n"))
    assert organiser.within(".reading .notice") == "5 people come."
    assert "Error" not in organiser.within("title")
    assert organiser.within(".reading tbody") == "Hanoi 2 Kim Dili 3 Lee"
    assert HeldUpload.objects.count() == 1
    assert "5 people travel" in organiser.press(READ).text
    assert not HeldUpload.objects.exists()


def test_a_corrected_column_is_shown_again_before_it_counts(organiser):
    organiser.press(READ, pasted="City,Lao,Foreign\nHanoi,4,1\nDili,2,3\n")
    assert "unless “Lao” is the number of people" in organiser.text
    both = [organiser.choose(f"What column {letter}", "People") for letter in "BC"]
    assert "10 people come." in organiser.press(READ, both[0] | both[1]).text
    assert "10 people travel" in organiser.press(READ).text


def test_a_needed_column_is_insisted_on_and_a_role_is_given_once(organiser):
    organiser.press(READ, pasted="A,B\nXyzzy,Plugh\n")
    assert "Choose a column" in organiser.press(READ).text
    assert "More than one" in organiser.press(READ, {"role-0": "city", "role-1": "city"}).text


def test_an_unknown_word_is_one_question_and_must_be_answered(organiser):
    rows = "Hanoi,Confirmed\nParis,Storniert\nLima,Storniert\nDili,Confirmed\nOslo,Zugesagt\n"
    organiser.press(READ, pasted=f"City,Status\n{rows}")
    organiser.press(READ, organiser.choose("Storniert", "Does not come"))
    assert "Say what each word means" in organiser.errors
    assert "3 people travel" in organiser.press(READ, organiser.choose("Zugesagt", "Comes")).text


def test_a_known_word_can_be_given_another_meaning(organiser):
    organiser.press(READ, pasted="City,Mode\nBusan,bus\nDaegu,Zug\n")
    organiser.press(READ, organiser.choose("bus", "Taxi") | organiser.choose("Zug", "Train"))
    assert "No question is open" in organiser.text
    assert re.findall("Taxi|Train", organiser.within(".data")) == ["Taxi", "Train"]


@pytest.mark.parametrize(
    ("content", "label", "as_guessed", "counted_in"),
    [
        (case("hidden-rows"), "Row 3: hidden", 2, 3),
        (case("duplicate-id"), "Row 3: a repeated", 2, 3),
        ("City,People\nHanoi,2\nDili,3\nTotal,5\n", "Row 4: a total", 5, 10),
        ("City,People\nHanoi,2\nDili,3\n,5\n", "Row 4: a total", 5, 10),
    ],
    ids=["hidden", "repeated", "total", "bare sum"],
)
def test_a_row_left_out_is_named_and_can_be_counted(
    organiser, content, label, as_guessed, counted_in
):
    assert f"{as_guessed} people come." in organiser.press(READ, file=upload(content)).text
    organiser.press(READ, organiser.choose(label, "Count"))
    assert f"{counted_in} people travel" in organiser.text


@pytest.mark.parametrize(("answer", "people"), [("Leave out", 6), ("Count", 7)])
def test_an_error_cell_waits_for_an_answer(organiser, answer, people):
    organiser.press(READ, file=upload(case("error-cell")))
    assert "Row 3, People" in organiser.press(READ).errors
    organiser.press(READ, organiser.choose("Row 3: a spreadsheet’s error", answer))
    assert f"{people} people travel" in organiser.text


def test_another_sheet_and_header_are_guessed_anew(organiser):
    second = [["City"], ["People", "Town"], [7, "Dili"]]
    organiser.press(READ, file=upload(as_xlsx([["City"], ["Hanoi"]], second)))
    assert "1 person comes." in organiser.text
    assert "7 people come." in organiser.press(READ, organiser.choose("Sheet", "Sheet2")).text


def test_a_choice_that_leaves_nothing_keeps_the_file(organiser):
    organiser.press(READ, file=upload("City\nTown\n"))
    assert "no rows" in organiser.press(READ, organiser.choose("Header", "Row 2")).errors
    assert HeldUpload.objects.count() == 1


def test_a_first_row_can_be_made_data(organiser):
    organiser.press(READ, pasted="Xyzzy\nHanoi\nBangkok\n")
    assert "3 people come." in organiser.press(READ, organiser.choose("Header", "None")).text


def test_a_file_can_be_read_in_other_letters(organiser):
    organiser.press(READ, file=upload("City\nDili\nZürich\n".encode("cp1252")))
    organiser.press(READ, organiser.choose("Letters", "Cyrillic"))
    assert organiser.within(".reading tbody") == "Dili Zьrich"


def test_letters_that_cannot_be_told_are_asked_for(organiser):
    organiser.press(READ, file=upload("City\n東京都\n大阪府\n".encode("shift-jis")))
    assert "letters are encoded" in organiser.within(".reading .caution")
    assert organiser.choose("Letters", "Thai") == {"encoding": "cp874"}


def test_a_distance_can_be_given_another_unit(organiser):
    organiser.press(READ, pasted="Distance\n1000\n")
    organiser.press(READ, organiser.choose("The unit of column A", "miles, there"))
    assert "805 km" in organiser.within(".data")


def test_a_program_may_post_each_roles_position(organiser):
    organiser.press(READ, file=upload("Xyzzy,2\nXyzzy,2\nDili,3\n"))
    sent = {name: organiser.values()[name] for name in ("held", "csrfmiddlewaretoken")}
    organiser.client.post(
        organiser.url, sent | {"column-city": 0, "column-people": 1, "headless": "on"}
    )
    assert "7 people" in go_to(organiser, "places").text


def test_a_held_copy_expires_within_the_hour(organiser):
    organiser.press(READ, file=upload("City\nHanoi\n"))
    HeldUpload.objects.update(created=timezone.now() - timedelta(minutes=51))
    assert housekeeping.sweep() == 1
    assert "Send it again" in organiser.press(READ).errors


def test_bad_cells_lose_neither_the_old_list_nor_what_was_pasted(organiser):
    go_to(organiser.send_table(READ, pasted="City\nHanoi\n"), "upload")
    assert "Row 2, People" in organiser.send_table(READ, pasted="City,People\nDili,x\n").errors
    mended = organiser.values()["pasted"].replace("x", "4")
    assert "4 people come." in organiser.press(READ, pasted=mended).text
    assert HeldUpload.objects.count() == 1
    assert "Hanoi" in go_to(organiser, "places").text
