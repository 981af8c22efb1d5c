"""A column of distances, in the unit that its header names."""

import re

from actcalc.method.words import N_
from actcalc.tables.columns import Units
from actcalc.tables.table import Row, Table

BAD_DISTANCE = N_("“%(typed)s” is not a distance from 0 to 40,000 km.")
HALVED = N_("“%(header)s” was read as there and back together.")

_KM_IN = {"km": 1, "mi": 1.609344, "m": 0.001}
_STATED = {
    "mi": re.compile(r"(?i)\b(mi|miles?|마일|dặm|mil|batu)\b|ไมล์"),
    "m": re.compile(r"(?i)(?<![\w.])(m|м|metres|meters|mét|meter)\b|(?<!กิโล)เมตร"),
}
_BOTH_WAYS = re.compile(
    r"(?i)round.?trip|return|both ways|two.way|왕복|обратно|khứ hồi|pulang.pergi|\bpp\b"
    r"|pergi.balik|ไป.?กลับ"
)
_ONE_WAY = re.compile(r"(?i)one.?way|편도")
_KM_WORD = re.compile(r"(?i)(?<=\d)\s*(km|км|กม\.?)$")
_BACK = "-and-back"


def _stated(table: Table, name: str) -> str:
    header = table.header(name)
    unit = next((unit for unit, words in _STATED.items() if words.search(header)), "km")
    return unit + _BACK if _BOTH_WAYS.search(header) and not _ONE_WAY.search(header) else unit


UNITS = Units(
    {
        "km": N_("km, one way"),
        "mi": N_("miles, one way"),
        "m": N_("metres, one way"),
        "km" + _BACK: N_("km, there and back"),
        "mi" + _BACK: N_("miles, there and back"),
        "m" + _BACK: N_("metres, there and back"),
    },
    _stated,
)


def km_in_a_unit(table: Table) -> float:
    """One way."""
    unit = table.unit("km") or "km"
    if unit.endswith(_BACK):
        table.note(HALVED, header=table.header("km")[:40])
        return _KM_IN[unit.removesuffix(_BACK)] / 2
    return _KM_IN[unit]


def km_of(row: Row, scale: float) -> float | None:
    if (distance := row.value("km", unit=_KM_WORD)) is None:
        return None
    if not 0 <= distance * scale <= 40_000:
        raise row.error("km", BAD_DISTANCE, typed=row.text("km"))
    return distance * scale
