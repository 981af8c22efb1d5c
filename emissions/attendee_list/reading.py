"""Rows in, journeys out. Only the columns of the layout are ever read."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import groupby, pairwise
from typing import NamedTuple

from actcalc.method.text import plain, plain_words
from actcalc.method.words import N_
from actcalc.tables.flags import NO, YES
from actcalc.tables.table import NOT_READ, TOTALS_SKIPPED, Row, Table, read_rows
from actcalc.tables.totals import is_total_word
from emissions.attendee_list import layout
from emissions.method.journey import MAX_PEOPLE, Cabin, Journey, Reading
from emissions.method.modes import Mode
from emissions.places.match import Match
from emissions.places.resolve import resolve

BAD_COUNT = N_("“%(typed)s” is not a whole number of people from 0 to 1,000,000.")
BAD_DISTANCE = N_("“%(typed)s” is not a distance from 0 to 40,000 km.")
BAD_TRIP = N_("We cannot tell whether “%(typed)s” is a return trip. Write “return” or “one way”.")
HALVED = N_("“%(header)s” was read as there and back together.")
NOBODY_IN_ROW = N_("Row %(row)s has 0 people, and counts for nobody.")
COUNTED_AS_ONE = N_("A row with no number of people counts as one person.")

_OTHER_UNITS = [
    (re.compile(r"(?i)\b(mi|miles?|마일)\b"), 1.609344),
    (re.compile(r"(?i)(?<![\w.])(m|м|metres|meters)\b"), 0.001),
]
_BOTH_WAYS = re.compile(r"(?i)round.?trip|return|both ways|two.way|왕복|обратно")
_ONE_WAY = re.compile(r"(?i)one.?way|편도")
PEOPLE_WORD = re.compile(r"(?<=\d)\s*(명|인|чел\w*\.?|people|persons?|pax)$", re.IGNORECASE)
_KM_WORD = re.compile(r"(?<=\d)\s*(km|км)$", re.IGNORECASE)
_TRIP_COLUMNS = [
    ("trip", layout.ONE_WAY, layout.RETURN),
    ("return", layout.ONE_WAY | NO, layout.RETURN | YES),
    ("one_way", layout.ONE_WAY | YES, layout.RETURN | NO),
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
    for number, alike, people in _without_subtotals(read_rows(table, _read_row)):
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


def _without_subtotals(
    rows: Iterator[tuple[Row, Alike, float]],
) -> Iterator[tuple[int, Alike, float]]:
    """“Total” beside a country may be a firm. It is a sum if that country's rows add up to it."""
    for _where, run in groupby(rows, lambda read: read[1].country or read[1].city):
        above = 0.0
        for row, alike, people in run:
            if people == above > 1 and any(map(is_total_word, row.cells)):
                row.table.note(TOTALS_SKIPPED, row=row.number)
            else:
                above += people
                yield row.number, alike, people


def _read_row(row: Row) -> tuple[Row, Alike, float]:
    city, state, country, mode, cabin = (
        row.text(name)[:90] for name in ("city", "state", "country", "mode", "cabin")
    )
    if "attendance" in row.table.positions:
        mode = _mode_attending(row, mode)
    return (
        row,
        Alike(city, state, country, mode, cabin, _one_way(row), _km(row)),
        _people(row),
    )


def _mode_attending(row: Row, mode: str) -> str:
    typed, header = row.text("attendance")[:90], row.table.header("attendance")
    if _plain(header) in layout.ONLINE and typed.isdecimal() and "people" in row.table.positions:
        row.table.note(NOT_READ, headers=header)  # These may be counts, and not ticks.
        return mode
    words = plain_words(typed)
    said = {*words, *map("".join, pairwise(words)), "".join(words)}
    if said & layout.IN_PERSON:
        return mode
    if said & layout.ONLINE or (_plain(typed) in YES and _plain(header) in layout.ONLINE):
        return "online"
    return mode or (typed if "mode" in header.lower() else "")


def _people(row: Row) -> float:
    if "people" not in row.table.positions:
        return 1
    people = row.value("people", whole=True, unit=PEOPLE_WORD)
    if people is None:
        row.table.note(COUNTED_AS_ONE)
        return 1
    if people % 1 or not 0 <= people <= MAX_PEOPLE:
        raise row.error("people", BAD_COUNT, typed=row.text("people"))
    if not people:
        row.table.note(NOBODY_IN_ROW, row=row.number)
    return people


def _km(row: Row) -> float | None:
    if "km" not in row.table.positions or (distance := row.value("km", unit=_KM_WORD)) is None:
        return None
    header = row.table.header("km")
    km = distance * next((size for unit, size in _OTHER_UNITS if unit.search(header)), 1)
    if _BOTH_WAYS.search(header) and not _ONE_WAY.search(header):
        km /= 2
        row.table.note(HALVED, header=header[:40])
    if not 0 <= km <= 40_000:
        raise row.error("km", BAD_DISTANCE, typed=row.text("km"))
    return km


def _one_way(row: Row) -> bool:
    for name, one_way, both_ways in _TRIP_COLUMNS:
        if name in row.table.positions and (typed := _plain(row.text(name))):
            if typed == "x" and re.search("[가-힣]", row.table.header(name)):
                typed = "no"
            if typed in one_way or typed in both_ways:
                return typed in one_way
            if name != "return" or not re.search(r"\d", typed):  # A return date is a return.
                raise row.error(name, BAD_TRIP, typed=row.text(name)[:40])
    return False
