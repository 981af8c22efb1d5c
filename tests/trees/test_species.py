import pytest
from pytest import approx

from tests.examples import begin_year
from tests.staff import confirm, edit, page_of, propose
from trees import catalogue
from trees.method.deriving import Allometry, kg_per_tree
from trees.models import Planting, Species

VOLUME = {
    "a": 0.0025,
    "b": 2,
    "diameter_cm": 2,
    "density_kg_per_m3": 600,
    "bef": 1.3,
    "carbon_fraction": 0.5,
}


@pytest.mark.parametrize(
    ("inputs", "kg"),
    [
        (VOLUME | {"root_ratio": 0.25}, 17.875),
        (VOLUME | {"method": "allometric-2"}, 14.3),
        (
            VOLUME | {"method": "allometric-2", "model": "power_height", "c": 0.5, "height_m": 4},
            28.6,
        ),
        (VOLUME | {"method": "allometric-2", "model": "combined", "b": 1, "height_m": 2}, 28.6),
        (
            VOLUME
            | {"method": "allometric-2", "model": "quadratic", "a": 0, "b": 0.003, "c": 0.001},
            14.3,
        ),
        (
            VOLUME
            | {
                "method": "allometric-3",
                "diameter_cm": 40,
                "height_m": 30,
                "years_to_maturity": 20,
            },
            0.01 * 1.5 * 0.5 / 20 * 44 / 12 * 1000,
        ),
    ],
)
def test_the_three_methods(inputs, kg):
    assert kg_per_tree(Allometry(**inputs)).value == approx(kg)


def test_staff_derive_a_new_species_and_its_page_shows_how(editor, visitor):
    names = {
        "scientific_name": "Abies koreana",
        "genus": "Abies",
        "family": "Pinaceae",
        "order": "Pinales",
    }
    editor.open("/admin/trees/species/add/").press("Save", names, slug="abies", why="New")
    confirm(editor)
    assert "borrows from the same family" in visitor.open("/trees/species/abies/").text
    editor.open(page_of(Species.objects.get(slug="abies"))).follow("Derive")
    typed = VOLUME | {"source": "Our plots"}
    assert "Method 1, which uses 1 + R. This method" in editor.press("Work it out", typed).text
    assert (
        "80 or more" in editor.press("Work it out", density_kg_per_m3="0.6", root_ratio="0.25").text
    )
    assert (
        "not a number"
        in editor.press("Work it out", density_kg_per_m3="600", a="__import__('os')").text
    )
    shown = editor.press("Work it out", a="0.0025").within(".differences")
    assert "Model input (Wood density, kg/m³): 600" in shown
    assert "{" not in shown
    confirm(editor)
    assert "= 17.875 kg CO₂" in visitor.open(visitor.url).text


def test_a_borrower_follows_its_lenders_edits(editor):
    edit(editor, Species.objects.get(slug="azadirachta-indica"), trees_per_kg="0.005")
    assert catalogue.trees()["khaya-senegalensis"].trees_per_kg == 0.005


def test_the_catalogue_shows_what_lacks_a_value(visitor):
    visitor.open("/trees/species/?country=KZ")
    assert "Scots pine" in visitor.within(".catalogue")
    assert "no value for this species" in visitor.follow("Saxaul").text


def test_a_species_with_a_curve_shows_its_uptake(visitor):
    assert "60 140 kg" in visitor.open("/trees/species/pinus-densiflora/").text
    assert "Not stated" in visitor.open("/trees/species/rhizophora/").text


def test_the_planner_works_in_both_directions(visitor):
    visitor.open("/trees/species/pinus-koraiensis/").follow("Plan a planting")
    assert "61 trees over about 60 years Safer order 109 seedlings" in visitor.within(".facts")
    assert "leave the other empty" in visitor.press("Work it out", seedlings="61").errors
    assert "10.0 t CO₂ over about 60 years Allowing for losses 5.6 t" in visitor.press(
        "Work it out", tonnes=""
    ).within(".facts")


def test_a_footprint_offers_the_same_tonnes_in_the_other_tools(visitor):
    result = begin_year(visitor).press("See the trees").url
    # 23,998.7 kg ÷ (600 × 11.037), and ÷ 1,730.16
    assert "14 tall street trees take them up over 100 years" in visitor.text
    assert "Forests needed 4" in visitor.follow("4 young tiny forests").text
    assert "24.2 t" in visitor.open(result).follow("tall street trees").within(".facts")


def test_taking_a_tree_off_offer_is_previewed_with_its_borrowers_and_countries(editor):
    propose(editor, Species.objects.get(slug="larix-sibirica"), is_retired="on")
    assert "no longer be offered Larix sibirica" in editor.within(".dry-run")
    assert "default species in Mongolia" in editor.within(".dry-run")
    propose(editor, Species.objects.get(slug="michelia"), trees_per_kg="")
    assert "no longer be offered Magnolia champaca" in editor.within(".dry-run")


def test_a_new_lender_is_previewed_with_all_who_would_borrow(editor):
    names = {"scientific_name": "Acacia koa", "genus": "Acacia", "family": "Fabaceae"}
    editor.open("/admin/trees/species/add/")
    editor.press("Save", names, order="Fabales", slug="koa", trees_per_kg="0.01", why="New")
    borrowers = Species.objects.filter(family="Fabaceae")
    assert len(borrowers) == 9
    for row in borrowers:
        assert (
            f"{row} would get a value: 100 kg CO₂ a tree, borrowed from Acacia koa" in editor.text
        )
    assert "acacia-mangium" not in catalogue.trees()
    confirm(editor)
    assert catalogue.trees()["acacia-mangium"].trees_per_kg == 0.01


def test_a_default_needs_a_value(editor):
    teak = Planting.objects.get(country="TH", species__slug="tectona-grandis")
    refusal = "Tectona grandis cannot be the default in Thailand with no value"
    assert refusal in propose(editor, teak, is_default="on").errors
    assert "with no value" in propose(editor, teak.species, is_fallback="on").errors
    edit(editor, teak.species, trees_per_kg="0.01")
    edit(editor, teak, is_default="on")
    assert catalogue.nursery("TH").default == "tectona-grandis"
    assert refusal in propose(editor, teak.species, trees_per_kg="").errors


def test_a_retired_species_cannot_become_the_default(editor):
    Species.objects.filter(slug="quercus").update(is_retired=True)
    oak = Planting.objects.get(country="KR", species__slug="quercus")
    assert "retired species cannot" in propose(editor, oak, is_default="on").errors
