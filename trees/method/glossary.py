"""The coefficients that the tree formulas ask for."""

from actcalc.method.glossary import Entry
from actcalc.method.words import N_

GLOSSARY: dict[str, Entry] = {
    "planting.survival": Entry(N_("Seedlings that survive"), "%", least=1, most=100),
    "planting.density": Entry(N_("Planting density"), N_("trees a hectare"), least=1, most=100_000),
    "planting.period": Entry(
        N_("Years over which a species with an uptake curve reaches its value"),
        N_("years"),
        least=5,
        most=200,
    ),
    "tiny_forest.threshold": Entry(N_("Diameter at which the coefficient changes"), "in"),
    "tiny_forest.thin": Entry(N_("Coefficient for a thinner tree"), "lb/(ft·in²)", most=10),
    "tiny_forest.thick": Entry(N_("Coefficient for a thicker tree"), "lb/(ft·in²)", most=10),
    "tiny_forest.with_roots": Entry(
        N_("Whole tree, against its part above ground"), "", least=1, most=5
    ),
    "tiny_forest.dry_share": Entry(N_("Dry share of the green weight"), "", most=1),
    "tiny_forest.carbon_share": Entry(N_("Carbon share of the dry weight"), "", most=1),
    "tiny_forest.trees": Entry(N_("Trees in one tiny forest"), N_("trees"), least=1),
    "tiny_forest.employee": Entry(N_("Footprint of one employee"), N_("tonnes a year")),
    "tiny_forest.young_diameter": Entry(
        N_("Young tiny forest: diameter"), "cm", least=0.1, most=1500
    ),
    "tiny_forest.young_height": Entry(N_("Young tiny forest: height"), "m", least=0.01, most=130),
    "tiny_forest.young_age": Entry(N_("Young tiny forest: age"), N_("years"), least=0.1, most=5000),
    "greening.period": Entry(N_("Usual period"), N_("years"), least=1, most=300),
    "greening.business_years": Entry(
        N_("Years in the greening business’s care"), N_("years"), most=300
    ),
    "greening.removal_tall": Entry(N_("Tall trees removed each year"), "", most=0.5),
    "greening.removal_other": Entry(N_("Medium trees and shrubs removed each year"), "", most=0.5),
    "greening.life": Entry(N_("Life of a street tree"), N_("years"), least=1),
    "greening.census_years": Entry(
        N_("Years that the counts cover"), N_("years"), least=1, most=200
    ),
    "greening.bef": Entry(N_("Biomass expansion factor"), "", least=1, most=10),
    "greening.root_ratio": Entry(N_("Root-to-shoot ratio"), "", most=3),
    "greening.density": Entry(N_("Wood density"), "t/m³", most=1.5),
    "greening.carbon": Entry(N_("Carbon share of the dry weight"), "", most=1),
    "greening.evergreen.limit": Entry(N_("Evergreen: limit of the height curve"), "cm", most=20000),
    "greening.evergreen.pace": Entry(N_("Evergreen: pace of the height curve"), "", most=0.9999),
    "greening.deciduous.limit": Entry(N_("Deciduous: limit of the height curve"), "cm", most=20000),
    "greening.deciduous.pace": Entry(N_("Deciduous: pace of the height curve"), "", most=0.9999),
    "greening.conifer.limit": Entry(N_("Conifer: limit of the height curve"), "cm", most=20000),
    "greening.conifer.pace": Entry(N_("Conifer: pace of the height curve"), "", most=0.9999),
    "greening.conifer.start": Entry(N_("Conifer: height at one year"), "cm", most=2000),
    "greening.conifer.shape": Entry(N_("Conifer: shape of the height curve"), "", most=10),
    "greening.medium.age": Entry(N_("Age at which a medium tree is full-grown"), N_("years")),
    "greening.medium.height": Entry(N_("Final height of a medium tree"), "cm", most=20000),
    "greening.shrub.growth": Entry(N_("A shrub’s growth in a year"), "cm"),
    "greening.shrub.height": Entry(N_("Final height of a shrub"), "cm", most=20000),
    "greening.band.young": Entry(N_("Height from which an evergreen is young"), "cm"),
    "greening.band.grown": Entry(N_("Height from which a tree is grown"), "cm"),
    "greening.evergreen.sapling_slope": Entry(
        N_("Evergreen, sapling: diameter for each cm of height"), "cm", most=1
    ),
    "greening.evergreen.sapling_intercept": Entry(
        N_("Evergreen, sapling: diameter added"), "cm", may_be_zero=True, least=-100, most=100
    ),
    "greening.evergreen.young_slope": Entry(
        N_("Evergreen, young: diameter for each cm of height"), "cm", most=1
    ),
    "greening.evergreen.young_intercept": Entry(
        N_("Evergreen, young: diameter added"), "cm", may_be_zero=True, least=-100, most=100
    ),
    "greening.evergreen.grown_slope": Entry(
        N_("Evergreen, grown: diameter for each cm of height"), "cm", most=1
    ),
    "greening.evergreen.grown_intercept": Entry(
        N_("Evergreen, grown: diameter added"), "cm", may_be_zero=True, least=-100, most=100
    ),
    "greening.deciduous.young_slope": Entry(
        N_("Deciduous, young: diameter for each cm of height"), "cm", most=1
    ),
    "greening.deciduous.young_intercept": Entry(
        N_("Deciduous, young: diameter added"), "cm", may_be_zero=True, least=-100, most=100
    ),
    "greening.deciduous.grown_slope": Entry(
        N_("Deciduous, grown: diameter for each cm of height"), "cm", most=1
    ),
    "greening.deciduous.grown_intercept": Entry(
        N_("Deciduous, grown: diameter added"), "cm", may_be_zero=True, least=-100, most=100
    ),
    "greening.conifer.young_slope": Entry(
        N_("Conifer, young: diameter for each cm of height"), "cm", most=1
    ),
    "greening.conifer.young_intercept": Entry(
        N_("Conifer, young: diameter added"), "cm", may_be_zero=True, least=-100, most=100
    ),
    "greening.conifer.grown_slope": Entry(
        N_("Conifer, grown: diameter for each cm of height"), "cm", most=1
    ),
    "greening.conifer.grown_intercept": Entry(
        N_("Conifer, grown: diameter added"), "cm", may_be_zero=True, least=-100, most=100
    ),
    "inventory.carbon": Entry(N_("Carbon share of the dry weight"), "", most=1),
    "inventory.uncertainty_stock": Entry(
        N_("Uncertainty of an official growing stock"), "%", most=500
    ),
    "inventory.uncertainty_ipcc": Entry(N_("Uncertainty of the IPCC’s defaults"), "%", most=500),
    "inventory.uncertainty_density": Entry(
        N_("Uncertainty where none is given: wood density"), "%", most=500
    ),
    "inventory.uncertainty_bef": Entry(
        N_("Uncertainty where none is given: expansion factor"), "%", most=500
    ),
    "inventory.uncertainty_root_ratio": Entry(
        N_("Uncertainty where none is given: root ratio"), "%", most=500
    ),
    "inventory.uncertainty_litter": Entry(
        N_("Uncertainty where none is given: litter"), "%", most=500
    ),
    "inventory.uncertainty_soil": Entry(N_("Uncertainty where none is given: soil"), "%", most=500),
    "measured.chave_a": Entry(N_("General equation: a"), "", most=10),
    "measured.chave_b": Entry(N_("General equation: b"), "", most=3),
    "measured.mangrove_a": Entry(N_("Mangrove equation: a"), "", most=10),
    "measured.mangrove_b": Entry(N_("Mangrove equation: b"), "", most=5),
    "measured.mangrove_root_a": Entry(N_("Mangrove roots: a"), "", most=10),
    "measured.mangrove_root_density": Entry(N_("Mangrove roots: power of the density"), "", most=5),
    "measured.mangrove_root_b": Entry(N_("Mangrove roots: power of the diameter"), "", most=5),
    "measured.thinnest": Entry(N_("Thinnest tree within the equations’ range"), "cm"),
    "measured.thickest": Entry(N_("Thickest tree that goes unmarked"), "cm"),
    "measured.mangrove_thickest": Entry(N_("Thickest mangrove that goes unmarked"), "cm"),
    "measured.least_heights": Entry(
        N_("Fewest measured heights for a sheet’s own curve"), N_("trees"), least=3, most=10_000
    ),
    "measured.height_a": Entry(N_("Height curve for Southeast Asia: a"), "m", most=130),
    "measured.height_b": Entry(N_("Height curve for Southeast Asia: b"), "", most=1),
    "measured.height_c": Entry(N_("Height curve for Southeast Asia: c"), "", most=3),
    "measured.sapling_a": Entry(N_("Sapling equation: a"), "", most=10),
    "measured.sapling_b": Entry(N_("Sapling equation: b"), "", most=3),
    "measured.sapling_no_height_a": Entry(N_("Sapling equation without a height: a"), "", most=10),
    "measured.sapling_no_height_b": Entry(N_("Sapling equation without a height: b"), "", most=5),
    "measured.sapling_thinnest": Entry(N_("Thinnest sapling within its equations’ range"), "cm"),
    "measured.sapling_thickest": Entry(N_("Thickest sapling within its equations’ range"), "cm"),
    "measured.root_ratio": Entry(N_("Root-to-shoot ratio"), "", most=3),
    "measured.carbon": Entry(N_("Carbon share of the dry weight"), "", most=1),
    "measured.default_density": Entry(
        N_("Wood density where none is known"), "g/cm³", least=0.08, most=1.5
    ),
}
