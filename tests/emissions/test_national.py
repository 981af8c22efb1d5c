"""The national edition, its range, and the choice between it and the published method."""

import json

import pytest
from pytest import approx

from actcalc.models import Country, ShippedRow
from actcalc.operations import seeding
from actcalc.reference import worker_cache
from emissions.models import Edition, Factor, Result
from tests.examples import EVENT, begin_event, begin_year, by_category
from tests.staff import start_edition
from tests.visitor import Visitor

NATIONAL = {"edition": "national-2026"}
PARTS = ("food", "trash", "electricity", "fuel", "water")


def laos(visitor, **typed):
    return begin_year(visitor, country="LA", **typed).press("See the trees")


@pytest.mark.parametrize(
    ("country", "kg"),
    [
        ("LA", [1691.00, 26.26, 68.49, 306.07, 19.96]),
        ("KR", [2045.00, 178.52, 644.36, 604.99, 19.96]),
        ("MN", [4702.00, 134.30, 507.17, 1105.21, 19.96]),
    ],
)
def test_a_member_s_default_year(api, country, kg):
    answer = api("individual", NATIONAL | {"country": country})
    assert by_category(answer) == approx(dict(zip(PARTS, kg, strict=True)), abs=0.005)


def test_the_members_run_from_0_7_to_6_5_tonnes(api):
    members = Country.objects.filter(is_member=True).values_list("code", flat=True)
    tonnes = {
        round(api("individual", NATIONAL | {"country": c})["total_kg"] / 1000, 1) for c in members
    }
    assert (len(members), min(tonnes), max(tonnes)) == (16, 0.7, 6.5)


def test_the_range_of_a_year_in_laos(api):
    answer = api("individual", NATIONAL | {"country": "LA"})
    assert (answer["low_kg"], answer["high_kg"]) == approx((1558.81, 2664.77), abs=0.02)


def test_half_widths_add_plainly_in_a_group_and_in_quadrature_between(api):
    event = {"participants": 365, "days": 1, "trash_bags": [{"litres": 1, "count": 0}]}
    event |= {"venue_coal_kg": 1000, "venue_lpg_kg": 1000, "venue_kwh": 1000, "country": "KR"}
    answer = api("event", NATIONAL | event)
    fuel, power, food = 0.05 * (2904.95 + 2939.36), 0.1 * 417.06, 0.3 * 1995
    assert answer["high_kg"] - answer["total_kg"] == approx((fuel**2 + power**2 + food**2) ** 0.5)


@pytest.mark.parametrize("edition", ["act-2023", "regional-2026"])
def test_an_edition_without_uncertainties_has_no_range(api, edition):
    answer = api("individual", {"edition": edition})
    assert (answer["low_kg"], answer["high_kg"]) == (None, None)


def test_an_event_s_meals_and_trash_are_not_its_host_s_averages(api):
    kg = by_category(api("event", NATIONAL | {"country": "MN", "participants": 73, "days": 5}))
    assert kg == approx({"food": 1995, "trash": 365 * 0.74 * 0.49724})


def test_the_published_method_is_the_default_and_is_compared_with_the_national(api):
    answer = api("individual", {"country": "LA"})
    assert answer["edition"] == "act-2023"
    assert answer["comparison"] == NATIONAL | {"total_kg": approx(2111.79, abs=0.005)}
    assert api("individual", {"edition": "regional-2026"})["comparison"]["edition"] == "act-2023"


def as_release_1_0_0():
    Edition.objects.filter(slug="national-2026").delete()
    Edition.objects.update(card_title="", card_text="")
    Factor.objects.filter(key__startswith="fuelwood").delete()
    for words in ("national-2026", "compared_with", "fuelwood."):
        ShippedRow.objects.filter(identity__contains=words).delete()


@pytest.mark.parametrize("chosen", [None, "regional-2026"])
def test_an_upgrade_compares_with_it_unless_staff_had_chosen(api, chosen):
    as_release_1_0_0()
    own = Edition.objects.filter(slug=chosen).first()
    Edition.objects.filter(slug="act-2023").update(compared_with=own)
    seeding.load_missing_rows()
    assert api("individual", {})["comparison"]["edition"] == (chosen or "national-2026")
    Edition.objects.filter(slug="act-2023").update(compared_with=None)
    assert seeding.load_missing_rows() == 0


def test_an_upgrade_gives_its_new_factors_to_an_edition_that_staff_copied(editor):
    copy = start_edition(editor)
    as_release_1_0_0()
    seeding.load_missing_rows()
    assert copy.factors.get(key="fuelwood.co2_per_kg").value == 0.6717


@pytest.mark.parametrize("wizard", ["individual", "event"])
def test_the_first_step_offers_two_cards_in_plain_words(visitor, wizard):
    cards = visitor.open(f"/{wizard}/").within(".option strong")
    assert cards == "AFoCO’s published method My country’s own figures"
    assert (visitor.values()["edition"], "edition" in visitor.text.lower()) == ("act-2023", False)


def test_a_link_still_opens_the_regional_edition(visitor):
    visitor.open("/individual/?edition=regional-2026")
    assert (visitor.values()["edition"], "Regional 2026" in visitor.text) == ("regional-2026", True)


