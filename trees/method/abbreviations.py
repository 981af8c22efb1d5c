"""Spells out names such as “R. apiculata”, with the help of the sheet's other names."""

from collections.abc import Collection

from trees.method.densities import Densities, DensityFrom
from trees.method.density_table import genus_and_epithet
from trees.method.taxonomy import is_mangrove


def spelled_out(names: Collection[str], densities: Densities) -> dict[str, str]:
    """The full name for each abbreviated one that can be told. The others are left out."""
    parts = {name: genus_and_epithet(name) for name in names}
    candidates = {
        name: [genus for genus in densities.genera_with(epithet) if genus[0] == initial]
        for name, (initial, epithet) in parts.items()
        if len(initial) == 1 and epithet
    }
    if not any(candidates.values()):
        return {}
    written = {genus for genus, _epithet in parts.values()}
    woods = (densities.find(name, "", 0) for name in names if name not in candidates)
    habitats = {wood.is_mangrove for wood in woods if wood.found is not DensityFrom.DEFAULT}
    for name, genera in candidates.items():
        if len(kinds := {is_mangrove(genus, parts[name][1]) for genus in genera}) == 1:
            habitats |= kinds
    is_inland = habitats == {False}

    def choose(genera: list[str], epithet: str) -> str | None:
        """“S. alba” is a Sonneratia among mangroves, and a Salix among willows."""
        mangroves = [genus for genus in genera if is_mangrove(genus, epithet)]
        others = [genus for genus in genera if genus not in mangroves]
        for likely in (
            genera,
            [genus for genus in genera if genus in written],
            others if is_inland else mangroves,
            # Staff's rows are of the species that members plant.
            [genus for genus in genera if densities.has_row(genus, epithet)],
        ):
            if len(likely) == 1:
                return f"{likely[0].capitalize()} {epithet}"
        return None

    chosen = ((name, choose(genera, parts[name][1])) for name, genera in candidates.items())
    return {name: full for name, full in chosen if full}
