import pytest
from pytest import approx

from actcalc.method.problems import InputError
from actcalc.tables.finding import read_table
from tests.files import as_xlsx, upload
from trees.uploads.stand_table import LAYOUT, NUMBERS, read_stands

HEADER = "Type;Start stock;End stock;Start area;End area\n"
CHOSEN = {name: at for at, name in enumerate(["forest_type", *NUMBERS[:4]])}


def stand_in(top):
    [stand] = read_stands(read_table(f"{top}mixed;4;5;3;3\n".encode(), LAYOUT, CHOSEN)).values()
    return stand


@pytest.mark.parametrize(
    ("top", "m3", "ha"),
    [
        (HEADER, 4, 3),
        ("forest_type;start_stock_m3;end_stock_m3;start_area_ha;end_area_ha\n", 4, 3),
        (f"{HEADER};m3;m3;km2;km2\n", 4, 300),
        (f"{HEADER};1000 m³;1000 m³;ha;ha\n", 4000, 3),
        (
            "Type;Start stock million m3;End stock million m3;Area 2010 1000 ha;Area 1,000 ha\n",
            4e6,
            3000,
        ),
        (f"(단위: 천㎥, 천ha)\n{HEADER}", 4000, 3000),
        (f"Units: ha, 1,000 m3, m3/ha\n{HEADER}", 4000, 3),
        (f"Community forest of 2,000 ha\n{HEADER}", 4, 3),
        (f"Sampling unit: 500 m2 plots\n{HEADER}", 4, 3),
        (HEADER.replace("stock", "stock m3 per stand"), 4, 3),
        (f"A forest of 1000 ha\n{HEADER}", 4, 3),
    ],
)
def test_a_unit_counts_wherever_it_is_written(top, m3, ha):
    stand = stand_in(top)
    assert (stand.start_stock_m3, stand.start_area_ha) == approx((m3, ha))


@pytest.mark.parametrize(
    "top",
    [
        HEADER.replace("stock", "stock m3/ha"),
        HEADER.replace("stock", "stock per ha"),
        HEADER.replace("stock", "stock billion m3"),
        f"Unit: m3/ha\n{HEADER}",
    ],
)
def test_a_unit_that_cannot_be_converted_is_refused(top):
    with pytest.raises(InputError) as refusal:
        stand_in(top)
    assert "do not know the unit" in refusal.value.problems[0].message


def test_the_headers_years_are_taken_and_an_unread_sheet_is_named(visitor):
    rows = [
        ["Type", "Start stock (2000)", "End stock (2020)", "Start area", "End area"],
        ["mixed", 900, 1000, 8, 8],
    ]
    visitor.open("/trees/forest-inventory/").press("Work it out", file=upload(as_xlsx(rows, rows)))
    assert "Only the sheet" in visitor.text
    visitor.press("Work it out")
    assert (visitor.values()["start_year"], visitor.values()["end_year"]) == ("2000", "2020")
    assert "The years 2000 and 2020" in visitor.text
