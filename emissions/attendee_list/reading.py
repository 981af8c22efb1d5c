"""Rows in, journeys out. Only the columns of the layout are ever read."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import islice, pairwise
from typing import NamedTuple

from actcalc.method.text import plain, plain_words
from actcalc.method.words import N_
from actcalc.tables.table import TOTALS_SKIPPED, Row, Table, read_rows
from emissions.attendee_list import layout
from emissions.method.choices import Mode
from emissions.method.journey import MOST_PEOPLE, Cabin, Journey, Reading
from emissions.places.match import Match
from emissions.places.resolve import resolve

BAD_COUNT = N_("“%(typed)s” is not a whole number of people from 0 to 1,000,000.")
BAD_DISTANCE = N_("“%(typed)s” is not a distance from 0 to 40,000 km.")
BAD_TRIP = N_("We cannot tell whether “%(typed)s” is a return trip. Write “return” or “one way”.")
MAYBE_COUNTS = N_("Each row counts as one person, unless “%(header)s” is the number of people.")
NOBODY_IN_ROW = N_("Row %(row)s has 0 people, and counts for nobody.")
COUNTED_AS_ONE = N_("A row with no number of people counts as one person.")

KM_IN_A_MILE = 1.609344
_PEOPLE_WORD = re.compile(r"(?<=\d)\s*(명|인|чел\w*\.?|people|persons?|pax)$", re.IGNORECASE)
_KM_WORD = re.compile(r"(?<=\d)\s*(km|км)$", re.IGNORECASE)
_TRIP_COLUMNS = [
    ("trip", layout.ONE_WAY, layout.RETURN),
    ("return", layout.ONE_WAY | layout.NO, layout.RETURN | layout.YES),
    ("one_way", layout.ONE_WAY | layout.YES, layout.RETURN | layout.NO),
]
_plain = lru_cache(maxsize=1024)(plain)


class Alike(NamedTuple):
    """Rows that say the same, but for their number of people, become one journey."""

    city: str
    state: str
    country: str
    mode: str
    cabin: str
    one_way: bool
    km: float | None


@dataclass(slots=True)
class Group:
    people: float = 0
    rows: list[int] = field(default_factory=list)


def read_groups(table: Table) -> dict[Alike, Group]:
    groups: dict[Alike, Group] = {}
    people_so_far, last = 0.0, None
    for number, alike, people in read_rows(table, _read_row):
        group = groups.setdefault(alike, Group())
        group.people += people
        group.rows.append(number)
        people_so_far, last = people_so_far + people, (number, alike, people)
    # A sum under the counts, with no word beside it.
    if last and not any(last[1]) and last[2] > 1 and 2 * last[2] == people_so_far:
        group = groups[last[1]]
        group.people -= last[2]
        table.note(TOTALS_SKIPPED, row=group.rows.pop())
    return {alike: group for alike, group in groups.items() if group.people}


def journeys_in(groups: dict[Alike, Group]) -> Iterator[tuple[Journey, list[int]]]:
    """Each with the numbers of all its rows."""
    find = lru_cache(maxsize=20_000)(resolve)
    for alike, group in groups.items():
        mode, cabin = layout.MODES.get(_plain(alike.mode)), layout.CABINS.get(_plain(alike.cabin))
        is_online = not layout.ONLINE.isdisjoint([_plain(alike.mode), _plain(alike.city)])
        match = Match(None) if is_online or alike.km is not None else find(*alike[:3])
        may_fly = mode in (None, Mode.AIRPLANE) and not is_online
        reading = Reading(
            rows=tuple(group.rows[:3]),
            row_count=len(group.rows),
            doubt=match.doubt,
            candidates=match.candidates,
            unread_mode="" if mode or is_online else alike.mode,
            unread_cabin=alike.cabin if may_fly and not cabin else "",
            is_online=is_online,
        )
        journey = Journey(
            origin=", ".join(filter(None, alike[:3])),
            place=match.place,
            km=alike.km,
            people=group.people,
            mode=mode,
            cabin=cabin if cabin and may_fly else Cabin.ECONOMY,
            one_way=alike.one_way,
            reading=reading,
        )
        yield journey, group.rows


def uncertain_count_column(table: Table) -> str:
    """The header of an ignored column that looks like a number of people, if there is one."""
    if "people" in table.positions:
        return ""
    sample = [row.cells for row in islice(table, 50)]
    for position in table.ignored:
        cells = [row[position].strip() for row in sample if position < len(row)]
        counts = [int(cell) for cell in cells if re.fullmatch("[1-9][0-9]{0,2}", cell)]
        is_numbering = len(counts) > 1 and all(b == a + 1 for a, b in pairwise(counts))
        is_known = not layout.NOT_COUNTS.isdisjoint(plain_words(table.headers[position]))
        if (
            len(counts) == len(cells)
            and max(counts, default=0) > 1
            and not (is_numbering or is_known)
        ):
            return table.headers[position].strip() or "?"
    return ""


def _read_row(row: Row) -> tuple[int, Alike, float]:
    city, state, country, mode, cabin = (
        row.text(name)[:90] for name in ("city", "state", "country", "mode", "cabin")
    )
    return (
        row.number,
        Alike(city, state, country, mode, cabin, _one_way(row), _km(row)),
        _people(row),
    )


def _people(row: Row) -> float:
    if "people" not in row.table.positions:
        return 1
    people = row.value("people", whole=True, unit=_PEOPLE_WORD)
    if people is None:
        row.table.note(COUNTED_AS_ONE)
        return 1
    if people % 1 or not 0 <= people <= MOST_PEOPLE:
        raise row.error("people", BAD_COUNT, typed=row.text("people"))
    if not people:
        row.table.note(NOBODY_IN_ROW, row=row.number)
    return people


def _km(row: Row) -> float | None:
    if "km" not in row.table.positions or (distance := row.value("km", unit=_KM_WORD)) is None:
        return None
    in_miles = re.search(r"\b(mi|miles?)\b", row.table.header("km"), re.IGNORECASE)
    km = distance * (KM_IN_A_MILE if in_miles else 1)
    if not 0 <= km <= 40_000:
        raise row.error("km", BAD_DISTANCE, typed=row.text("km"))
    return km


def _one_way(row: Row) -> bool:
    for name, one_way, both_ways in _TRIP_COLUMNS:
        if name in row.table.positions and (typed := _plain(row.text(name))):
            if typed in one_way or typed in both_ways:
                return typed in one_way
            if name != "return" or not re.search(r"\d", typed):  # A return date is a return.
                raise row.error(name, BAD_TRIP, typed=row.text(name)[:40])
    return False
