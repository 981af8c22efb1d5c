"""Trees counted by their growth. The worked figures were found apart from the code."""

import pytest
from pytest import approx

from actcalc.method.problems import InputError
from actcalc.models import Country
from emissions.models import Result
from tests.examples import begin_event, begin_year
from tests.staff import edit, propose
from trees import catalogue
from trees.method.forecast import forecast
from trees.method.nursery import PlanChoice
from trees.method.planting import plan_of_seedlings, plan_planting
from trees.models import GrowthCurve, Planting

pytestmark = pytest.mark.django_db
TEAK, NATIONAL = "tectona-grandis", {"edition": "national-2026", "country": "LA"}
PLANNER = f"/trees/planner/?species={TEAK}&tonnes=50"


def plan(country="LA", kg=50_000, **choice):
    asked = PlanChoice(**{"within_years": 20} | choice)
    return plan_planting(kg, asked, catalogue.nursery_for(country, asked))


@pytest.mark.parametrize(
    ("species", "counts"),
    [(TEAK, [603, 302, 225]), ("shorea", [435, 232, 182]), ("rhizophora", [1379, 711, 711])],
)
def test_fifty_tonnes_within_10_20_and_30_years(species, counts):
    assert [plan(species=species, within_years=years).count for years in (10, 20, 30)] == counts


def test_carbon_follows_the_land():
    usual, closer = plan(species=TEAK), plan(species=TEAK, trees_per_ha=2960)
    assert (usual.hectares, closer.hectares) == approx((50 / 245.50,) * 2, rel=1e-4)
    assert closer.count == 603


def test_the_safer_order_does_not_apply_again_but_failed_land_does():
    assert plan(species=TEAK, survival_pct=56).safer_count == 302
    half = plan(species=TEAK, established_pct=50)
    assert (half.count, forecast(half).at_the_date.kg) == (603, approx(50_000))


def test_a_mix_shares_the_tonnes():
    mixed = plan(mix={TEAK: 50, "shorea": 50})
    assert sorted(stand.count for stand in mixed.stands) == [116, 151]


def test_seedlings_give_their_tonnes():
    found = plan_of_seedlings(1480, PlanChoice(species=TEAK), catalogue.nursery("LA"))
    assert (found.hectares, found.kg) == approx((1, 245_500), rel=1e-4)


def test_the_range_and_the_years_in_which_it_meets_the_footprint():
    ahead = forecast(plan("KZ", species="pinus-sylvestris"))
    assert ahead.at_the_date[1:] == approx((50_000, 21_000, 98_500))
    # (1 − e^(−0.066 t))³ is 0.3936 at 20; it passes 0.3936 ÷ 1.97 at 13.3, and ÷ 0.42 at 58.3.
    assert (ahead.early_year, ahead.late_year) == (14, 59)
    assert forecast(plan(species=TEAK)).late_year is None


def test_korea_s_species_keep_their_own_uptake():
    pine = catalogue.nursery("KR").find("pinus-densiflora")
    assert pine.growth.kg_per_seedling(20) == approx(dict(pine.uptake)[20] / 0.00716)
    whole_life = plan("KR", within_years=60)
    assert (whole_life.count, whole_life.trees_per_ha) == (358, 3000)  # 50,000 × 0.00716
    bhutan, korea = (catalogue.nursery(c).find("quercus").growth for c in ("BT", "KR"))
    assert (bool(bhutan.own_t_co2_per_ha), bool(korea.own_t_co2_per_ha)) == (False, True)


def test_every_member_can_count_by_growth_and_never_defaults_to_an_invader():
    for code in Country.objects.filter(is_member=True).values_list("code", flat=True):
        [stand] = plan(code).stands
        assert (stand.count > 0, stand.tree.invasive_in) == (True, ())
    Planting.objects.filter(country="BN").update(is_default=False)
    Planting.objects.filter(country="TL", is_default=True).get().delete()
    Planting.objects.filter(country="TL", status="invasive").update(is_default=True)
    assert catalogue.nursery("TL").default != "azadirachta-indica"


def test_saxaul_and_juniper_borrow_no_curve(visitor):
    assert not {"haloxylon-ammodendron", "juniperus"} & catalogue.offered().keys()
    assert "No curve: measured plantings" in visitor.open("/trees/species/?country=KZ").text


def test_a_species_is_counted_the_way_that_it_can_be_unless_told_otherwise():
    assert plan(species=TEAK, within_years=None).within_years == 20
    with pytest.raises(InputError, match="Teak has no published value"):
        plan(species=TEAK, within_years=0)


@pytest.mark.parametrize(
    ("body", "years"),
    [({}, 0), (NATIONAL, 20), (NATIONAL | {"within_years": 0}, 0), ({"within_years": 7}, 7)],
)
def test_the_api_counts_as_the_edition_does_unless_asked(api, body, years):
    assert api("individual", body)["trees"]["within_years"] == years


def test_the_api_gives_the_land_and_the_range(api):
    trees = api("individual", NATIONAL | {"species": TEAK})["trees"]
    assert (trees["count"], trees["hectares"]) == (13, approx(2.11179 / 245.5, rel=1e-4))
    assert (trees["low_kg"], trees["high_kg"]) == approx((274.53, 7391.27), abs=0.05)
    assert api("individual", {"within_years": 61}, 422)["detail"][0]["field"] == "within_years"


def test_the_api_lists_the_species_with_a_curve(client):
    listed = client.get("/api/v1/species?country=ID&within_years=20").json()
    found = {tree["slug"]: (round(tree["kg_per_seedling"]), tree["invasive"]) for tree in listed}
    assert found == {"rhizophora": (70, False), "shorea": (216, False), TEAK: (166, True)}
    assert TEAK not in client.get("/api/v1/species?country=ID").text


