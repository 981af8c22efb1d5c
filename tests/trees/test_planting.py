import pytest
from pytest import approx

from actcalc.models import Country
from trees import catalogue
from trees.method.nursery import PlanChoice
from trees.method.planting import plan_planting, trees_for
from trees.method.uptake import cumulative_shares
from trees.models import Species
from trees.output.grove import draw_grove

pytestmark = pytest.mark.django_db


def plan(kg, **choice):
    return plan_planting(kg, PlanChoice(**choice), catalogue.nursery("KR"))


def test_counts_round_up_in_exact_decimals():
    assert [trees_for(kg, 0.0061) for kg in (0, 1, 10_000, 10_000.01)] == [0, 1, 61, 62]


def test_a_plan_gives_the_safer_order_the_land_and_the_period():
    pines = plan(10_000, species="pinus-koraiensis")
    assert (pines.count, pines.safer_count, pines.period_years) == (61, 109, 60)
    assert pines.hectares == approx(61 / 3000)
    assert pines.uptake_kg[-1] == (60, approx(10_000))


def test_a_mix_rounds_each_species_up():
    mixed = plan(1000, mix={"pinus-densiflora": 25, "quercus": 75})
    assert [stand.count for stand in mixed.stands] == [2, 4]  # 1.79 and 3.26


def test_uptake_holds_the_first_rate_before_it_was_measured():
    # 10 years at 2, then 10 years rising from 2 to 4: 20 and 30.
    assert dict(cumulative_shares([[(10, 2), (20, 4)]], 20))[10] == approx(0.4)


def test_all_17_published_species_ship():
    assert Species.objects.filter(basis="published").count() == 17


def test_every_member_has_its_default():
    members = Country.objects.filter(is_member=True)
    assert {country.code: catalogue.nursery(country.code).default for country in members} == {
        "BN": "dryobalanops",
        "BT": "pinus-wallichiana",
        "ID": "rhizophora",
        "KG": "pinus-sylvestris",
        "KH": "aquilaria-malaccensis",
        "KR": "pinus-densiflora",
        "KZ": "pinus-sylvestris",
        "LA": "shorea",
        "MM": "rhizophora",
        "MN": "larix-sibirica",
        "MY": "azadirachta-excelsa",
        "PH": "rhizophora",
        "SG": "khaya-senegalensis",
        "TH": "aquilaria-malaccensis",
        "TL": "santalum-album",
        "VN": "pinus-caribaea",
    }


def test_any_other_country_chooses_from_the_whole_list():
    nursery = catalogue.nursery("FR")
    assert nursery.default == "pinus-densiflora"
    assert len(nursery.trees) == len(catalogue.trees()) > 17


@pytest.mark.parametrize(
    ("slug", "kinship", "value"),
    [
        ("pinus-sylvestris", "genus", (0.00716 + 0.0061 + 0.0063) / 3),
        ("magnolia-champaca", "genus", 0.00119),
        ("picea-schrenkiana", "family", (0.00716 + 0.0061 + 0.0063 + 0.00582) / 4),
        ("khaya-senegalensis", "family", 0.00372),
    ],
)
def test_a_species_with_no_value_borrows_from_its_closest_kin(slug, kinship, value):
    tree = catalogue.trees()[slug]
    assert (tree.kinship, tree.trees_per_kg, tree.period_years) == (kinship, approx(value), None)


def test_a_match_by_order_waits_for_staff():
    assert "juglans-regia" not in catalogue.trees()
    walnut = Species.objects.get(slug="juglans-regia")
    walnut.may_borrow_from = "order"
    walnut.save()
    assert catalogue.trees()["juglans-regia"].trees_per_kg == 0.00435


def test_the_api_says_what_is_unconfirmed(client):
    listed = client.get("/api/v1/species?country=KZ").json()
    assert {tree["slug"]: tree["unconfirmed"] for tree in listed} == {
        "pinus-sylvestris": True,
        "ulmus-pumila": True,
    }


@pytest.mark.parametrize(("kg", "drawn", "each"), [(0, 0, 1), (2250, 17, 1), (1e9, 36, 200_000)])
def test_a_grove_stays_small_enough_to_draw(kg, drawn, each):
    grove = draw_grove(plan(kg))
    assert (grove.svg.count("<g "), grove.trees_each) == (drawn, each)
