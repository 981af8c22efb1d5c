"""Every country's usual, formal and local names, wherever a country can be typed."""

import gettext
from collections import defaultdict

import pycountry
import pytest
from babel import Locale, localedata
from babel.languages import get_official_languages
from django import forms

from actcalc.forms.base import Form
from actcalc.method.text import plain
from actcalc.reference import countries
from emissions.forms.places import settle_place
from emissions.places import index
from emissions.places.locating import locate_host
from emissions.places.resolve import resolve
from emissions.places.town import Area

pytestmark = [pytest.mark.once, pytest.mark.usefixtures("place_index")]
AS_THE_UN_WRITES = {
    "KR": ["Republic of Korea", "the Republic of Korea", "Korea (Republic of)"],
    "KP": ["Democratic People's Republic of Korea"],
    "BO": ["Bolivia (Plurinational State of)"],
    "CD": ["Democratic Republic of the Congo"],
    "FM": ["Micronesia (Federated States of)"],
    "IR": ["Iran (Islamic Republic of)"],
    "MD": ["Republic of Moldova"],
    "NL": ["Netherlands (Kingdom of the)"],
    "PS": ["State of Palestine"],
    "TZ": ["United Republic of Tanzania"],
    "VE": ["Venezuela (Bolivarian Republic of)"],
}


def names_of(iso):
    formal = {getattr(iso, field, iso.name) for field in ("name", "official_name", "common_name")}
    names = {*formal, *AS_THE_UN_WRITES.get(iso.alpha_2, ())}
    for language in ("en", "ko", "ru", *get_official_languages(iso.alpha_2, de_facto=True)):
        if localedata.exists(language):
            names.add(Locale.parse(language).territories.get(iso.alpha_2, iso.name))
        local = gettext.translation("iso3166-1", pycountry.LOCALES_DIR, [language], fallback=True)
        names.update(map(local.gettext, formal))
    return names


@pytest.fixture(scope="module")
def named(place_index):
    """(name, main town) of each country that has a town. A name that two share is left out."""
    codes = defaultdict(set)
    for iso in pycountry.countries:
        for name in names_of(iso) if index.areas(iso.alpha_3) else ():
            codes[name].add(iso.alpha_2)
    inhabited = {code for (code,) in index._query("SELECT country FROM areas")}
    return [
        (name, index.facts(Area(code)).main_town)
        for name, (code, *others) in codes.items()
        if not others and code in inhabited
    ]


def test_every_name_is_its_country_in_a_column_of_countries(named):
    assert len(named) > 1500
    matches = ((name, town, resolve("", "", name)) for name, town in named)
    astray = [name for name, town, m in matches if m.doubt or m.place.country != town.country]
    assert set(astray) <= {"Конго"}  # Either Congo, and so a question.


def test_every_name_is_its_country_after_a_town(named):
    astray = [
        f"{town.name}, {name}"
        for name, town in named
        if resolve(f"{town.name}, {name}").place != resolve(town.name, "", town.country).place
    ]
    assert astray == []


class Origin(Form):
    origin = forms.CharField()


def test_every_name_of_a_member_is_taken_from_a_host_and_in_a_survey(db, named):
    for name, town in named:
        if town.country in countries.by_code() and countries.find(town.country).is_member:
            form = Origin({"origin": f"{town.name}, {name}"})
            assert form.is_valid()
            assert settle_place(form, "origin").country == town.country
            assert locate_host(f"{town.name}, {name}").country == town.country


@pytest.mark.parametrize("name", ["Republic of Korea", "Korea, Republic of", "대한민국", "kr"])
def test_staff_may_write_a_formal_name_in_an_import(db, name):
    assert countries.codes_by_any_name()[plain(name)] == "KR"
