"""Which genera are what. These are facts of botany, not values to tune."""

from actcalc.method.text import plain_words, vocabulary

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
    "Aegialitis, Aegiceras, Avicennia, Bruguiera, Camptostemon, Ceriops, Kandelia, Laguncularia, "
    "Lumnitzera, Osbornia, Pelliciera, Pemphis, Rhizophora, Scyphiphora, Sonneratia, Xylocarpus"
)
MANGROVE_SPECIES = {
    "excoecaria": vocabulary("agallocha, indica"),
    "heritiera": vocabulary("fomes, globosa, littoralis"),
}
"""The other species of these genera grow inland. The genus alone is taken for a mangrove."""

PALMS_AND_BAMBOOS = vocabulary(
    "Arecaceae, Palmae, Areca, Arenga, Borassus, Calamus, Caryota, Cocos, Corypha, Cyrtostachys, "
    "Daemonorops, Dypsis, Elaeis, Hyophorbe, Licuala, Livistona, Metroxylon, Nypa, Oncosperma, "
    "Phoenix, Pinanga, Ptychosperma, Roystonea, Salacca, Syagrus, Trachycarpus, Washingtonia, "
    "Wodyetia, palm, palms, coconut, oilpalm, rattan, nipa, 야자, 야자나무, 야자수, пальма, "
    "Poaceae, Gramineae, Bambusoideae, Arundinaria, Bambusa, Cephalostachyum, Dendrocalamus, "
    "Gigantochloa, Guadua, Melocanna, Phyllostachys, Pseudosasa, Sasa, Schizostachyum, "
    "Thyrsostachys, bamboo, bamboos, bambu, 대나무, 왕대, 솜대, 맹종죽, бамбук"
)
"""Families, genera and everyday names."""

NAMED_SPECIES = {
    *((genus, epithet) for genus, epithets in MANGROVE_SPECIES.items() for epithet in epithets),
    ("aegialitis", "rotundifolia"),
    ("avicennia", "rumphiana"),
    ("bambusa", "blumeana"),
    ("bambusa", "vulgaris"),
    ("ceriops", "zippeliana"),
    ("cocos", "nucifera"),
    ("dendrocalamus", "asper"),
    ("elaeis", "guineensis"),
    ("kandelia", "obovata"),
    ("nypa", "fruticans"),
}
"""Known when abbreviated, though the table of densities may lack them."""

SPELLINGS = {"gymnorrhiza": "gymnorhiza"}


def is_mangrove(genus: str, epithet: str) -> bool:
    if genus in MANGROVE_SPECIES:
        return not epithet or epithet in MANGROVE_SPECIES[genus]
    return genus in MANGROVE_GENERA


def is_palm_or_bamboo(name: str, family: str) -> bool:
    return not PALMS_AND_BAMBOOS.isdisjoint([family, *plain_words(name)])
