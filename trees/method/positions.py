"""Reads a position as people type it, or copy it from a phone, a GPS unit or a map."""

import re
import unicodedata
from typing import NamedTuple
from urllib.parse import unquote

from actcalc.method.problems import InputError, Problem
from actcalc.method.words import N_

UNREADABLE = N_(
    "We cannot read this as a position. Give the latitude and then the longitude, "
    "such as 21.03, 105.85."
)

_MARKS = str.maketrans("º˚′’‘″”“−–，；[]", "°°'''\"\"\"--,;()")
_IN_A_LINK = [
    re.compile(r"!3d(-?[\d.]+)!4d(-?[\d.]+)"),  # The pin, where the @ is the middle of the view.
    re.compile(r"[?&]m?lat=(-?[\d.]+)&m?(?:lon|lng)=(-?[\d.]+)"),  # Likewise, before the #map.
    re.compile(r"(?:geo:|[@=/])(-?\d+\.\d+)[,/][ +]*(-?\d+\.\d+)"),
]
_AXIS = re.compile(r"\b(?:(LAT)(?:ITUDE)?|(?:LONGITUDE|LONG|LON|LNG))(?![A-Z])[ .:=]*")
_IN_ENGLISH = {
    r"LU|С\.? ?Ш\.?|북위": "N",
    r"LS|Ю\.? ?Ш\.?|남위": "S",
    r"BT|В\.? ?Д\.?|동경": "E",
    r"BB|З\.? ?Д\.?|서경": "W",
    "B(?:ẮC)?(?=.*Đ)": "N",  # Without its Đ, a B may be Malay for west.
    "Đ(?:ÔNG)?": "E",
    "ШИРОТА|위도": "LAT",
    "ДОЛГОТА|경도": "LON",
    " ?DEG|도": "°",
    "분|초": " ",
}
"""From Indonesian, Russian, Korean and Vietnamese."""
_HEIGHT_AND_ACCURACY = re.compile(
    r"^(-?\d+\.\d+[, ]+-?\d+\.\d+)(?:[, ]+\(?[-±]? ?\d+(?:\.\d+)?(?: ?M)?\)?){1,2}$"
)
_SEXAGESIMAL = re.compile(r"[-+]?\d{1,3}(( [0-5]?\d){0,2}(\.\d+)?| [0-5]?\d 60\.0+)")
"""Maps round 59.97 seconds to 60.0, and do not carry it."""
_TOKEN = re.compile(r"[-+]?\d+(?:\.\d+)?°?|[NSEW]|[,;/]|[^\s'\"():]", re.ASCII)


class Position(NamedTuple):
    lat: float
    lon: float

    @property
    def rough(self) -> "Position":
        """To about 10 km."""
        return Position(round(self.lat, 1) + 0.0, round(self.lon, 1) + 0.0)

    @property
    def text(self) -> str:
        return ", ".join(f"{degrees:f}".rstrip("0").rstrip(".") for degrees in self)

    @property
    def slips(self) -> list["Position"]:
        """What its writer may have meant: swapped, or with a minus sign left out."""
        lat, lon = self
        others = [(lon, lat), (-lat, lon), (-lon, lat), (lat, -lon)]
        return [Position(*other) for other in dict.fromkeys(others) if abs(other[0]) <= 90]


class _Angle(NamedTuple):
    degrees: float
    is_latitude: bool | None


def read_position(typed: str) -> Position:
    visible = (c for c in typed if unicodedata.category(c) != "Cf")
    text = "".join(str(unicodedata.decimal(c, c)) for c in visible).translate(_MARKS)
    for pattern in _IN_A_LINK if re.search("https?:|geo:", text) else ():
        if found := pattern.search(unquote(text)):
            text = f"{found[1]} {found[2]}"
            break
    text = text.upper()
    for words, english in _IN_ENGLISH.items():
        text = re.sub(words, english, text)
    text = _HEIGHT_AND_ACCURACY.sub(r"\1", text.rstrip(". "))
    names_longitude_first = (axis := _AXIS.search(text)) and not axis[1]
    tokens = _TOKEN.findall(_with_decimal_points(_AXIS.sub(";", text).strip("; ")))
    first, second = map(_angle, _halves(tokens))
    if first.is_latitude is not None and first.is_latitude == second.is_latitude:
        raise _unreadable()
    is_named = names_longitude_first or first.is_latitude is False or second.is_latitude
    is_unmarked = first.is_latitude is None and second.is_latitude is None
    if is_named or (is_unmarked and abs(first.degrees) > 90):
        first, second = second, first
    if abs(first.degrees) > 90 or abs(second.degrees) > 180:
        raise _unreadable()
    return Position(round(first.degrees, 6), round(second.degrees, 6))


def _with_decimal_points(text: str) -> str:
    """Commas are decimal marks where no point is, unless a single one parts the two numbers."""
    if "." in text or re.fullmatch(r"[^, ]*, ?[^, ]*", text):
        return text
    text = re.sub(r"^(-?\d+,\d+),(?=-?\d+,\d+$)", r"\1 ", text)
    return re.sub(r"(?<=\d),(?=\d)", ".", text)


def _halves(tokens: list[str]) -> tuple[list[str], list[str]]:
    def at(marks: str) -> list[int]:
        return [index for index, token in enumerate(tokens) if token[-1] in marks]

    if breaks := at(",;/"):
        return tokens[: breaks[0]], tokens[breaks[-1] + 1 :] if _is_one_run(breaks) else []
    if len(letters := at("NSEW")) == 2:
        middle = letters[1] if letters[0] == 0 else letters[0] + 1
    elif len(degrees := at("°")) == 2:
        middle = degrees[1]
    else:
        middle = len(tokens) // 2 if len(tokens) in (2, 4, 6) else 0
    return tokens[:middle], tokens[middle:]


def _is_one_run(indexes: list[int]) -> bool:
    return indexes[-1] - indexes[0] == len(indexes) - 1


def _angle(tokens: list[str]) -> _Angle:
    """Degrees, then perhaps minutes and seconds, with a sign or a hemisphere."""
    letter = "".join(token for token in tokens if token in "NSEW")
    parts = [token.rstrip("°") for token in tokens if token not in "NSEW°"]
    is_sexagesimal = _SEXAGESIMAL.fullmatch(" ".join(parts))
    if not is_sexagesimal or len(letter) > 1:
        raise _unreadable()
    is_negative = parts[0].startswith("-")
    if is_negative and letter in ("N", "E"):
        raise _unreadable()
    degrees = sum(abs(float(part)) / 60**place for place, part in enumerate(parts))
    sign = -1 if is_negative or letter in ("S", "W") else 1
    return _Angle(sign * degrees, letter in "NS" if letter else None)


def _unreadable() -> InputError:
    return InputError(Problem(("position",), UNREADABLE))
