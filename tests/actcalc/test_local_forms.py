"""Numbers, dates and names as each language writes them. These come from CLDR, not catalogues."""

from datetime import date

import pytest
from django import forms
from django.utils import translation

from actcalc.forms.fields import DayField, NumberField
from actcalc.i18n import formatting
from actcalc.i18n.sorting import alphabetical
from actcalc.output.line_breaks import with_breaks
from tests.examples import begin_year
from tests.visitor import Visitor

QUESTION = None


@pytest.mark.parametrize(
    ("languages", "shown"),
    [
        ("vi id lo", "1.234.567,5"),
        ("ru", "1\xa0234\xa0567,5"),
        ("ms th km my mn", "1,234,567.5"),
    ],
)
def test_a_number_is_read_back_as_it_is_shown(languages, shown):
    for language in languages.split():
        with translation.override(language):
            assert formatting.number(1234567.5, 9) == shown
            assert NumberField().clean(shown) == 1234567.5
            assert NumberField().clean(formatting.number(1500)) == 1500
            assert NumberField().clean(formatting.as_typed(1.234)) == 1.234


@pytest.mark.parametrize(
    ("language", "typed", "value"),
    [
        ("th", "๑,๕๐๐", 1500),
        ("km", "១២,៥", 12.5),
        ("lo", "໑.໕໐໐", 1500),
        ("my", "၁၂.၅", 12.5),
        ("my", "၁\N{MYANMAR LETTER WA}\N{MYANMAR LETTER WA}", 100),
        ("ru", "1,500", 1.5),
        ("ru", "1.500", QUESTION),
        ("lo", "1,500", QUESTION),
        ("km", "1.500", QUESTION),
    ],
)
def test_a_typed_number(language, typed, value):
    with translation.override(language):
        if value is QUESTION:
            with pytest.raises(
                forms.ValidationError, match=rf"1500.*1[{formatting.decimal_mark()}]5"
            ):
                NumberField().clean(typed)
        else:
            assert NumberField().clean(typed) == value


def test_a_number_typed_before_a_switch_is_not_read_the_other_way_after_it(db, settings):
    settings.LANGUAGES = list((dict(settings.LANGUAGES) | {"ru": "Русский"}).items())
    visitor = begin_year(Visitor(accept_language="ru-RU").open("/?lang=en"), "transport")
    visitor.press("Petrol car")
    [amount] = [name for name in visitor.values() if name.endswith("amount")]
    assert "mean 1500 or 1.5?" in visitor.press("Continue", {amount: "1,500"}).errors


@pytest.mark.parametrize(
    ("language", "shown"),
    [
        ("th", "3–5 พฤษภาคม ค.ศ. 2027"),
        ("lo", "3–5 ພຶດສະພາ ຄ.ສ. 2027"),
        ("vi", "3–5 tháng 5, 2027"),
        ("ru", "3–5 мая 2027\u202fг."),
        ("mn", "2027\u202fоны тавдугаар сарын 3–5"),
        ("my", "2027 မေ 3–5"),
    ],
)
def test_a_range_of_dates_names_its_era_where_two_are_in_use(language, shown):
    with translation.override(language):
        assert formatting.days(date(2027, 5, 3), date(2027, 5, 5)).split() == shown.split()


@pytest.mark.parametrize(("typed", "year"), [("2570-05-03", 2027), ("๒๙/๐๒/๒๕๖๗", 2024)])
def test_a_buddhist_year_is_explained(typed, year):
    with pytest.raises(forms.ValidationError, match=f"Buddhist-era year.*: {year}"):
        DayField().clean(typed)
    assert DayField().clean("២០២៧-០៥-០៣") == date(2027, 5, 3)


@pytest.mark.parametrize(
    ("language", "names"),
    [
        ("en", "Åland Albania Côte Czechia"),
        ("vi", "Áo Argentina Ấn Dominica Đức Ecuador Ý"),
        ("mn", "Оман Өмнөд Перу Унгар Фижи"),
        ("th", "กัมพูชา เกาหลีใต้ จีน ไทย ลาว เวียดนาม"),
    ],
)
def test_names_sort_as_in_a_dictionary(language, names):
    with translation.override(language):
        assert sorted(set(names.split()), key=alphabetical) == names.split()


@pytest.mark.parametrize("words", ["ខ្ញុំ|ចង់|ដាំ|ដើមឈើ", "ຂ້ອຍ|ຢາກ|ປູກ|ຕົ້ນໄມ້", "သစ်ပင်|စိုက်"])
def test_a_pdf_may_break_a_line_between_words(words):
    assert with_breaks(f"12 {words.replace('|', '')}.") == f"12 {words}.".replace("|", "\u200b")
