"""Which genera are what. These are facts of botany, not values to tune."""

from actcalc.method.text import vocabulary

CONIFER_GENERA = vocabulary(
    "Abies, Agathis, Araucaria, Cedrus, Chamaecyparis, Cryptomeria, Cunninghamia, Cupressus, "
    "Juniperus, Larix, Metasequoia, Picea, Pinus, Podocarpus, Pseudotsuga, Taxus, Thuja, Tsuga"
)
BROADLEAF_GENERA = vocabulary(
    "Acacia, Acer, Alnus, Betula, Carpinus, Castanea, Castanopsis, Dipterocarpus, Eucalyptus, "
    "Fagus, Fraxinus, Hevea, Hopea, Juglans, Liriodendron, Magnolia, Populus, Prunus, Quercus, "
    "Robinia, Salix, Shorea, Swietenia, Tectona, Tilia, Ulmus, Zelkova"
)
MANGROVE_GENERA = vocabulary(
    "Aegiceras, Avicennia, Bruguiera, Ceriops, Kandelia, Laguncularia, Lumnitzera, Rhizophora, "
    "Sonneratia, Xylocarpus"
)
