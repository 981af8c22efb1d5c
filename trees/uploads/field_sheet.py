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
from actcalc.tables.columns import Column, Layout
from actcalc.tables.finding import ColumnQuestionError
from actcalc.tables.table import Row, Table
from trees.method.measured import Measured
from trees.method.units import CM_IN

ASSUMED_UNIT = N_("“%(header)s” names no unit, so it was read in %(unit)s.")
ODD_UNITS = N_(
    "Read in %(width)s and %(height)s, these would be very odd trees. Say which units the "
    "diameter and the height are in."
)
BAD_COUNT = N_("“%(typed)s” is not a whole number of trees.")

_UNIT_WORDS = {
    "inch": "in",
    "inches": "in",
    "feet": "ft",
    "foot": "ft",
    "мм": "mm",
    "см": "cm",
    "м": "m",
}
_UNIT_WORDS |= {
    f"{prefix}{stem}": f"{prefix[:1]}m"
    for prefix in ("", "centi", "milli")
    for stem in ("metres", "meters")
}
_OTHER_PARTS = "crown, canopy, class, id, bole, branch, base, collar, 수관, кроны"
_NOT_THE_STEM = f"{_OTHER_PARTS}, basal, root, stump, 근원"


def _in_any_unit(*names: str) -> str:
    return ", ".join(f"{name} {unit}" for name in names for unit in ("", *CM_IN))


LAYOUT = Layout(
    [
        Column(
            "species",
            N_("Species"),
            "latin, latin name, scientific name, species name, taxon, 수종, 학명, 수종명, вид, "
            "порода",
            hints="species, latin, scientific, taxon, name",
            unless="code, id, plot, site, team, surveyor, observer, recorder, common, local",
        ),
        Column("genus", N_("Genus"), "속, род"),
        Column("family", N_("Family"), "과, семейство"),
        Column(
            "diameter",
            N_("Diameter"),
            _in_any_unit("dbh", "d", "diameter", "흉고직경", "직경", "диаметр"),
            hints="dbh, diameter, diam, 직경, диаметр",
            unless=f"{_NOT_THE_STEM}, girth, circumference, 둘레",
            numeric=True,
        ),
        Column(
            "girth",
            N_("Girth"),
            _in_any_unit("gbh", "cbh", "girth", "circumference", "둘레", "обхват"),
            hints="gbh, cbh, girth, circumference, 둘레",
            unless=f"{_NOT_THE_STEM}, from",
            numeric=True,
        ),
        Column(
            "height",
            N_("Height"),
            _in_any_unit(
                "h", "ht", "th", "height", "tree height", "total height", "수고", "высота"
            ),
            hints="height, 수고, высота",
            unless=f"{_OTHER_PARTS}, breast, measurement, merchantable, commercial",
            numeric=True,
        ),
        Column(
            "density",
            N_("Wood density"),
            "wood density, wd, wsg, rho, 목재밀도, плотность",
            hints="wood density, specific gravity",
            numeric=True,
        ),
        Column(
            "trees",
            N_("Number of trees"),
            "count, tree count, quantity, qty, number of trees, no of trees, n trees, 본수, 나무 "
            "수",
            numeric=True,
        ),
    ],
    needs=[("diameter", "girth")],
)


@dataclass(frozen=True)
class FieldSheet:
    trees: list[Measured]
    notes: list[Problem]


def read_field_sheet(table: Table, chosen: Mapping[str, str]) -> FieldSheet:
    """`chosen` may give the unit of the "diameter" (or girth) and of the "height"."""
    told = {
        "diameter": chosen.get("diameter"),
        "girth": chosen.get("diameter"),
        "height": chosen.get("height"),
    }
    units = {
        name: told[name] or _unit_in(table.header(name)) for name in told if name in table.positions
    }
    assumed = {name: "m" if name == "height" else "cm" for name, unit in units.items() if not unit}
    reader = _Reader(table, units | assumed)
    if assumed and _is_implausible([reader.read(row) for row in islice(table, 500)]):
        width = reader.units.get("diameter") or reader.units["girth"]
        raise ColumnQuestionError(
            table, ODD_UNITS, width=width, height=reader.units.get("height", "m")
        )
    for name, unit in assumed.items():
        table.note(ASSUMED_UNIT, header=table.header(name)[:40], unit=unit)
    table.note_unread_columns()
    return FieldSheet([reader.read(row) for row in table], table.notes)


class _Reader:
    def __init__(self, table: Table, units: Mapping[str, str]) -> None:
        self.units, self._has = units, table.positions
        self._suffixes = {name: re.compile(rf"(?<=\d)\s*{unit}$") for name, unit in units.items()}
        self._density_scale = 0.001 if "kg" in plain_words(table.header("density")) else 1

    def read(self, row: Row) -> Measured:
        species = row.text("species")[:120]
        if "genus" in self._has and not species.lower().startswith(row.text("genus").lower()):
            species = f"{row.text('genus')[:60]} {species}".strip()
        try:
            row.check_width()
            diameter = self._cm(row, "diameter")
            if diameter is None and (girth := self._cm(row, "girth")) is not None:
                diameter = girth / math.pi
            height = self._cm(row, "height")
            density = row.value("density") if "density" in self._has else None
            count = self._count(row) if "trees" in self._has else 1
        except InputError as error:
            problem = error.problems[0].to_stored()
            return Measured(row.number, species, None, None, unreadable=str(error), problem=problem)
        family = row.text("family")[:60] if "family" in self._has else ""
        return Measured(
            row.number,
            species,
            diameter,
            height and height / 100,
            density and density * self._density_scale,
            family,
            count,
        )

    def _cm(self, row: Row, name: str) -> float | None:
        value = row.value(name, unit=self._suffixes[name]) if name in self.units else None
        return value and min(value, 1e9) * CM_IN[self.units[name]]

    def _count(self, row: Row) -> int:
        count = row.value("trees", whole=True)
        if count is not None and (count % 1 or not 0 <= count <= 10**9):
            raise row.error("trees", BAD_COUNT, typed=row.text("trees"))
        return 1 if count is None else int(count)


def _unit_in(header: str) -> str:
    """The last unit named, as in “Diameter at 1.3 m (cm)”. The 1.3 m itself is none."""
    words = plain_words(re.sub(r"\d\s*(c?m|ft)\b", "", header))
    # "in" is a unit only at the end of a header, or in brackets: not in "DBH in 2024".
    is_inches = re.search(r"[(\[]\s*in\.?\s*[)\]]|[\W_]in\.?$", header.lower())
    units = [_UNIT_WORDS.get(word, word) for word in words[1:] if word != "in" or is_inches]
    glued = re.fullmatch(r"(?:dbh|gbh|height|h)(mm|cm|m|ft|in)", words[0]) if words else None
    return next((unit for unit in reversed(units) if unit in CM_IN), glued[1] if glued else "")


def _is_implausible(trees: list[Measured]) -> bool:
    """Judged by the middle tree, so that one slip in a row asks nothing."""
    diameters = [tree.diameter_cm for tree in trees if tree.diameter_cm]
    heights = [tree.height_m for tree in trees if tree.height_m]
    slenderness = [100 * t.height_m / t.diameter_cm for t in trees if t.height_m and t.diameter_cm]
    ranges = ((diameters, 0.5, 150), (heights, 0.2, 90), (slenderness, 16, 400))
    return any(values and not least <= median(values) <= most for values, least, most in ranges)
