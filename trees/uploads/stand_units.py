"""The units of a stand table. Official ones are in “1000 ha” and “million m³”."""

import re
import unicodedata

from actcalc.method.words import N_
from actcalc.tables.columns import Units
from actcalc.tables.finding import ColumnQuestionError
from actcalc.tables.table import Table
from trees.method.units import HA_IN_AN_ACRE, M_IN_A_FOOT

BAD_UNIT = N_(
    "We do not know the unit of “%(header)s”. Give each stand’s whole stock in m³, and its area "
    "in ha."
)
YEAR = re.compile(r"(?<!\d)(?:19|20)\d\d(?!\d)")

_SIZES = {"": 1, "1000": 1e3, "000": 1e3, "103": 1e3, "thousand": 1e3, "천": 1e3, "тыс.": 1e3}
_SIZES |= dict.fromkeys(("nghìn", "ngàn", "ribu", "พัน"), 1e3)
_SIZES |= dict.fromkeys(("million", "1000000", "106", "백만", "млн", "triệu", "juta", "ล้าน"), 1e6)
_AREAS = {"": 1, "ha": 1, "га": 1, "hectares": 1, "km2": 100, "m2": 1e-4, "acres": HA_IN_AN_ACRE}
_AREAS |= {"hektar": 1, "เฮกตาร์": 1, "ไร่": 0.16, "rai": 0.16}
_VOLUMES = {"": 1, "m3": 1, "м3": 1, "ft3": M_IN_A_FOOT**3}
_OFFERED_AREAS = {
    "ha": "ha",
    "1000ha": "1,000 ha",
    "km2": "km²",
    "m2": "m²",
    "acres": N_("acres"),
    "rai": N_("rai"),
}
_OFFERED_VOLUMES = {"m3": "m³", "1000m3": "1,000 m³", "millionm3": N_("million m³"), "ft3": "ft³"}
_SIZE = r"(?:thousand|million|billion|1?(?:[ ,]?000)+|10\^?[36]|천|백만|만|тыс\.|млн)"
_UNIT = "|".join(filter(None, _AREAS | _VOLUMES))
_UNIT_LINE = re.compile(r"(?i)(?:^|[(\[,;])\s*(?:units?|단 *위|единиц[\w ]*)\s*[:：](.*)")
_STATED = re.compile(
    rf"(?<![a-zа-я\d])(?:(?:{_SIZE} ?)?(?:{_UNIT})|thousand|million|(?=per (?:h|ac)))"
    r"(?: ?(?:/|\bper |당) ?\w*)?(?![a-zа-я\d])"
)


def scale(table: Table, name: str) -> float:
    """What turns a column's numbers into ha or m³. A unit that is not known is a question."""
    if size := _size(table.unit(name) or "?", _known(name)) or _stated_size(table, name):
        return size
    raise ColumnQuestionError(table, BAD_UNIT, header=table.header(name)[:60])


def _known(name: str) -> dict[str, float]:
    return _AREAS if "area" in name else _VOLUMES if "stock" in name else {"": 1.0}


def _stated_unit(table: Table, name: str) -> str:
    size = _stated_size(table, name)
    offered = _OFFERED_AREAS if "area" in name else _OFFERED_VOLUMES
    return next((unit for unit in offered if _size(unit, _known(name)) == size), "")


AREA_UNITS = Units(_OFFERED_AREAS, _stated_unit)
VOLUME_UNITS = Units(_OFFERED_VOLUMES, _stated_unit)


def _stated_size(table: Table, name: str) -> float | None:
    known = _known(name)
    header = _normal(table.header(name))
    bracketed = " ".join(re.findall(r"[(\[](.*?)[)\]]", header)).strip()
    stated = [bracketed] if bracketed else _STATED.findall(header)
    if header and not any(stated):
        # A line such as “Unit: 1,000 m³, ha” serves all columns, so each takes what suits it.
        above = _STATED.findall(" ; ".join(map(_normal, _unit_lines(table))))
        stated = [unit for unit in above if any(unit.endswith(k) for k in known if k)]
        stated = [unit for unit in stated if _size(unit, known)] or [
            unit for unit in above if "stock" in name and "/" in unit
        ]
    sizes = {_size(unit, known) for unit in stated} or {1}
    return sizes.pop() if len(sizes) == 1 else None


def _unit_lines(table: Table) -> list[str]:
    """Not “Management unit A, 20 km2”."""
    return [found[1] for line in table.titles() if (found := _UNIT_LINE.search(line))]


def _normal(text: str) -> str:
    text = unicodedata.normalize("NFKC", text).lower().replace("_", " ")
    return YEAR.sub("", text.replace("per stand", ""))


def _size(stated: str, known: dict[str, float]) -> float | None:
    unit = re.sub(r"[\s,'’×x*^]", "", stated)
    for prefix, size in _SIZES.items():
        if unit.startswith(prefix) and unit.removeprefix(prefix) in known:
            return size * known[unit.removeprefix(prefix)]
    return None
