"""The wood densities that ship in `wood_densities.csv` (Zanne et al. 2009)."""

import csv
import re
from collections.abc import Mapping
from functools import cache
from importlib.resources import files
from typing import NamedTuple

from actcalc.method.text import plain, plain_words

_HYPHEN = re.compile(r"(?<=\w)-(?=\w)")


class Genus(NamedTuple):
    family: str
    by_epithet: dict[str, float]
    """g/cm³."""


@cache
def density_table() -> Mapping[str, Genus]:
    """By plain genus name. It is read when first asked for, and staff's edits never change it."""
    lines = files(__package__).joinpath("wood_densities.csv").read_text("utf-8").splitlines()
    _header, *rows = csv.reader(line for line in lines if not line.startswith("#"))
    genera: dict[str, Genus] = {}
    for name, family, density in rows:
        genus, epithet = genus_and_epithet(name)
        if genus not in genera:
            genera[genus] = Genus(plain(family), {})
        genera[genus].by_epithet[epithet] = float(density)
    return genera


def genus_and_epithet(name: str) -> tuple[str, str]:
    """Plain, without authors or a hybrid's sign. “Quercus spp.” has no epithet."""
    genus, *rest = plain_words(name) or [""]
    if "-" in name and len(joined := plain_words(_HYPHEN.sub("", name))) > 1 and joined[0] == genus:
        rest = joined[1:]  # Strychnos nux-vomica is not Strychnos nux-blanda.
    epithet = next((word for word in rest if word not in ("x", "×")), "")
    return genus, "" if epithet in ("sp", "spp") else epithet
