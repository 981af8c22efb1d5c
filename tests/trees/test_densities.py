import csv
from statistics import fmean

import pytest
from pytest import approx

from tests.site import ROOT
from tests.staff import edit
from trees import catalogue
from trees.method.abbreviations import spelled_out
from trees.method.densities import Densities, Known
from trees.method.density_table import Genus, density_table
from trees.models import WoodDensity

with (ROOT / "trees/method/wood_densities.csv").open(encoding="utf-8") as file:
    _, *TABLE = csv.reader(line for line in file if line[0] != "#")


def mean_of(group):
    return fmean(float(row[2]) for row in TABLE if group in (row[0].split()[0], row[1]))


def test_every_species_of_the_table_is_found_under_its_name():
    find = Densities([], {}, {}, density_table()).find
    assert len(TABLE) == 8412
    assert [name for name, _, value in TABLE if find(name, "", 0)[0] != float(value)] == []


@pytest.mark.parametrize(
    ("species", "family", "density"),
    [
        ("Tectona grandis L.f.", "", 0.601),
        ("tectona-grandis", "", 0.601),
        ("teak", "", 0.601),
        ("Rhizophora stylosa", "", 0.84),
        ("Bruguiera gymnorrhiza", "", 0.764),
        ("Cinnamomum parthenoxylon", "", 0.48),
        ("Quercus ignota", "", 0.701),
        ("Acacia ignota", "", mean_of("Acacia")),
        ("Ignota alba", "Araucariaceae", mean_of("Araucariaceae")),
        ("Dipterocarpaceae", "", mean_of("Dipterocarpaceae")),
        ("Ignota alba", "", 0.57),
    ],
)
def test_density_by_species_genus_family_or_default(db, species, family, density):
    assert catalogue.densities().find(species, family, 0.57).g_per_cm3 == approx(density)


def test_a_staff_row_replaces_one_value_and_masks_no_other():
    table = {"aa": Genus("ff", {"x1": 0.4, "x2": 0.6}), "bb": Genus("ff", {"x1": 0.8, "x2": 1.0})}
    rows = [Known(("Aa x1",), "Ff", 0.2, True), Known(("Bb spp.", "Aa spp."), "Ff", 0.3, False)]
    find = Densities(rows, {}, {}, table).find
    found = [find(name, "", 0)[0] for name in ("Aa x1", "Aa x2", "Aa", "Bb x1", "Bb x9", "Ff")]
    assert found == approx([0.2, 0.6, 0.4, 0.8, 0.3, 0.65])
    assert table["aa"].by_epithet["x1"] == 0.4


def test_a_staff_edit_reaches_the_next_sheet(editor, send):
    sheet = "Species,DBH,H\nTectona grandis,20,15"
    send(sheet)
    edit(editor, WoodDensity.objects.get(scientific_name="Tectona grandis"), g_per_cm3="0.7")
    assert send(sheet)["agb_kg"] == approx(0.0673 * 4200**0.976)


@pytest.mark.parametrize(
    ("names", "first"),
    [
        (["R. apiculata"], "Rhizophora apiculata"),
        (["R.apiculata"], "Rhizophora apiculata"),
        (["E. agallocha"], "Excoecaria agallocha"),
        (["T. grandis"], "Tectona grandis"),
        (["S. alba", "R. mucronata", "Tectona grandis"], "Sonneratia alba"),
        (["S. alba", "Salix nigra"], "Salix alba"),
        (["A. alba", "Pinus sylvestris"], None),
        (["Z. ignota"], None),
    ],
)
def test_an_abbreviation_is_read_in_the_light_of_the_sheet(db, names, first):
    assert spelled_out(names, catalogue.densities()).get(names[0]) == first


def test_an_abbreviated_mangrove_is_weighed_as_one_and_the_reading_is_told(send):
    answer = send("Species,DBH (cm)\nR. apiculata,15")
    assert answer["agb_kg"] == approx(0.251 * 0.843 * 15**2.46)
    assert "R. apiculata = Rhizophora apiculata" in answer["notes"][0]


def test_an_inland_heritiera_is_no_mangrove(send):
    assert send("Species,DBH,H,WD\nHeritiera javanica,20,15,0.6")["agb_kg"] == approx(199.05, 1e-4)
