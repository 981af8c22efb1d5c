from math import hypot

import pytest
from pytest import approx

from actcalc.templatetags.components import bar
from tests.files import upload
from tests.staff import edit
from trees.findings.parts import Bars
from trees.models import ForestFactor

PAGE = "/trees/forest-inventory/"
SIZES = ("start_area_ha", "end_area_ha", "start_stock_m3", "end_stock_m3")
KOREA = [
    {
        "forest_type": "coniferous",
        **dict(zip(SIZES, (3513.5e3, 3192e3, 460.5e6, 530.1e6), strict=True)),
    },
    {
        "forest_type": "deciduous",
        **dict(zip(SIZES, (2651.5e3, 2882e3, 339.5e6, 392.3e6), strict=True)),
    },
]
GROWING = dict(zip(SIZES, (10, 10, 1000, 2000), strict=True))


def request(approach, *stands, **more):
    return {"approach": approach, "start_year": 2010, "end_year": 2015, "stands": stands} | more


def test_korea_by_the_ipccs_defaults(api):
    answer = api("forest-inventory", request("ipcc", *KOREA))
    assert answer["removal_t_co2_per_year"] == approx(41_266e3, abs=500)
    assert answer["uncertainty_pct"] == approx(35.4, abs=0.05)
    assert answer["pools"]["soil"] is None


def test_korea_by_forest_type(api):
    answer = api("forest-inventory", request("forest_type", *KOREA))
    assert answer["removal_t_co2_per_year"] == approx(47_099e3, abs=500)
    change = {
        name: 100 * (p["end_t_c"] / p["start_t_c"] - 1) for name, p in answer["pools"].items() if p
    }
    assert (change["litter"], change["soil"]) == approx((-3.66, 0.13), abs=0.005)
    assert "deadwood" not in change


@pytest.mark.parametrize(
    ("stand", "t_per_m3"),
    [
        ({"species": "Quercus variabilis"}, 0.72 * 1.34 * 1.32),
        ({"species": "굴참나무"}, 0.72 * 1.34 * 1.32),
        ({"species": "Abies koreana"}, 0.46 * 1.43 * 1.27),
        ({"forest_type": "mixed"}, (0.46 * 1.43 * 1.27 + 0.68 * 1.51 * 1.36) / 2),
    ],
)
def test_a_stand_gets_its_species_row_or_else_the_general_one(api, stand, t_per_m3):
    answer = api("forest-inventory", request("species", stand | GROWING))
    assert answer["removal_t_co2_per_year"] == approx(1000 * t_per_m3 * 0.5 / 5 * 44 / 12)


def test_stands_that_share_a_factor_share_its_error(api):
    oak = {"species": "Quercus variabilis"} | GROWING
    expected = hypot(1.658, 4.173, 14.554 * 0.32 / 1.32, 0.05 * hypot(1, 2))
    assert api("forest-inventory", request("species", oak, oak))["uncertainty_pct"] == approx(
        expected
    )


def test_areas_follow_from_plot_counts(api):
    stocks = {"start_stock_m3": 10, "end_stock_m3": 10}
    stands = [
        {"forest_type": "coniferous", "start_plots": 3, "end_plots": 1} | stocks,
        {"forest_type": "deciduous", "start_plots": 1, "end_plots": 1} | stocks,
    ]
    answer = api(
        "forest-inventory", request("forest_type", *stands, start_total_ha=100, end_total_ha=100)
    )
    assert answer["pools"]["litter"]["start_t_c"] == approx(75 * 11.25 + 25 * 6.63)