@pytest.mark.parametrize(
    ("languages", "country"),
    [
        ("lo,en;q=0.8", "LA"),
        ("en-US,en;q=0.9,vi;q=0.8", "VN"),
        ("ru-KZ", "KZ"),
        ("en-PH", "PH"),
        ("ms", "MY"),
        ("ms-BN", "BN"),
        *((unclear, "KR") for unclear in ("en-US", "ru-RU,ru", "", "xx-ZZ", ";,-")),
    ],
)
def test_the_country_is_guessed_where_the_language_is_clear(db, languages, country):
    visitor = Visitor(accept_language=languages)
    assert visitor.open("/individual/").values()["country"] == country
    assert visitor.open("/event/?country=MN").values()["country"] == "MN"


def test_a_slider_leads_with_words(visitor):
    begin_year(visitor, "electricity", country="LA", **NATIONAL)
    assert visitor.within(".meaning") == "About average for Laos 24.6 kWh a month"
    assert visitor.open("../water/").within(".meaning") == "About average 151 litres a day"


def test_a_national_result_leads_with_its_range_and_its_country_s_average(visitor):
    begin_year(visitor, "food", country="LA", **NATIONAL).press("Continue", diet="vegetarian")
    visitor.open("../transport/").press("Taxi").press("Continue", {"travel-0-amount": "900"})
    visitor.open("../review/").press("See the trees")
    # 2,111.79 − (1,691 − 1,253)
    assert visitor.within("#average tr") == (
        "This result, without travel 1.7 t The average in Laos, counted the same way 2.1 t"
    )
    assert "Your trash, electricity, fuel, and water were left at the average." in visitor.text
    assert ("Travel was left" in visitor.text, "Korea’s grid" in visitor.text) == (False, False)


def test_the_range_is_on_the_page_the_printout_and_the_spreadsheet(visitor):
    link = laos(visitor, **NATIONAL).url
    assert "likely 1.6 to 2.7 t" in visitor.within(".headline")
    assert "likely 1.6 to 2.7 t" in visitor.open(f"{link}summary/").within(".headline")
    assert (
        '"Likely range, low end, kg CO2e",1558.8'
        in visitor.open(f"{link}working.csv").response.text
    )
    assert "likely" in begin_event(visitor, **NATIONAL).press("See").within(".headline")


def test_the_published_method_s_cautions_share_one_box(visitor):
    [box] = laos(visitor).page.select(".outcome .caution")
    for words in (
        "Its figures for fuel, electricity, and water mislead.",
        "Electricity is counted on Korea’s grid, wherever you live.",
        "By “My country’s own figures”, the same answers give 2.1 t",
    ):
        assert words in visitor.within("#cautions")
    assert "far above what a home burns" in box.details.text
    assert "Travel was left empty, and counts as none." in visitor.text


@pytest.mark.parametrize(
    ("country", "note"),
    [("FR", "France: we have no national figure for food, trash, electricity, and fuel,"),
     ("BT", "Bhutan: we have no national figure for electricity,")],
)  # fmt: skip
def test_a_result_says_what_has_no_national_figure(visitor, country, note):
    begin_year(visitor, country=country, **NATIONAL).press("See the trees")
    assert note in visitor.within("#cautions")
    assert bool(visitor.page.select("#average")) == (country == "BT")


def test_one_press_shows_the_other_method_and_only_the_owner_saves_it(visitor):
    link = laos(visitor).url
    reader = Visitor().open(link).follow("Switch to “My country’s own figures”")
    assert ("2.1 t" in reader.within(".headline"), "Save it" in reader.text) == (True, False)
    assert reader.follow("Switch to “AFoCO’s").url == link
    token = reader.open("/individual/").values()["csrfmiddlewaretoken"]
    refused = reader.client.post(f"{link}by/national-2026/save/", {"csrfmiddlewaretoken": token})
    assert (refused.status_code, Result.objects.count()) == (403, 1)

    visitor.follow("Switch to").open("?established_pct=50").press("Save it as a new result")
    new = Result.objects.latest("pk")
    assert (visitor.url, new.edition) == (new.get_absolute_url(), "national-2026")
    assert (new.total_kg, new.report.plan.survival_pct) == (approx(2111.79, abs=0.005), 50)
    assert "24.0 t" in visitor.open(link).within(".headline")


def test_the_other_method_is_never_an_unpublished_one(visitor, editor):
    start_edition(editor)
    visitor.open(f"{laos(visitor).url}by/next/", 404)


def test_rows_that_were_only_added_are_no_newer_factors(api, visitor):
    link = api("event", EVENT | {"save": True})["url"]
    stored = json.loads(Result.objects.get().stored) | {"factors_digest": "of fewer rows"}
    Result.objects.update(stored=json.dumps(stored))
    assert "Newer factors" not in visitor.open(link).text
    Factor.objects.filter(key="lodging.kg_per_night").update(value=1)
    worker_cache.announce_edit()
    assert "Newer factors" in visitor.open(link).text


def test_the_methodology_shows_the_sixteen_years_their_fuel_and_the_range(visitor):
    visitor.open("/methodology/?country=LA")
    assert len(visitor.page.select("#members .bars tr")) == 16
    assert "Laos 1,691 26 68 306 20 2,112" in visitor.within("#members .data")
    assert "Bhutan" in visitor.within(".fuel-mixes summary")
    assert "Firewood (2005) 850.4 kg/person/year" in visitor.within(".fuel-mixes")
    assert "Likely 1.6 to 2.7 t 552.98" in visitor.within("#range")
