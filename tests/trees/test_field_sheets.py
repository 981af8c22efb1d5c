"""Sheets as field teams write them: stems, saplings, counts, and trees that hold nothing."""

import math

import pytest
from pytest import approx

from actcalc.tables import limits
from tests.files import sheets_of, upload
from tests.site import ROOT

PAGE = "/trees/measured-trees/"


def case(name):
    [file] = (ROOT / "tests/cases").glob(f"t-{name}.*")
    return file.read_bytes()


def chave(density, height, *stems):
    return sum(0.0673 * (density * stem**2 * height) ** 0.976 for stem in stems)


def flags(answer):
    return [row["flag"] for row in answer["flagged"]]


@pytest.mark.parametrize(
    ("name", "trees", "estimated", "agb_kg", "flagged"),
    [
        ("count-column", 117, 117, 29208.3, []),
        ("dead-status", 5, 3, 591.2, ["dead", "felled"]),
        ("grouped-bole-height", 3, 3, 591.2, []),
        ("headers-vietnamese", 3, 3, 591.2, []),
        ("height-unread", 3, 3, 591.2, []),
        ("merged-height", 3, 3, 673.6, []),
        ("name-as-species", 3, 3, 591.2, []),
        ("mangroves-unknown", 3, 3, 366.3, []),
        ("palm-and-bamboo", 3, 1, chave(0.601, 12, 20), ["palm_or_bamboo"] * 2),
        ("stem-columns", 3, 3, 1070.1, []),
        ("stems-in-a-cell", 1, 1, chave(0.601, 12, 20, 18, 15), []),
    ],
)
def test_a_known_sheet_gives_its_known_result(send, name, trees, estimated, agb_kg, flagged):
    answer = send(case(name))
    assert (answer["trees"], answer["estimated"], flags(answer)) == (trees, estimated, flagged)
    assert answer["agb_kg"] == approx(agb_kg, abs=0.05)


@pytest.mark.parametrize(
    "headers",
    [
        "Loài cây,Đường kính (mm),Chiều cao (m)",
        "Spesies,Garis pusat (mm),Ketinggian (meter)",
        "ชนิดไม้,เส้นผ่านศูนย์กลาง (มม.),ความสูง (ม.)",
        "Baum,DBH (mm),HGT",
    ],
)
def test_the_regions_headers_and_units_are_read(send, headers):
    answer = send(f"{headers}\nTectona grandis,200,12\n")
    assert answer["agb_kg"] == approx(chave(0.601, 12, 20))


def test_millimetres_with_no_unit_are_a_question(send, visitor):
    assert "which units" in send(case("mm-no-unit"), 422)["detail"][0]["msg"]
    assert (
        "which units" in visitor.open(PAGE).send_table("Work", file=upload(case("mm-no-unit"))).text
    )
    visitor.press("Work", visitor.choose("The unit of column B", "mm"))
    assert "above ground 150 kg" in visitor.within(".facts")
    assert send(case("mm-no-unit"), diameter_unit="mm")["agb_kg"] == approx(152.4, abs=0.05)


def test_a_height_of_1_3_in_every_row_is_no_tree_height_under_any_header(send):
    assert send("DBH,Measuring height\n20,1.3\n25,1.3\n22,1.3\n")["estimated_height"] == 3


@pytest.mark.parametrize(("header", "living", "dead"), [("Alive", "yes", "no"), ("Dead", "", "1")])
def test_a_status_may_be_a_tick(send, header, living, dead):
    answer = send(f"DBH,H,{header}\n20,12,{living}\n25,15,{dead}\n")
    assert [(row["row"], row["flag"]) for row in answer["flagged"]] == [(3, "dead")]


def test_columns_can_be_named(send):
    sheet = "Art,Dicke,Zwei,Höhe\nTectona grandis,20,18,12\n"
    answer = send(sheet, columns='{"diameter": "Dicke", "further_stem": "Zwei", "height": "Höhe"}')
    assert answer["agb_kg"] == approx(chave(0.601, 12, 20, 18))
    assert answer["columns"]["species"] == "Art"


