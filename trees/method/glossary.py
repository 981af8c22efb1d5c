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
}
