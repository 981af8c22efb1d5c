"""Corrects the guess at a list's columns by comparing them with one another."""

from itertools import islice

from actcalc.method.text import plain
from actcalc.tables.flags import NO
from actcalc.tables.roles import are_numbers, cells_at
from actcalc.tables.table import Row, Table
from emissions.attendee_list.attendance import (
    asks_only_about_attending,
    dates_a_cancellation,
    said_in,
)
from emissions.attendee_list.head_counts import parts_or_total
from emissions.attendee_list.route_columns import route_columns
from emissions.places.recognising import is_town


def refined_roles(table: Table) -> dict[int, str]:
    rows = list(islice(table, 60))
    sample = [row.cells for row in rows]
    roles = parts_or_total(table, sample)
    has_count = bool(roles) or "people" in table.positions
    for name in table.names("attendance"):
        cells = cells_at(sample, table.positions[name])
        # Beside a head count, numbers under “Online” may be counts, and not ticks.
        is_counted = has_count and are_numbers(cells)
        is_asked = asks_only_about_attending(table.header(name)) or any(map(said_in, cells))
        # Before the event, nobody has checked in.
        is_early = plain(table.header(name)) == "checkedin" and {*map(plain, cells)} <= NO
        if is_counted or is_early or not is_asked:
            roles[table.positions[name]] = ""
    for at in table.ignored:
        if dates_a_cancellation(table.headers[at]) and not _is_always_filled(table, at):
            roles[at] = "attendance"
    if _has_towns_in_other_countries(table, rows):
        roles[table.positions["city"]] = ""
    return roles | route_columns(table)


def _is_always_filled(table: Table, position: int) -> bool:
    return all(cells_at([row.cells], position) for row in table)


def _has_towns_in_other_countries(table: Table, rows: list[Row]) -> bool:
    """With no header to say so, Male and Victoria are no towns for people from Laos."""
    if table.layout.column("city").fit(table.header("city")):
        return False
    pairs = [(row.word("city"), row.word("country")) for row in rows]
    placed = [is_town(f"{town}, {country}") for town, country in pairs if town and country]
    return 2 * sum(placed) < len(placed)