def test_an_unknown_status_can_be_explained(visitor):
    visitor.open(PAGE).press("Work", pasted="DBH,H,Status\n20,12,Alive\n30,15,Tot\n")
    visitor.press("Work", visitor.choose("Tot", "Dead"))
    assert "it is dead" in visitor.within("#findings")


def test_the_point_of_measurement_is_no_tree_height(send):
    assert send(case("pom-height"))["estimated_height"] == 3


def test_a_species_count_leaves_out_rejected_rows(visitor):
    visitor.open(PAGE).send_table("Work it out", file=upload(case("rejected-rows")))
    by_species = sheets_of(visitor.follow("Excel").response.content)["By species"]
    assert by_species[1][:2] == ["Tectona grandis", 1]


def test_a_sheet_with_no_estimate_says_why(visitor, send):
    sheet = "Species,DBH (cm),Status\nOil palm,40,\nC. nucifera,30,\nTeak,x,Dead"
    visitor.open(PAGE).send_table("Work it out", pasted=sheet)
    assert "Held today Not estimated" in visitor.within(".facts")
    assert "kg" not in visitor.within(".facts")
    for told in (visitor.within("#findings"), " ".join(send(sheet)["notes"])):
        assert "palms or bamboos. That concerns 2 rows." in told
        assert "it is dead. That concerns one row." in told


@pytest.mark.parametrize(
    "sheet",
    [
        "DBH1,DBH2,DBH3,H,WD\n20,12,0,15,0.6",
        "DBH 1 (mm),DBH 2,H,WD\n120,200,15,0.6",
        "Stem 1,Stem 2,Stem 3,H,WD\n0,20,12,15,0.6",
        "DBH,Tot_Ht_m,WD\n20; 12,15,0.6",
        f"GBH (cm),GBH2,H,WD\n{20 * math.pi},{12 * math.pi},15,0.6",
        "DBH (cm);H;WD\n12,0 + 20 cm;15;0,6",
    ],
)
def test_stems_are_summed_however_they_are_written(send, sheet):
    answer = send(sheet)
    assert (answer["trees"], answer["agb_kg"]) == (1, approx(chave(0.6, 15, 20, 12)))


def test_a_saved_sheet_keeps_its_stems_saplings_and_dead(visitor):
    sheet = "DBH,D0,H,Status\n18+20,,15,\n,3,2.5,\n30,,15,dead"
    found = visitor.open(PAGE).send_table("Work it out", pasted=sheet).within("#findings")
    for told in ("stems measure 20 + 18 cm.", "Measured at the ground.", "it is dead", "2 / 3"):
        assert told in found


@pytest.mark.parametrize(
    "sheet",
    [
        "DBH,D30,H,WD\n20,24,15,0.6",
        "DBH,DBH 2015,H,WD\n20,18,15,0.6",
        "DBH,DBH1,DBH2,H,WD\n20,16,12,15,0.6",
        "DBH1,DBH2,H,WD\n" + "20,21,15,0.6\n" * 5,
    ],
)
def test_another_reading_of_one_stem_is_not_added(send, sheet):
    answer = send(sheet)
    assert answer["agb_kg"] / answer["trees"] == approx(199.05, abs=0.005)


def test_a_column_headed_stem_is_always_one(send):
    answer = send("DBH,Stem 2,H,WD\n" + "20,20,15,0.6\n" * 5)
    assert answer["agb_kg"] == approx(10 * 199.05, abs=0.05)


@pytest.mark.parametrize(
    ("cell", "flag"),
    [
        ("20+", "unreadable"),
        ("20+x", "unreadable"),
        ("20+-3", "odd_diameter"),
        ("0+0", "odd_diameter"),
    ],
)
def test_a_faulty_stem_rejects_its_tree(send, cell, flag):
    assert flags(send(f"DBH (cm),H (m)\n{cell},15")) == [flag]


