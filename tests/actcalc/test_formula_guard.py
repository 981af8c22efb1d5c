import csv
import io

import pytest
from hypothesis import example, given
from hypothesis import strategies as st

from actcalc.output.exports import Export, as_csv
from actcalc.tables.columns import Column, Layout
from actcalc.tables.finding import read_table

LAYOUT = Layout([Column("city", "City", ""), Column("note", "Note", "")], needs=[("city",)])
TEXTS = st.text("=+-@＝;,\t\r\n '\"a1", max_size=12)


def exported(text):
    return as_csv(Export("List", ["City", "Note"], [["Dili", text]]))


@pytest.mark.parametrize("delimiter", ",;\t")
@given(text=TEXTS)
@example(text="Forum;=1+1")
@example(text='Forum;"=1+1"')
@example(text="Forum\t@cmd")
@example(text="Forum\n-1+1")
def test_no_cell_is_a_formula_wherever_a_spreadsheet_splits_the_row(delimiter, text):
    rows = csv.reader(io.StringIO(exported(text), newline=""), delimiter=delimiter)
    assert not [
        cell for row in rows for cell in row if cell.lstrip(" ").startswith(tuple("=+-@＝"))
    ]


@given(TEXTS)
@example("a;'=1")
@example("＝1")
@example("\t=1")
def test_an_export_reads_back_as_it_was(text):
    [row] = read_table(exported(text).encode(), LAYOUT)
    assert row.raw("note") == text.strip()


def test_ordinary_text_is_left_alone():
    assert exported("'t Zand; CO2-e = 5").endswith("Dili,'t Zand; CO2-e = 5\r\n")
