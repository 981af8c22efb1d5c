import contextlib
import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from actcalc.i18n import formatting
from actcalc.method.numbers import read_number
from actcalc.method.problems import InputError


@pytest.mark.parametrize(
    ("typed", "value"),
    [
        ("0,5", 0.5),
        ("0,500", 0.5),
        (",5", 0.5),
        ("12.", 12),
        ("1 500", 1500),
        ("1\u202f500,25", 1500.25),
        ("1'500", 1500),
        ("1,500.5", 1500.5),
        ("1.500,5", 1500.5),
        ("1.500.000", 1_500_000),
        ("1,00,000", 100_000),
        ("1234,567", 1234.567),
        ("๑๒๐", 120),
        ("១២០", 120),
        ("၁၂၀.၅", 120.5),
        ("１，５００．５", 1500.5),
        ("\u200e 7 ", 7),
        ("−3", -3),
        ("1.5e-3", 0.0015),
    ],
)
def test_a_number_is_read_as_it_was_meant(typed, value):
    assert read_number(typed) == read_number(typed, ",") == read_number(typed, None) == value


def test_three_digits_after_a_mark_follow_the_language():
    assert (read_number("1,500", "."), read_number("1.500", ".")) == (1500, 1.5)
    assert (read_number("1,500", ","), read_number("1.500", ",")) == (1.5, 1500)


def test_with_no_language_they_are_a_question():
    with pytest.raises(InputError, match=r"1500 or 1\.5"):
        read_number("1,500", None)


def test_a_count_of_1_point_000_is_a_question_and_not_one():
    with pytest.raises(InputError, match="1000 or 1"):
        read_number("1.000", ".", whole=True)


@pytest.mark.parametrize(
    "typed", ["nan", "inf", "1e999", "12 kg", "1,2,3", "1 5", "10²", "1_000", "1.5.", "-", "9" * 99]
)
def test_what_is_no_number_is_refused(typed):
    with pytest.raises(InputError, match="not a number"):
        read_number(typed)


@given(st.text() | st.text("0123456789.,' e-"))
def test_any_text_gives_a_finite_number_or_a_message(typed):
    with contextlib.suppress(InputError):
        assert math.isfinite(read_number(typed))


@given(st.floats(1e-9, 1e12))
def test_a_number_put_in_a_field_reads_back_the_same(value):
    assert read_number(formatting.as_typed(value)) == value


@pytest.mark.parametrize(
    ("kg", "spoken"),
    [(4217, "4.2 t"), (383, "380 kg"), (997, "1.0 t"), (0.42, "0.42 kg"), (2_500_400, "2,500 t")],
)
def test_masses_are_rounded_as_people_speak(kg, spoken):
    assert formatting.mass(kg).replace("\xa0", " ") == spoken