def test_further_stems_are_bounded_as_rows_are(send, monkeypatch):
    monkeypatch.setattr(limits, "MAX_TABLE_ROWS", 3)
    assert "further stems" in str(send("DBH (cm)\n9+9+9\n9+9+9", 413))


@pytest.mark.parametrize(
    "sheet",
    [
        "D0,H\n3,2.5",
        "Root collar diameter (mm),Height (cm)\n30,250",
        "Diameter at ground level (cm),H\n3,2.5",
        "근원직경(cm),수고(m)\n3,2.5",
        "Species,DBH (cm),Basal diameter (mm),H\nRhizophora apiculata,0,30,2.5",
    ],
)
def test_a_sapling_measured_at_the_ground(send, sheet):
    answer = send(sheet)
    assert answer["agb_kg"] == approx(0.497, abs=5e-4)
    assert (flags(answer), answer["default_density"]) == ([], 0)


def test_a_sapling_needs_no_height_and_a_thick_one_is_flagged(send):
    answer = send("D0 (cm)\n3\n12")
    assert answer["agb_kg"] == approx(0.03582 * (3**2.663 + 12**2.663))
    assert (flags(answer), answer["estimated_height"]) == (["too_thick"], 0)


def test_saplings_in_unnamed_millimetres_and_centimetres_are_asked_about(send):
    assert "which units" in str(send("RCD,H\n12,45", 422))


@pytest.mark.parametrize(
    ("status", "flagged"),
    [
        ("Standing dead", ["dead"]),
        ("D", ["dead"]),
        ("고사", ["dead"]),
        ("cut (2023)", ["felled"]),
        ("dead top", []),
        ("not dead", []),
        ("to be felled", []),
        ("", []),
    ],
)
def test_a_status_is_read_by_its_words(send, status, flagged):
    assert flags(send(f"DBH,H,Status\n20,15,{status}")) == flagged


def test_unknown_statuses_are_named_and_a_grade_d_is_alive(send):
    answer = send("DBH (cm),H (m),Condition\n20,15,A\n20,15,C\n20,15,D")
    assert answer["estimated"] == 3
    assert "counted as living: C, D." in answer["notes"][0]


@pytest.mark.parametrize(
    ("sheet", "trees"),
    [
        ("Number,DBH\n40,20\n12,20", 2),
        ("DBH,Number\n20,7\n20,8\n20,9", 3),
        ("DBH,Number\n20,T4\n20,T9", 2),
        ("DBH,Number\n" + "".join(f"20,{7 * n}\n" for n in range(1, 11)), 10),
    ],
)
def test_a_tag_headed_number_counts_no_trees(send, sheet, trees):
    answer = send(sheet)
    assert answer["trees"] == trees
    assert "taken for a tag" in answer["notes"][0]


def test_a_count_may_be_saved_with_a_decimal_point(send):
    assert send("DBH,Number\n20,40.0\n20,12.0")["trees"] == 52


@pytest.mark.parametrize(
    ("header", "cell", "flagged"),
    [
        ("Dead", "x", ["dead"]),
        ("고사", "x", []),
        ("Remarks", "dead", ["dead"]),
        ("Remarks", "beside a dead tree", []),
        ("Remarks", "dead top", []),
    ],
)
def test_a_tick_or_a_remark_can_say_that_a_tree_is_dead(send, header, cell, flagged):
    assert flags(send(f"DBH (cm),Height (m),{header}\n20,15,\n30,20,{cell}\n")) == flagged


@pytest.mark.parametrize(
    ("header", "cells"),
    [("TT", (1, 2)), ("Height a.s.l. (m)", (45, 47)), ("Tinggi (mdpl)", (9, 8))],
)
def test_a_rows_number_or_altitude_is_no_height(send, header, cells):
    assert send(f"{header},DBH (cm)\n{cells[0]},20\n{cells[1]},30\n")["estimated_height"] == 2
