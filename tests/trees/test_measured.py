import math

import pytest
from pytest import approx

from tests.files import as_xlsx, sheets_of, upload
from trees import catalogue

PAGE = "/trees/measured-trees/"


@pytest.mark.parametrize(
    "sheet",
    [
        "species,dbh_cm,DBH class,Height (m) in 2024,wood_density_g_cm3\nX,20,3,15,0.6\n",
        "TREE,SIZE_Class,survey_dbh.2015,DBH,H,WD,\n7,<15,19,20,15,0.6,\n",
        "Diameter at 1.3 m (mm);Height [cm];Wood density (kg/m³)\n200;1500;600\n",
        f"Girth (in),Height (ft),WD\n{20 * math.pi / 2.54},{15 / 0.3048},0.6\n",
        "Crown diameter,DBH,Height,WD\n(m),(mm),(m),\n4,200,15,0.6\n",
        "수종,흉고직경(cm),수고(m),목재밀도\n소나무,20 cm,15m,0.6\n".encode("cp949"),
        as_xlsx([["Plot 1"], ["DBH", "H", "WD"], [20, 15, 0.6], ["Mean", 15, 0.6]]),
    ],
    ids=["plain", "field team", "millimetres", "girth", "units row", "Korean", "workbook"],
)
def test_chave_in_any_units(send, sheet):
    answer = send(sheet)
    assert (answer["trees"], answer["agb_kg"]) == (1, approx(199.05, abs=0.005))
    assert answer["co2_kg"] == approx(199.05 * 1.26 * 0.47 * 44 / 12, rel=1e-4)


def test_a_mangrove_needs_no_height(send):
    answer = send("Species,DBH (cm)\nRhizophora sp.,15\n")
    assert (answer["agb_kg"], answer["roots_kg"]) == approx((170.76, 71.68), abs=0.005)


def test_no_row_is_ever_dropped(send):
    rows = ["Oak,20,15", "Oak,3,3", "Oak,20,400", "Oak,20,", "Oak,,9", "Oak,dead,9", "Oak,-2,9"]
    answer = send("\n".join(["Species,DBH (cm),Height (m)", *rows]))
    assert (answer["trees"], answer["estimated"]) == (7, 3)
    assert {row["row"]: row["flag"] for row in answer["flagged"]} == {
        3: "too_thin",
        4: "odd_height",
        6: "no_diameter",
        7: "unreadable",
        8: "odd_diameter",
    }


def test_units_are_assumed_aloud_and_asked_for_where_implausible(send, visitor):
    assert "read in cm" in send("DBH,H\n20,15\n")["notes"][0]
    sheet = "DBH,H,WD\n200,15,0.6\n"
    assert "which units" in send(sheet, 422)["detail"][0]["msg"]
    assert send(sheet, diameter_unit="mm")["agb_kg"] == approx(199.05, abs=0.005)
    assert "which units" in visitor.open(PAGE).send_table("Work it out", file=upload(sheet)).text
    visitor.press("Work it out", visitor.choose("The unit of column A", "mm"))
    assert "above ground 200 kg" in visitor.within(".facts")


def test_the_example_goes_through_and_its_link_and_export_reopen_it(visitor):
    example = visitor.open(PAGE).within(".facts")
    visitor.send_table("Work it out")
    assert visitor.open(visitor.page.select_one("#link")["value"]).within(".facts") == example
    assert sheets_of(visitor.follow("Excel").response.content)["By tree"][5][7] == "species"


def test_a_species_with_no_estimate_is_not_shown_as_zero(visitor):
    sheet = "Species,DBH (cm),Height (m)\nTectona grandis,25,18\nPinus densiflora,,20"
    visitor.open("/trees/measured-trees/").send_table("Work it out", pasted=sheet)
    assert "Tectona" in visitor.within(".bars")
    assert "Pinus" not in visitor.within(".bars")
    assert "Pinus densiflora" in visitor.within(".data")


@pytest.mark.parametrize(
    ("korean", "scientific"), [("소나무", "Pinus densiflora"), ("신갈나무", "Quercus mongolica")]
)
def test_a_korean_name_finds_the_same_wood(db, korean, scientific):
    find = catalogue.densities().find
    assert find(korean, "", 0) == find(scientific, "", 0)
    assert find(korean, "", 0).g_per_cm3 > 0


@pytest.mark.parametrize(
    "word", ["합 계", "평 균", "최대", "Avg", "Average DBH", "Max", "SD", "Среднее"]
)
def test_a_summary_row_is_no_tree(send, word):
    assert send(f"Species,DBH,H,WD\nX,20,15,0.6\n{word},20,15,0.6\n")["trees"] == 1


def test_a_surveyor_called_max_loses_no_tree(send):
    assert send("Surveyor,Species,DBH,H\nMax,Quercus,20,15\n")["trees"] == 1


@pytest.mark.parametrize(
    "sheet",
    [
        f"DBH (girth cm),H,WD\n{20 * math.pi},15,0.6\n",
        "Basal diameter,DBH,Merchantable height (m),TH (m),WD\n30,20,8,15,0.6\n",
        f"No,DBH,H,WD\nNo,(inch),(ft),WD\n1,{20 / 2.54},{15 / 0.3048},0.6\n",
    ],
    ids=["girth", "other parts", "merged header"],
)
def test_the_right_measurement_is_taken(send, sheet):
    assert send(sheet)["agb_kg"] == approx(199.05, abs=0.005)


@pytest.mark.parametrize("header", ["Stump diameter (cm)", "Diameter (from girth)"])
def test_a_doubtful_diameter_is_asked_about(send, header):
    assert "which column" in str(send(f"{header},H\n20,15\n", 422))
