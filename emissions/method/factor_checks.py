"""What must hold of a set of factors for every formula to work."""

from collections.abc import Iterator

from actcalc.method.figures import Figures
from emissions.method.glossary import GLOSSARY

SLIDERS = ("trash", "electricity", "fuel", "water")


def missing_factors(factors: Figures) -> Iterator[str]:
    for key, entry in GLOSSARY.items():
        if not entry.optional and key not in factors:
            yield f"a formula needs “{entry.label}” ({key}), and it would have no value"


def levels_out_of_order(factors: Figures) -> Iterator[str]:
    for topic in SLIDERS:
        keys = [f"{topic}.{level}" for level in ("low", "average", "high")]
        values = [factors[key].value for key in keys if key in factors]
        if values != sorted(values):
            listed = ", ".join(f"{value:,.10g}" for value in values)
            yield f"the {topic} levels must rise from lowest to average to highest, not: {listed}"