def test_an_organiser_in_laos_prints_teak_with_its_date_and_range(api, visitor):
    # 5.83 kg for the participant's day; the rest of 50 t is LPG, at 2.93936 kg a kilogram.
    event = {"participants": 1, "days": 1, "venue_lpg_kg": 17_008.5, "save": True}
    visitor.open(api("event", NATIONAL | event)["url"]).follow("Teak").follow("Print the summary")
    front = visitor.within(".front")
    assert "302 teak seedlings on 0.2 ha take up 50.0 t within 20 years." in front
    assert "Likely to hold by then 6.5 to 175 t" in front
    assert "50 t ÷ 245.5 t CO₂/ha = 0.2037 ha; × 1,480" in visitor.within(".back")


def test_both_counts_are_one_press_apart_and_state_their_period(visitor):
    begin_year(visitor, **NATIONAL).press("See the trees")
    assert "10 seedlings Sal, within 20 years" in visitor.within(".headline")
    visitor.follow("Show the published count")
    assert "26 trees Sal, over no known period" in visitor.within(".headline")
    assert "Trees are counted over no known period." in visitor.within("#advice")
    assert "counted by growth" in visitor.within(".species li:last-child")
    assert "8 seedlings" in visitor.follow("Within 30 years").within(".headline")


def test_a_plan_by_growth_is_changed_saved_and_revised(visitor):
    begin_event(visitor, **NATIONAL).press("See the trees").follow("Within 10 years")
    visitor.press(
        "Update the plan", {"share-shorea": "50", f"share-{TEAK}": "50"}, established_pct="80"
    )
    visitor.press("Save it as a new result")
    saved = Result.objects.latest("pk").report
    assert (saved.plan.within_years, saved.plan.survival_pct, len(saved.plan.stands)) == (10, 80, 2)
    assert "Newer factors" not in visitor.text
    assert "seedlings Sal, Teak, within 10 years" in visitor.follow("Switch to").within(".headline")


@pytest.mark.parametrize(
    ("body", "caution"),
    [
        ({"country": "VN", "species": "michelia"}, "Michelia: Its published value is 5 times"),
        ({"country": "ID", "species": TEAK}, "Teak: It is listed as invasive in Indonesia."),
        ({"country": "PH", "within_years": 20}, "Needs a tidal coast"),
        ({"country": "PH", "within_years": 20}, "10 to 20% of planted mangroves lived"),
        ({"country": "MY", "species": "acacia-mangium"}, "Its plots reach only the age of 18."),
    ],
)
def test_a_caution_reaches_the_page_and_the_sponsor(api, visitor, body, caution):
    link = api("individual", body | {"save": True})["url"]
    assert caution in visitor.open(link).within(".outcome")
    assert caution in visitor.open(f"{link}summary/").within(".front")


def test_staff_edit_a_curve_with_a_preview_and_a_saved_result_does_not_move(api, editor, visitor):
    link = api("individual", NATIONAL | {"species": TEAK, "save": True})["url"]
    teak = GrowthCurve.objects.get(slug="teak")
    assert "302 seedlings 151 seedlings" in propose(editor, teak, a_t_c_per_ha="200.2").text
    assert "Give k and m" in propose(editor, teak, m="").errors
    edit(editor, teak, a_t_c_per_ha="200.2")
    assert "200.2" in editor.open("/admin/actcalc/edit/").text
    assert "13 seedlings" in visitor.open(link).within(".headline")
    assert "10 seedlings" in visitor.open(f"{link}?species={TEAK}&within_years=30").within(
        ".headline"
    )
    assert "165.87" in visitor.open(link).follow("See the difference").text


def test_staff_cannot_make_an_invader_the_default(editor):
    invader = Planting.objects.get(country="BN", status="invasive")
    assert "cannot be the default" in propose(editor, invader, is_default="on").errors


def test_a_species_page_shows_its_curve_and_its_source(visitor):
    growth = visitor.open(f"/trees/species/{TEAK}/").within("#growth")
    assert "1,480 teak seedlings on 1 ha take up 245 t within 20 years" in growth
    assert ("55 plots of 15 studies" in growth, "Bukoski et al. 2022" in growth) == (True, True)
    assert visitor.page.select("#growth svg polygon")
    assert "It is listed as invasive in Indonesia" in visitor.text


def test_the_planner_counts_both_ways(visitor):
    assert "302 teak seedlings on 0.2 ha take up 50.0 t" in visitor.open(PLANNER).within(".promise")
    assert "603 seedlings" in visitor.follow("Within 10 years").within(".facts")
    visitor.open("/trees/planner/?species=pinus-densiflora&tonnes=50&within_years=20")
    assert "358 trees over about 60 years" in visitor.follow("By the published").within(".facts")


def test_the_planner_s_sources_show_what_the_visitor_changed(visitor):
    link = "/trees/planner/?species=pinus-densiflora&tonnes=10&survival_pct=80&trees_per_ha=1100"
    sources = visitor.open(link).within("details[data-prints] .figures")
    assert "80 % assumed Chosen for this plan." in sources
    assert "1,100 trees a hectare assumed Chosen for this plan." in sources
    sheet = visitor.open(f"{link}&export=csv").response.text
    assert (",80,%" in sheet, ",1100," in sheet, ",56," in sheet, ",3000," in sheet) == (
        True,
        True,
        False,
        False,
    )
