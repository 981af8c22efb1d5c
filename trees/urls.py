from django.urls import path

from trees.views import calculators, inventory, measured, species

urlpatterns = [
    path("", species.front, name="trees"),
    path("species/", species.listing, name="species_list"),
    path("species/<slug:slug>/", species.species, name="species"),
    path("planner/", calculators.planner, name="planner"),
    path("tiny-forest/", calculators.tiny_forest, name="tiny_forest"),
    path("greening/", calculators.greening, name="greening"),
    path("forest-inventory/", inventory.inventory, name="inventory"),
    path("forest-inventory/stands.<slug:extension>", inventory.template, name="stand_template"),
    path("forest-inventory/<slug:slug>/", inventory.inventory, name="saved_inventory"),
    path("measured-trees/", measured.measured, name="measured"),
    path("measured-trees/<slug:slug>/", measured.measured, name="saved_measured"),
]
