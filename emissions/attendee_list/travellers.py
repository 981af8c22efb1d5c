"""Joins the rows that are one traveller's legs. A name serves for that alone, and is not kept."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import lru_cache

from actcalc.method.text import plain
from actcalc.method.words import N_
from actcalc.tables.table import Row, Table
from emissions.attendee_list.alike import Alike
from emissions.attendee_list.attendance import Attendance
from emissions.method.journey import MAX_STOPOVERS
from emissions.method.modes import Mode

LEGS_BY_NAME = N_(
    "Rows with the same “%(name)s” are one traveller’s legs, each ending at “%(to)s”."
)
LEGS_BY_ORDER = N_("A row that starts at the “%(to)s” of the row above is the same traveller’s.")
COMPLETED = N_("A route goes on to the host, and counts both ways unless its way home is listed.")
UNREAD_MODE = N_("We do not know “%(word)s” as a way of travelling. The distance decides that leg.")

MAX_LEGS = 2 * (MAX_STOPOVERS + 1)

_plain = lru_cache(maxsize=4096)(plain)


@dataclass(slots=True)
class Traveller:
    legs: list[Alike]
    people: float
    rows: list[int]

    def goes_on_by(self, leg: Alike, people: float, *, is_named: bool) -> bool:
        """Namesakes are two people: nobody makes a leg twice, or arrives where they are."""
        start, end, last = _plain(leg.city), _plain(leg.to), _plain(self.legs[-1].to)
        if end == last or len(self.legs) >= MAX_LEGS or people != self.people:
            return False
        if any((_plain(made.city), _plain(made.to)) == (start, end) for made in self.legs):
            return False
        return is_named or start == last != _plain(self.legs[0].city)


def joined(rows: Iterable[tuple[Row, Alike, float]]) -> Iterator[tuple[Alike, float, list[int]]]:
    """Each traveller, with their number and rows. With no name, a leg follows the row above."""
    travellers: list[Traveller] = []
    latest: dict[str, Traveller] = {}
    for row, leg, people in rows:
        if not (leg.city and leg.to) or leg.mode in (Attendance.ONLINE, Attendance.ABSENT):
            yield leg._replace(to=""), people, [row.number]
            continue
        name = row.text("traveller").casefold()
        if (known := latest.get(name)) and known.goes_on_by(leg, people, is_named=bool(name)):
            known.legs.append(leg)
            known.rows.append(row.number)
        else:
            latest[name] = Traveller([leg], people, [row.number])
            travellers.append(latest[name])
    for traveller in travellers:
        first, *later = traveller.legs
        yield first._replace(later=tuple(later)), traveller.people, traveller.rows


def note_legs(table: Table, travellers: Iterable[Alike]) -> None:
    headers = {"name": table.header("traveller")[:40], "to": table.header("to")[:40]}
    table.note(LEGS_BY_NAME if headers["name"] else LEGS_BY_ORDER, **headers)
    table.note(COMPLETED)
    for word in dict.fromkeys(leg.mode for first in travellers for leg in first.later):
        if word and not Mode.parse(word):
            table.note(UNREAD_MODE, word=word[:30])
