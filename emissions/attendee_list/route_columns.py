"""Columns of stopovers and of legs. Their headers have other uses, so the cells must agree."""

from itertools import islice, pairwise

from actcalc.method.text import plain, vocabulary
from actcalc.tables.roles import LIKELY, cells_at, is_wording, share_held
from actcalc.tables.table import Table
from emissions.places.routes import read_stops

TO = (
    "destination, to city, to airport, destination city, destination airport, arrival city, "
    "arrival airport, arrival, 도착지, 도착 도시, 도착 공항, 도착, 목적지, куда, пункт назначения, "
    "nơi đến, điểm đến, đến, tujuan, kota tujuan, ke, destinasi, ปลายทาง"
)
TRAVELLER = (
    "traveler, passenger, name, full name, passenger name, traveller name, traveler name, "
    "participant, participant name, attendee, delegate, email, 이름, 성명, 탑승자, 여행자, фио, "
    "имя, пассажир, họ tên, họ và tên, hành khách, nama, penumpang, ชื่อ, ผู้โดยสาร"
)


def route_columns(table: Table) -> dict[int, str]:
    roles = {table.positions[name]: "" for name in ("to", "traveller") if name in table.positions}
    vias, ends = [table.positions[name] for name in table.names("via")], _headed(table, "to", TO)
    if not (roles or ends or vias):
        return {}
    with_repeats = {at: role for at, role in table.roles.items() if role != "registration"}
    sample = [row.cells for row in islice(table.with_roles(with_repeats), 300)]
    for at in vias:
        cells = cells_at(sample, at)
        if "mode" not in table.positions and _share(table, "mode", cells) >= LIKELY:
            roles[at] = "mode"
        elif cells and not _has_stopovers(cells):
            roles[at] = ""
    towns = (at for at in ends if _share(table, "city", cells_at(sample, at)) >= 0.25)
    to = table.positions["to"] if "to" in table.choices.named else next(towns, None)
    if to is None or "city" not in table.positions:
        return roles
    names = _headed(table, "traveller", TRAVELLER)
    if "registration" in table.positions and _has_legs(sample, table.positions["city"], to):
        names = [table.positions["registration"]]  # Its repeats are legs, and not slips.
    return roles | {to: "to"} | dict.fromkeys(names[:1], "traveller")


def _headed(table: Table, role: str, headers: str) -> list[int]:
    """These are not in the layout, where a second one would be a question to every sender."""
    known = vocabulary(headers)
    others = [at for at in table.ignored if plain(table.headers[at]) in known]
    return [*(table.positions[name] for name in table.names(role)), *others]


def _share(table: Table, role: str, cells: list[str]) -> float:
    return share_held(table.layout.column(role), cells)


def _has_stopovers(cells: list[str]) -> bool:
    worded = islice(filter(is_wording, dict.fromkeys(cells)), 10)
    stops = [stop for cell in worded for stop in read_stops([cell])]
    return 2 * sum(not stop.match.doubt for stop in stops) >= len(stops)


def _has_legs(sample: list[list[str]], start: int, end: int) -> bool:
    ends = [(row[start], row[end]) for row in sample if len(row) > max(start, end)]
    return any(before[1] == after[0] != after[1] for before, after in pairwise(ends))
