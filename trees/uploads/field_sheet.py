"""A field sheet of measured trees, in whatever units its headers name."""

import math
import re
from collections.abc import Mapping
from dataclasses import dataclass
from itertools import islice
from statistics import median

from actcalc.method.problems import InputError, Problem
from actcalc.method.text import plain_words
from actcalc.method.words import N_
from actcalc.tables import limits
from actcalc.tables.finding import ColumnQuestionError
from actcalc.tables.row import Row
from actcalc.tables.table import Table
from trees.method.measured import Flag, Measured
from trees.method.units import CM_IN
from trees.uploads.field_columns import LAYOUT as LAYOUT
from trees.uploads.field_columns import SAMPLED_ROWS
from trees.uploads.stems import GIRTH_WORDS, MAX_STEMS

ASSUMED_UNIT = N_("“%(header)s” names no unit, so it was read in %(unit)s.")
ODD_UNITS = N_(
    "Read in %(width)s and %(height)s, these would be very odd trees. Say which units the "
    "diameter and the height are in."
)
BAD_COUNT = N_("“%(typed)s” is not a whole number of trees.")
UNKNOWN_STATUS = N_("Trees with these words under “%(header)s” were counted as living: %(words)s.")
TOO_MANY_STEMS = N_("The table has over 200,000 further stems. Split it.")


@dataclass(frozen=True)
class FieldSheet:
    trees: list[Measured]
    notes: list[Problem]

    @property
    def stored(self) -> dict[str, object]:
        return {"trees": self.trees, "notes": [note.to_stored() for note in self.notes]}


def read_field_sheet(table: Table, chosen: Mapping[str, str]) -> FieldSheet:
    """`chosen` may give the unit of the "diameter" (or girth) and of the "height"."""
    trees = _Reader(table, settled_units(table, chosen)).read_all()
    for name in table.names("status"):
        if unknown := table.unknown_words(name):
            listed = ", ".join(cell[:30] for cell in unknown[:12])
            table.note(UNKNOWN_STATUS, header=table.header(name)[:40], words=listed)
    table.note_unread_columns()
    return FieldSheet(trees, table.all_notes())


def settled_units(table: Table, chosen: Mapping[str, str]) -> dict[str, str]:
    """Centimetres and metres where none is stated, unless the trees would then be odd."""
    stems = table.names("further_stem")
    told = {name: chosen.get("diameter") for name in ("diameter", "girth", "ground", *stems)}
    told["height"] = chosen.get("height")
    if table.positions.keys() & {"diameter", "girth"} and table.unit("ground"):
        told["ground"] = None  # Saplings are often in mm beside trees in cm.
    units = {name: told[name] or table.unit(name) for name in told if name in table.positions}
    unnamed = (name for name, unit in units.items() if not unit and name not in stems)
    assumed = {name: "m" if name == "height" else "cm" for name in unnamed}
    units |= assumed
    width = units.get("diameter") or units.get("girth") or units["ground"]
    units = {name: unit or width for name, unit in units.items()}
    sample = list(map(_Reader(table, units).read, islice(table, SAMPLED_ROWS if assumed else 0)))
    if _is_implausible(sample):
        raise ColumnQuestionError(table, ODD_UNITS, width=width, height=units.get("height", "m"))
    for name, unit in assumed.items():
        table.note(ASSUMED_UNIT, header=table.title(table.positions[name]), unit=unit)
    return units


