"""Rows in, journeys out. Only the columns of the layout are ever read."""

import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import lru_cache, partial
from itertools import groupby

from actcalc.method.text import mentions, plain, plain_words
from actcalc.method.words import N_, Label
from actcalc.tables.doubtful_rows import LEFT_OUT, Doubt, listed
from actcalc.tables.flags import NO, YES
from actcalc.tables.table import Row, Table, read_rows
from actcalc.tables.totals import is_total_word
from emissions.attendee_list import distances
from emissions.attendee_list.alike import Alike
from emissions.attendee_list.attendance import ONLINE, Attendance, attendance_of
from emissions.attendee_list.head_counts import people_in
from emissions.attendee_list.journeys import journeys_for
from emissions.attendee_list.place_cells import AIRPORT_WORDS
from emissions.attendee_list.template_words import in_english
from emissions.attendee_list.travel_words import BY_DISTANCE, ONE_WAY, RETURN
from emissions.attendee_list.travellers import joined, note_legs
from emissions.method.journey import MAX_ORIGINS, Journey
from emissions.method.places import Place
from emissions.places.resolve import resolve

BAD_TRIP = N_("We cannot tell whether “%(typed)s” is a return trip. Write “return” or “one way”.")
STAYING_AWAY = Label(N_("not coming"))
UNKNOWN_WORDS = N_("We do not know “%(words)s” under “%(header)s”. Those people count as coming.")

_TRIP_COLUMNS = [
    ("trip", ONE_WAY, RETURN),
    ("return", ONE_WAY | NO, RETURN | YES),
    ("one_way", ONE_WAY | YES, RETURN | NO),
]
_NOT_IN_ALIKE = ("people", "registration", "traveller")
_plain = lru_cache(maxsize=1024)(plain)


Read = tuple[Row, Alike, float]
"""With its number of people."""


@dataclass(slots=True)
class Group:
    people: float = 0
    rows: list[int] = field(default_factory=list)


def read_groups(table: Table) -> dict[Alike, Group]:
    groups: dict[Alike, Group] = defaultdict(Group)
    reader, away = _Reader(table), []
    rows = _without_sums(read_rows(table, reader.read))
    each_alone = ((alike, people, [row.number]) for row, alike, people in rows)
    for alike, people, numbers in joined(rows) if "to" in table.positions else each_alone:
        if alike.mode == Attendance.ABSENT:
            away += numbers
            continue
        group = groups[alike]
        group.people += people
        group.rows += numbers
    if "to" in table.positions:
        note_legs(table, groups)
    if away:
        table.note_for_programs(LEFT_OUT, why=STAYING_AWAY, rows=listed(away), count=len(away))
    reader.note_unknown_words()
    return {alike: group for alike, group in groups.items() if group.people}


def journeys_in(
    groups: dict[Alike, Group], host: Place | None = None
) -> Iterator[tuple[Journey, list[int]]]:
    """Each with the numbers of all its rows. Without the `host`, legs cannot be followed."""
    find = lru_cache(maxsize=20_000)(resolve)
    for alike, group in groups.items():
        finder = partial(find, airport=alike.is_airport)
        for journey in journeys_for(alike, group.people, group.rows, host, finder):
            yield journey, group.rows


def _without_sums(rows: Iterator[Read]) -> Iterator[Read]:
    """“Total” beside a country may be a firm. It is a sum if that country's rows add up to it.

    So is a count with nothing beside it, if all the rows above add up to it.
    """
    all_above = 0.0
    for _where, run in groupby(rows, lambda read: read[1].country or read[1].city):
        above = 0.0
        for row, alike, people in run:
            is_sum = people > 1 and (
                (people == above and any(map(is_total_word, row.cells)))
                or (people == all_above and not any(alike))
            )
            if not (is_sum and row.table.leaves_out(Doubt.TOTAL, row.number, row.cells)):
                above, all_above = above + people, all_above + people
                yield row, alike, people


class _Reader:
    def __init__(self, table: Table) -> None:
        self._table, self._counts = table, table.names("people")
        self._attendance = table.names("attendance")
        self._km_scale = distances.km_in_a_unit(table) if "km" in table.positions else None
        self._vias = table.names("via")
        self._has_mode = "mode" in table.positions
        self._has_airports = mentions(plain_words(table.header("city")), AIRPORT_WORDS)
        telling = (at for at, role in table.roles.items() if role not in _NOT_IN_ALIKE)
        self._telling = sorted(telling)
        self._seen: dict[tuple[str, ...], Alike] = {}

    def read(self, row: Row) -> Read:
        """A long list says the same few things many times, so each is worked out once."""
        cells = row.cells
        said = tuple([cells[at] for at in self._telling if at < len(cells)])
        if not (alike := self._seen.get(said)):
            alike = self._alike(row)
            if len(self._seen) < MAX_ORIGINS:
                self._seen[said] = alike
        return row, alike, people_in(row, self._counts) if self._counts else 1

    def _alike(self, row: Row) -> Alike:
        city, state, country, cabin = map(row.word, ("city", "state", "country", "cabin"))
        km = self._km_scale and distances.km_of(row, self._km_scale)
        mode, is_airport = self._mode(row, city), self._has_airports and bool(city)
        alike = Alike(city, state, country, mode, in_english(cabin), _one_way(row), km, is_airport)
        if self._vias or "to" in self._table.positions:
            via = tuple(filter(None, map(row.word, self._vias)))
            alike = alike._replace(via=via, to=row.word("to"))
        return alike

    def note_unknown_words(self) -> None:
        for name in self._attendance:
            if words := self._table.unknown_words(name):
                shown = "”, “".join(word[:30] for word in words[:8])
                self._table.note_for_programs(
                    UNKNOWN_WORDS, words=shown, header=self._table.header(name)[:40]
                )

    def _mode(self, row: Row, city: str) -> str:
        if (
            self._attendance
            and (attends := attendance_of(row, self._attendance)) != Attendance.COMES
        ):
            return attends
        if _plain(city) in ONLINE:
            return Attendance.ONLINE
        mode = row.meaning("mode") or row.word("mode") if self._has_mode else ""
        return "" if mode == BY_DISTANCE else mode


def _one_way(row: Row) -> bool:
    for name, one_way, both_ways in _TRIP_COLUMNS:
        if name in row.table.positions and (typed := _plain(in_english(row.text(name)))):
            if typed == "x" and re.search("[가-힣]", row.table.header(name)):
                typed = "no"
            if typed in one_way or typed in both_ways:
                return typed in one_way
            if name != "return" or not re.search(r"\d", typed):  # A return date is a return.
                raise row.error(name, BAD_TRIP, typed=row.text(name)[:40])
    return False
