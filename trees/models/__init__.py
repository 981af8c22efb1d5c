from trees.models.coefficient import Coefficient
from trees.models.forest import ForestFactor, WoodDensity
from trees.models.growth import GrowthCurve
from trees.models.photo import Photo
from trees.models.planting import Planting
from trees.models.planting_entry import PlantingEntry, SurvivalCount
from trees.models.pledge import Pledge
from trees.models.saved_input import SavedInput
from trees.models.species import Species
from trees.models.uptake import UptakeCurve, UptakePoint

__all__ = [
    "Coefficient",
    "ForestFactor",
    "GrowthCurve",
    "Photo",
    "Planting",
    "PlantingEntry",
    "Pledge",
    "SavedInput",
    "Species",
    "SurvivalCount",
    "UptakeCurve",
    "UptakePoint",
    "WoodDensity",
]