class _Reader:
    def __init__(self, table: Table, units: Mapping[str, str]) -> None:
        self._table, self._has, self._further = table, table.positions, table.names("further_stem")
        self._suffixes = {name: re.compile(rf"(?<=\d)\s*{unit}$") for name, unit in units.items()}
        self._to_cm = {
            name: CM_IN[unit] / (math.pi if self._is_girth(name) else 1)
            for name, unit in units.items()
        }
        self._density_scale = 0.001 if "kg" in plain_words(table.header("density")) else 1
        self._statuses, self._counts = table.names("status"), table.names("trees")
        self._species: dict[str, str] = {}

    def read_all(self) -> list[Measured]:
        trees, further_stems = [], 0
        for row in self._table:
            trees.append(tree := self.read(row))
            further_stems += len(tree.other_stems_cm or ())
            if further_stems > limits.MAX_TABLE_ROWS:
                raise limits.TooLargeError(TOO_MANY_STEMS)
        return trees

    def read(self, row: Row) -> Measured:
        species = row.text("species")[:120]
        if "genus" in self._has and not species.lower().startswith(row.text("genus").lower()):
            species = f"{row.text('genus')[:60]} {species}".strip()
        species = self._species.setdefault(species, species)  # One copy for all its trees.
        gone = self._gone(row) if self._statuses else ""
        try:
            row.check()
            stems, is_at_ground = self._stems_cm(row)
            height = self._cm(row, "height") if "height" in self._has else None
            density = row.value("density") if "density" in self._has else None
            count = self._count(row) if self._counts else 1
        except InputError as error:
            unread = Measured(row.number, species, None, None, unreadable=str(error), gone=gone)
            return unread._replace(problem=error.problems[0].to_stored())
        family = row.text("family")[:60] if "family" in self._has else ""
        return Measured(
            row.number,
            species,
            stems[0] if stems else None,
            height and height / 100,
            density and density * self._density_scale,
            family,
            count,
            other_stems_cm=stems[1:] or None,
            is_at_ground=is_at_ground,
            gone=gone,
        )

    def _stems_cm(self, row: Row) -> tuple[list[float], bool]:
        """Thickest first, and whether they were measured at the ground."""
        stems = self._cell_cm(row, "diameter") or self._cell_cm(row, "girth")
        for name in self._further:
            stems += self._cell_cm(row, name)
        is_at_ground = False
        if not any(stems) and (at_ground := self._cell_cm(row, "ground")):
            stems, is_at_ground = at_ground, True
        if len(stems) > 1:  # Sheets write 0 for a stem that is not there.
            stems = sorted(filter(None, stems), reverse=True) or [0]
        return stems, is_at_ground

    def _cell_cm(self, row: Row, name: str) -> list[float]:
        """One stem, or several written as 20+18+15 or 20; 18; 15. A slash may part two readings."""
        if name not in self._has:
            return []
        try:
            return [] if (size := self._cm(row, name)) is None else [size]
        except InputError:
            parts = re.split("[+＋;]", row.text(name), maxsplit=MAX_STEMS)
            if len(parts) == 1 or not all(map(str.strip, parts)):
                raise
        before = row.cells[: self._has[name]]
        sizes = (self._cm(Row(row.table, row.number, [*before, part]), name) for part in parts)
        return [size for size in sizes if size is not None]

    def _cm(self, row: Row, name: str) -> float | None:
        value = row.value(name, unit=self._suffixes[name])
        return value and min(value, 1e9) * self._to_cm[name]

    def _is_girth(self, name: str) -> bool:
        """A column such as “Stem 2” holds what the first stem's does."""
        if name not in self._further:
            return name == "girth"
        header = self._table.header(name).lower()
        return any(word in header for word in GIRTH_WORDS) or "diameter" not in self._has

    def _count(self, row: Row) -> int:
        counts = {name: row.value(name, whole=True) for name in self._counts}
        for name, count in counts.items():
            if count is not None and (count % 1 or not 0 <= count <= 10**9):
                raise row.error(name, BAD_COUNT, typed=row.text(name))
        given = [int(count) for count in counts.values() if count is not None]
        return sum(given) if given else 1

    def _gone(self, row: Row) -> str:
        meanings = map(row.meaning, self._statuses)
        return next((each for each in meanings if each in (Flag.DEAD, Flag.FELLED)), "")


def _is_implausible(trees: list[Measured]) -> bool:
    """Judged by the middle tree, so that one slip in a row asks nothing."""
    grown = [tree for tree in trees if not tree.is_at_ground]
    saplings = [tree for tree in trees if tree.is_at_ground]
    # With no height to compare, a stand of giants is more likely one in millimetres.
    has_heights = any(tree.height_m for tree in grown)
    ranges = (
        ([tree.diameter_cm for tree in grown if tree.diameter_cm], 0.5, 150 if has_heights else 50),
        ([tree.height_m for tree in grown if tree.height_m], 0.2, 90),
        ([tree.diameter_cm for tree in saplings if tree.diameter_cm], 0.1, 15),
        ([tree.height_m for tree in saplings if tree.height_m], 0.05, 15),
        (
            [100 * t.height_m / t.diameter_cm for t in trees if t.height_m and t.diameter_cm],
            16,
            400,
        ),
    )
    return any(values and not least <= median(values) <= most for values, least, most in ranges)
