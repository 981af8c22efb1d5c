from trees.models.coefficient import Coefficient
from trees.models.species import Planting, Species
from trees.models.uptake import UptakeCurve, UptakePoint

__all__ = ["Coefficient", "Planting", "Species", "UptakeCurve", "UptakePoint"]
