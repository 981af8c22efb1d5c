"""The columns of a field sheet, and the units that their headers name."""

import re

from actcalc.method.text import plain_words
from actcalc.method.words import N_
from actcalc.tables.columns import Column, Layout
from trees.method.units import CM_IN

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
_NOT_THE_STEM = f"{_OTHER_PARTS}, basal, root, stump, 근원, at ground, ground diameter"


def _in_any_unit(*names: str) -> str:
    return ", ".join(f"{name} {unit}" for name in names for unit in ("", *CM_IN))


def _first_stem(*names: str) -> str:
    forms = ("{0} 1", "{0} stem 1", "stem 1 {0}")
    return _in_any_unit(*(form.format(name) for name in names for form in forms))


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
            if_numeric=_first_stem("dbh", "d", "diameter", "stem", "흉고직경", "직경", "диаметр"),
            hints="dbh, diameter, diam, 직경, диаметр",
            unless=f"{_NOT_THE_STEM}, girth, circumference, 둘레",
            numeric=True,
        ),
        Column(
            "girth",
            N_("Girth"),
            _in_any_unit("gbh", "cbh", "girth", "circumference", "둘레", "обхват"),
            if_numeric=_first_stem("gbh", "cbh", "girth", "둘레", "обхват"),
            hints="gbh, cbh, girth, circumference, 둘레",
            unless=f"{_NOT_THE_STEM}, from",
            numeric=True,
        ),
        Column(
            "ground",
            N_("Diameter at the ground"),
            _in_any_unit("d0", "rcd", "근원직경", "근원경"),
            hints="basal diameter, base diameter, ground diameter, root diameter, collar, rcd, "
            "at ground, at base, 근원",
            unless="area, class, height, girth, circumference, cover, 둘레",
            numeric=True,
        ),
        Column(
            "height",
            N_("Height"),
            _in_any_unit(
                "h", "ht", "th", "height", "tree height", "total height", "수고", "высота"
            ),
            hints="height, 수고, высота",
            unless=f"{_OTHER_PARTS}, breast, measurement, merchantable, commercial, pom, "
            "dbh height",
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
        Column(
            "status",
            N_("Alive or dead"),
            "tree status, alive or dead, live or dead, alive dead, live dead, 상태, 생육상태, "
            "생사, состояние",
            hints="condition, survival",
            unless="crown, stem, bark, site, soil, plot, weather, rate",
        ),
    ],
    needs=[("diameter", "girth", "ground")],
)


def unit_in(header: str) -> str:
    """The last unit named, as in “Diameter at 1.3 m (cm)”. The 1.3 m itself is none."""
    words = plain_words(re.sub(r"\d\s*(c?m|ft)\b", "", header))
    # "in" is a unit only at the end of a header, or in brackets: not in "DBH in 2024".
    is_inches = re.search(r"[(\[]\s*in\.?\s*[)\]]|[\W_]in\.?$", header.lower())
    units = [_UNIT_WORDS.get(word, word) for word in words[1:] if word != "in" or is_inches]
    glued = re.fullmatch(r"(?:dbh|gbh|rcd|height|h)(mm|cm|m|ft|in)", words[0]) if words else None
    return next((unit for unit in reversed(units) if unit in CM_IN), glued[1] if glued else "")
