"""Small lists that were once misread, with results worked out apart from the code."""

import pytest
from pytest import approx

from tests.site import ROOT

pytestmark = [pytest.mark.once, pytest.mark.usefixtures("place_index", "db")]


def case(name):
    [file] = (ROOT / "tests/cases").glob(f"j-{name}.*")
    return file.read_bytes()


@pytest.mark.parametrize(
    ("name", "host", "people", "km", "kg", "told"),
    [
        ("airport-codes", "Seoul, KR", 5, 60304, 6062, ""),
        ("attendance-no", "Seoul, KR", 2, 12928, 1300, "Rows 3, 5 were left out: not coming"),
        ("cancelled", "Seoul, KR", 2, 12928, 1300, "Rows 3, 5 were left out: not coming"),
        ("duplicate-id", "Seoul, KR", 2, 12928, 1300, "Row 3 was left out: a repeated"),
        ("gbk", "Seoul, KR", 3, 8202, 825, ""),
        ("mac-roman", "Seoul, KR", 4, 60879, 6120, ""),
        ("windows-1258", "Seoul, KR", 4, 25001, 2513, ""),
        ("grouped-header", "Seoul, KR", 16, 96090, 9659, "Participants: Female"),
        ("headers-indonesian", "Seoul, KR", 12, 124618, 12527, "not read: No."),
        ("headers-vietnamese", "Seoul, KR", 12, 70909, 7128, "not read: STT."),
        ("headless-twin-rows", "Seoul, KR", 5, 29136, 29136 * 0.100524, "no header"),
        ("hidden-rows", "Seoul, KR", 2, 12928, 1300, "Rows 3, 5 were left out: hidden"),
        ("men-women", "Seoul, KR", 16, 96090, 9659, "added up"),
        ("merged-distance", "Seoul, KR", 3, 31800, 3197, ""),
        ("mode-question-header", "Hanoi, VN", 3, 2815, 23, "judging by its cells"),
        ("mode-words", "Jakarta, ID", 6, 2476, 196, ""),
        ("online-ticket", "Seoul, KR", 4, 12928, 1300, ""),
        ("registration-state", "Seoul, KR", 3, 18170, 1826, ""),
        ("semicolon-in-cells", "Seoul, KR", 3, 13588, 1305, ""),
        ("wrong-column-from", "Seoul, KR", 3, 13588, 1323, "not read: Nights away"),
    ],
)
def test_a_known_list_gives_its_known_result(send_list, name, host, people, km, kg, told):
    totals = send_list(case(name), host=host)
    assert (totals["people"], totals["unresolved"]) == (people, [])
    assert (totals["passenger_km"], totals["total_kg"]) == approx((km, kg), abs=1)
    assert told in " ".join(totals["notes"])


def test_a_stray_semicolon_does_not_move_the_header(send_list):
    totals = send_list(case("stray-semicolon"))
    assert (totals["people"], totals["columns"]) == (4, {"city": "Asal"})


@pytest.mark.parametrize("content", [case("error-cell"), "City,People\nHanoi,4\nDili,#N/A\n"])
def test_an_error_cell_is_a_question(send_list, content):
    [fault] = send_list(content, 422)["detail"]
    assert (fault["field"], fault["row"]) == ("People", 3)
    assert "error #" in fault["msg"]
