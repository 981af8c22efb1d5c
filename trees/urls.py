from django.urls import path

from actcalc.i18n.page_language import expert_page
from trees.views import calculators, inventory, measured, species

urlpatterns = [
    path("", expert_page(species.front), name="trees"),
    path("species/", expert_page(species.listing), name="species_list"),
    path("species/<slug:slug>/", expert_page(species.species), name="species"),
    path("planner/", expert_page(calculators.planner), name="planner"),
    path("tiny-forest/", expert_page(calculators.tiny_forest), name="tiny_forest"),
    path("greening/", expert_page(calculators.greening), name="greening"),
    path("forest-inventory/", expert_page(inventory.inventory), name="inventory"),
    path(
        "forest-inventory/stands.<slug:extension>",
        expert_page(inventory.template),
        name="stand_template",
    ),
    path("forest-inventory/<slug:slug>/", expert_page(inventory.inventory), name="saved_inventory"),
    path("measured-trees/", expert_page(measured.measured), name="measured"),
    path("measured-trees/<slug:slug>/", expert_page(measured.measured), name="saved_measured"),
]
