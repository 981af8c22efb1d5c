from trees.models.coefficient import Coefficient
from trees.models.forest import ForestFactor, WoodDensity
from trees.models.saved_input import SavedInput
from trees.models.species import Planting, Species
from trees.models.uptake import UptakeCurve, UptakePoint

__all__ = [
    "Coefficient",
    "ForestFactor",
    "Planting",
    "SavedInput",
    "Species",
    "UptakeCurve",
    "UptakePoint",
    "WoodDensity",
]
