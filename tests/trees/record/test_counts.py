from datetime import date, timedelta

import pytest
from pytest import approx

from actcalc.i18n.languages import in_each
from actcalc.method.problems import InputError
from actcalc.tables.finding import read_table
from tests.pledges import PLOTS, count, plant
from trees import catalogue
from trees.method.follow_up import expected_kg
from trees.models import PlantingEntry, Pledge, SurvivalCount
from trees.record import plot_table
from trees.record.reading import Record

SHEET = "Species,DBH (cm),Height (m),Status\nTectona grandis,10,8,alive\nTectona grandis,9,7,dead"


def plots_in(text):
    table = read_table(text.encode(), plot_table.LAYOUT)
    return [(plot.checked, plot.alive) for plot in plot_table.read_plots(table)]


def test_four_plots_give_the_worked_example(owner):
    count(plant(owner))
    assert "Alive: about 355 of 500 (71%)" in owner.text
    assert "Rough range: 282 to 428." in owner.text
    assert owner.within(".legend") == "Alive: 355 Dead or missing: 145"
    assert "Still needed to keep the pledge: 145 trees." in owner.text


def test_plots_that_agree_do_not_claim_a_range_of_nothing(owner):
    assert "about 500 of 500" in count(plant(owner), [(10, 10)] * 3).text
    assert "Rough range" not in owner.text


def test_a_full_count_is_exact_and_the_latest_by_date_stands(team):
    count(plant(team), [], way="all", alive="300", date="2025-09-01")
    count(team, date="2025-05-03")
    assert "planted 500 · 300 alive on 1 September 2025" in team.within(".record-panel")
    assert team.text.count("A later count stands") == 1


@pytest.mark.parametrize(
    ("plots", "typed", "message"),
    [
        ([(25, 18), (20, 21)], {}, "Plot 2, Alive: No more can be alive than the 20"),
        ([(9, 20), (30, "")], {}, "Plot 1, Alive: No more can be alive than the 9"),
        ([(400, 1), (101, 1)], {}, "add up to 501 checked, but the number planted is 500"),
        ([(25, "")], {}, "Plot 1, Alive: Type a number"),
        ([], {}, "at least one plot"),
        ([], {"way": "all", "alive": "501"}, "than the 500 that were planted"),
        ([], {"way": "all"}, "Type a number"),
        (PLOTS, {"date": "2024-05-02"}, "before the trees were planted, on 3 May 2024"),
        (PLOTS, {"date": "2199-05-02"}, "Date of the count: This date is in the future"),
    ],
)
def test_an_impossible_count_gets_a_message_at_its_field(team, plots, typed, message):
    assert message in count(plant(team), plots, **typed).errors
    assert not SurvivalCount.objects.exists()


def test_what_is_typed_for_another_way_of_counting_is_ignored(team):
    count(plant(team), [(5, 9)], way="all", alive="0")
    assert "Alive: 0 of 500" in team.text
    assert "about 355" in count(team, alive="many", date="2025-06-01").text


def test_adding_and_removing_plots_keeps_the_rest_and_finds_no_fault_yet(team):
    plant(team).follow("Count these trees")
    team.press("Add a plot", {"plots-0-checked": "9", "plots-1-checked": "25"}).press("Remove")
    assert not team.errors
    team.press("Save the count", {"plots-1-alive": "5", "plots-4-checked": 25, "plots-4-alive": 15})
    assert SurvivalCount.objects.get().sample_plots == [[25, 5], [25, 15]]


def test_the_same_count_twice_is_one_and_another_persons_is_kept(team):
    count(count(count(plant(team))), counted_by="Lan")
    assert [each.counted_by for each in SurvivalCount.objects.all()] == ["", "Lan"]


def test_a_count_entered_again_after_a_wrong_one_stands(team):
    count(count(count(plant(team)), [(10, 1)]))
    assert "about 355 alive" in team.within(".record-panel")


def test_a_count_can_be_corrected_and_removed(owner):
    count(plant(owner)).follow("Correct this count")
    assert "about 410 of 500" in owner.press("Save the count", {"plots-2-alive": "20"}).text
    owner.follow("Correct this count").follow("Remove").press("Delete it")
    assert "Alive Not counted yet" in owner.within(".headline")
    assert PlantingEntry.objects.values_list("alive", "next_count_on").get() == (
        None,
        date(2024, 11, 3),
    )


@pytest.mark.parametrize(
    "text",
    [
        "Plot,Checked,Alive\n1,25,18\n2,20,9\nTotal,45,27",
        "Checked,Alive\n25,18\n20,9",
        "Checked,Alive\n25,18\n20,9\n45,27",
        "Plot,Checked,Alive\n1,25,18\n2,20,9\nAll plots,45,27",
        "Plot,Total (alive + dead),Alive\n1,25,18\n2,20,9",
        "Plot,Alive and dead,Dead\n1,25,7\n2,20,11",
        "Plot,Alive,Dead (not surviving)\n1,18,7\n2,9,11",
        "Талбай,Амьд,Хатсан\n1,18,7\n2,9,11",
        "Ô số,Đã kiểm tra,Đã chết\n1,25,7\n2,20,11",
        "Survival count, May\n\nPlot;Dead;Alive;Alive (%)\nA;7;18;72\nB;11;9;45\nC;;;",
        "Plot no.,Survival rate,Seedlings planted,No. dead\n1,0.72,25,7\n2,0.45,20,11",
        "Plot,Alive,Dead,Missing\n1,18,5,2\n2,9,11,",
        "Plot,Total alive,Total planted,Dead\n1,18,25,5\n2,9,20,11",
        "Ô,Số cây sống,Số cây chết,Tỷ lệ sống\n1,18,7,72\n2,9,11,45",
        "Petak,Ditanam,Hidup\n1,25,18\n2,20,9\nJumlah,45,27",
        "조사구,식재 본수,생존 본수,생존율\n1,25,18,72\n2,20,9,45",
    ],
)
def test_plots_are_read_as_teams_keep_them(text):
    assert plots_in(text) == [(25, 18), (20, 9)]


