import pytest
from pytest import approx

from tests.files import sheets_of
from tests.staff import edit
from trees.models import Coefficient

HEADER = "Species,DBH (cm),Height (m),WD,Status"
# H = 3 √D exactly, so that 25 cm is 15 m.
SAMPLE = [f"X,{d},{3 * d**0.5},0.6," for d in range(12, 42, 2)]


def with_one_missing(send, sample, diameter=25):
    answer = send("\n".join([HEADER, f"Wanted,{diameter},,0.6,", *sample]))
    kg = answer["species"]["Wanted"]["agb_kg"]
    return answer, (kg / 0.0673) ** (1 / 0.976) / 0.6 / diameter**2


def test_diameters_alone_take_the_regional_curve(send):
    answer = send("DBH (cm),WD\n20,0.6")
    assert answer["agb_kg"] == approx(258.1, abs=0.05)
    assert (answer["estimated_height"], answer["estimated_height_rows"]) == (1, [2])
    assert (answer["height_from"], answer["flagged"]) == ("regional", [])


def test_the_page_and_its_spreadsheet_mark_an_estimated_height(visitor):
    visitor.open("/trees/measured-trees/").send_table("Work it out", pasted="DBH,H\n20,\n20,15")
    assert "With estimated heights." in visitor.within(".facts")
    assert "tropics only" in visitor.within("#findings")
    rows = sheets_of(visitor.follow("Excel").response.content)["By tree"]
    assert [row[3:5] for row in rows[1:]] == [
        [19.58, "estimated for Southeast Asia"],
        [15, "your sheet"],
    ]


def test_fifteen_heights_make_a_curve_and_fourteen_do_not(send):
    answer, height = with_one_missing(send, SAMPLE)
    assert (answer["height_from"], height) == ("fitted", approx(15))
    assert "the 15 measured heights" in answer["notes"][0]
    assert with_one_missing(send, SAMPLE[1:])[0]["height_from"] == "regional"


@pytest.mark.parametrize(
    "row", ["X,40,3,0.6,dead", "Cocos nucifera,20,28,0.6,", "X,20,400,0.6,", "X,90,2,0.6,"]
)
def test_a_snag_a_palm_or_a_slip_does_not_bend_the_curve(send, row):
    assert with_one_missing(send, [*SAMPLE, row])[1] == approx(15)


def test_a_sample_that_shows_no_growth_gives_no_wild_height(send):
    assert with_one_missing(send, ["X,20,15,0.6,"] * 15)[0]["height_from"] == "regional"
    falling = ["X,20,16,0.6,", "X,21,9,0.6,"] * 8
    assert with_one_missing(send, falling, 6)[1] == approx(12)


def test_a_tree_thicker_than_the_sample_is_flagged_and_its_height_is_bounded(send):
    answer, height = with_one_missing(send, ["X,20,9,0.6,", "X,20.1,16,0.6,"] * 8, 60)
    assert (answer["flagged"][0]["flag"], height) == ("beyond_heights", approx(130))


def test_a_mangrove_is_given_no_height(send):
    answer = send("Species,DBH (cm)\nAvicennia marina,15")
    assert (answer["estimated_height"], answer["height_from"], answer["notes"]) == (0, None, [])


def test_staff_edit_the_regional_curve(editor, send):
    edit(editor, Coefficient.objects.get(key="measured.height_a"), value="28.561")
    assert send("DBH (cm),WD\n20,0.6")["agb_kg"] == approx(258.1 / 2**0.976, abs=0.05)