@pytest.mark.parametrize(
    ("body", "field"),
    [
        (request("ipcc", *KOREA, end_year=2009), "end_year"),
        (request("ipcc", GROWING), "stands.0.species"),
        (request("species", GROWING | {"species": "Pinnus"}), "stands.0.species"),
        (request("species", GROWING | {"species": "Pinus densiflora"}), "stands.0.species"),
        (request("ipcc", KOREA[0] | {"end_area_ha": 3192}), "stands.0.end_stock_m3"),
        (request("forest_type", *KOREA, country="TH"), "country"),
    ],
)
def test_what_cannot_be_worked_out_is_refused(api, body, field):
    assert [fault["field"] for fault in api("forest-inventory", body, 422)["detail"]] == [field]


def test_the_page_opens_on_korea_beside_the_paper(visitor):
    assert "42,067,000 48,817,000 60,648,000" in visitor.open(PAGE).text
    assert "Deadwood 2010, t C not estimated" in visitor.text
    assert "The paper:" not in visitor.press("Work it out", end_year="2020").text
    assert "20,63" in visitor.open(visitor.page.select_one("#link")["value"]).text


def test_a_message_reaches_its_field_or_row(visitor):
    assert "later than the first" in visitor.open(PAGE).press(
        "Work it out", end_year="2009"
    ).within("#id_end_year_error")
    visitor.open(PAGE).press("Add a stand").press("Work it out", {"stands-2-species": "Oak"})
    assert "Stand 3, Growing stock" in visitor.errors
    table = "Species,Start stock,End stock,Start area,End area\nPinus rigida,1,2,1,1\nEnt,1,2,1,1\n"
    assert (
        "Row 3, Species: We cannot tell"
        in visitor.open(PAGE).send_table("Work it out", pasted=table).errors
    )


def test_a_table_in_thousands_and_millions_gives_the_example(visitor):
    table = "Type;Start area (1,000 ha);End area (1000 ha);"
    table += "Start stock (million m³);End stock (million m³)\n"
    table += "Conifer;3513,5;3192;460,5;530,1\n활엽수림;2651,5;2882;339,5;392,3\n"
    assert "41.3 Mt" in visitor.open(PAGE).send_table("Work it out", file=upload(table)).within(
        ".facts"
    )


def test_the_template_goes_through_and_a_long_table_is_kept(visitor):
    header, *rows = visitor.open(PAGE).follow("CSV").response.text.splitlines()
    visitor.open(PAGE).send_table("Work it out", file=upload("\n".join([header, *rows * 30])))
    assert "60 stands are kept" in visitor.press("Work it out", end_year="2020").text


def test_deadwood_counts_once_staff_enter_it(editor, api):
    for row in ForestFactor.objects.filter(country="KR", is_general=True):
        edit(editor, row, deadwood="2", deadwood_pct="30")
    deadwood = api("forest-inventory", request("forest_type", *KOREA))["pools"]["deadwood"]
    assert deadwood["start_t_c"] == approx(2 * 6165e3)


@pytest.mark.parametrize(
    ("unit", "shown"),
    [("'000 m3", "31,000"), ("10³ m³", "31,000"), ("m3/ha", "do not know the unit")],
)
def test_a_unit_is_converted_or_refused(visitor, unit, shown):
    header = f"Type\tStart stock ({unit})\tEnd stock ({unit})\tStart area\tEnd area"
    table = f"{header}\nmixed\t30\t31\t500\t500\n"
    assert shown in visitor.open(PAGE).send_table("Work it out", pasted=table).text


def test_a_loss_is_a_red_bar_to_the_left_and_is_called_a_loss(visitor):
    assert "lost" not in visitor.open(PAGE).within(".bars")
    visitor.press("Work it out", {"stands-0-end_stock_m3": "1000"})
    assert visitor.within(".bars").count("lost") == 3
    assert {rect["fill"] for rect in visitor.page.select(".bar rect")} == {"#a82a1c"}


def test_gains_and_losses_start_from_one_axis():
    chart = Bars("", [("", 30, ""), ("", -10, "")])
    gain, loss = (bar(length, chart.zero) for _label, length, _text in chart.rows)
    assert 'x="25.0%" width="75.0%"' in gain
    assert 'x="0.0%" width="25.0%"' in loss