def test_our_own_headers_are_read_in_every_language():
    """Those of the tally sheet and the workbook."""
    for headers in zip(*map(in_each, ["Plot", "Checked, alive or dead", "Alive"]), strict=True):
        assert plots_in("\t".join(headers) + "\n1\t25\t18") == [(25, 18)], headers


def test_a_plot_that_equals_the_sum_of_the_others_can_be_counted(team):
    assert len(plots_in("Plot,Checked,Alive\n1,10,8\n2,10,8\n3,20,16")) == 3
    count(plant(team), [], way="table", pasted="Plot,Checked,Alive\nA,10,8\nB,10,8\nC,20,16")
    assert "Plots: 2." in team.within(".reading")
    team.press("Save the count", team.choose("Row 4: a total", "Count in"))
    assert len(SurvivalCount.objects.get().sample_plots) == 3


def test_two_visits_in_one_table_are_not_pooled_without_a_word(team):
    pasted = "Plot,Date,Checked,Alive\n1,2024-11-03,25,24\n1,2025-05-03,25,18"
    count(plant(team), [], way="table", pasted=pasted)
    assert "Plot “1” is in several rows" in team.within(".reading")


@pytest.mark.parametrize(
    ("row", "message"),
    [
        ("25,26,", "No more can be alive"),
        ("25,20,6", "add up to more than the 25"),
        ("25,,", "two of these numbers"),
        ("25,18.5,", "not a whole number"),
    ],
)
def test_a_faulty_row_is_named(row, message):
    with pytest.raises(InputError, match=message) as refusal:
        plots_in(f"Checked,Alive,Dead\n10,5,5\n{row}")
    assert refusal.value.problems[0].path[1] == 3


def test_an_upload_shows_its_reading_and_outlives_a_wrong_date(team):
    pasted = "Checked\tAlive\n" + "\n".join(f"{checked}\t{alive}" for checked, alive in PLOTS)
    count(plant(team), [], way="table", pasted=pasted, date="2020-01-01")
    assert "Plots: 4. Checked: 100. Alive: 71." in team.within(".reading")
    assert "before the trees were planted" in team.press("Save the count").errors
    assert "about 355 of 500" in team.press("Save the count", date="2025-05-03").text


def test_without_a_sheet_the_co2_is_the_curves_and_is_called_expected(owner):
    teak = catalogue.nursery("TH").find("tectona-grandis").growth
    planted_on = date(2020, 1, 1)
    # 603 seedlings hold 50 t after ten years.
    kg = expected_kg(teak, 603, planted_on, planted_on + timedelta(3653))
    assert kg == approx(50_000, rel=0.002)
    count(plant(owner), [(10, 5)])
    assert "Expected, not measured" in owner.within("#held")
    assert "overstates" not in owner.text
    assert "overstates" in count(owner, [(10, 4)], date="2025-06-01").within("#held")


def test_a_species_with_its_own_uptake_grows_between_whole_years(db):
    pine = catalogue.nursery("KR").find("pinus-densiflora").growth
    planted_on = date(2020, 1, 1)
    halfway = expected_kg(pine, 1, planted_on, planted_on + timedelta(3835))
    assert halfway == approx((pine.kg_per_seedling(10) + pine.kg_per_seedling(11)) / 2, rel=1e-3)


def test_a_species_with_no_curve_has_no_figure(owner):
    held = plant(owner, other_species="Our village tree").within("#held")
    assert "We have no figure" in held
    assert "Expected" not in held


def test_a_field_sheet_gives_the_mean_of_its_living_trees_times_alive(owner, team):
    count(plant(team)).follow("Attach a field sheet")
    sheet_page = team.url
    assert "No living tree" in team.press("Attach it", pasted=SHEET.replace("alive", "dead")).errors
    team.open(sheet_page).send_table("Attach it", pasted=SHEET)
    figures = catalogue.coefficients()
    density = catalogue.densities().find("Tectona grandis", "", 0).g_per_cm3
    dry_kg = 0.0673 * (density * 10**2 * 8) ** 0.976 * (1 + figures["measured.root_ratio"].value)
    assert Record(Pledge.objects.get()).measured_kg == approx(355 * dry_kg * 0.47 * 44 / 12)
    assert "Expected" not in owner.open(owner.url).within("#held")
    team.open(sheet_page, 403)
    owner.follow("Attach a field sheet").press("Remove the attached sheet")
    assert "Expected" in owner.within("#held")
