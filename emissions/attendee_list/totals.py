"""A list's totals for a program: `POST /api/v1/journeys` and `actcalc journeys`."""

from collections.abc import Iterable

from django.utils.translation import gettext as _
from typing_extensions import TypedDict

from actcalc.i18n import formatting
from actcalc.tables.finding import read_table
from actcalc.tables.named_columns import Columns, choices_naming, columns_read
from emissions import editions
from emissions.attendee_list.layout import LAYOUT
from emissions.attendee_list.reading import journeys_in, read_groups
from emissions.attendee_list.unread_counts import note_telling_columns
from emissions.method.journey import Journey
from emissions.method.journey_lines import combined, journey_lines, legs_of, passenger_km
from emissions.method.lines import total_kg
from emissions.method.places import Found, Place
from emissions.places.host_country import seen_from
from emissions.places.locating import locate_host
from emissions.places.routes import stops_of


class Unresolved(TypedDict):
    row: int
    origin: str
    reason: str
    candidates: tuple[Place, ...]
    counted_from: Place | None


class Assumed(TypedDict):
    row: int
    origin: str
    place: Place


class ListTotals(TypedDict):
    """`assumed` lists origins taken as a main city, or by their closest spelling."""

    edition: str
    host: Place
    people: int
    matched_people: int
    unplaced_people: int
    passenger_km: float
    total_kg: float
    unresolved: list[Unresolved]
    assumed: list[Assumed]
    columns: Columns
    notes: list[str]


def list_totals(
    content: bytes, host: str, edition_slug: str | None, columns: str = ""
) -> ListTotals:
    edition = editions.find(edition_slug)
    table = read_table(content, LAYOUT, choices=choices_naming(columns, LAYOUT))
    note_telling_columns(table)
    venue = locate_host(host)
    factors = editions.factors(edition, venue.country)
    totals = ListTotals(
        edition=edition.slug,
        host=venue,
        people=0,
        matched_people=0,
        unplaced_people=0,
        passenger_km=0,
        total_kg=0,
        unresolved=[],
        assumed=[],
        columns=columns_read(table),
        notes=[],
    )
    journeys = (
        _tallied(totals, seen_from(venue, journey), rows)
        for journey, rows in journeys_in(read_groups(table), venue)
    )
    legs = combined(legs_of(journeys, venue, factors))
    totals["passenger_km"] = passenger_km(legs)
    totals["total_kg"] = total_kg(journey_lines(legs, factors))
    totals["unresolved"].sort(key=lambda question: question["row"])
    table.note_unread_columns()
    totals["notes"] = [formatting.message(note) for note in table.all_notes()]
    return totals


def open_question(journey: Journey) -> str:
    reading = journey.reading
    doubts = [formatting.words(reading.doubt)] if reading.doubt else []
    doubts += [
        _("The stopover “%(typed)s” is left out: %(doubt)s")
        % {"typed": typed, "doubt": formatting.words(match.doubt)}
        for typed, match in stops_of(journey)
        if match.doubt
    ]
    doubts += [
        _("We do not know “%(word)s” as a way of travelling or a cabin.") % {"word": word}
        for word in filter(None, [reading.unread_mode, reading.unread_cabin])
    ]
    return " ".join(doubts)


def unresolved(journey: Journey, rows: Iterable[int]) -> list[Unresolved]:
    reason, reading = open_question(journey), journey.reading
    in_doubt = reading if reading.doubt or not reading.open_stops else reading.open_stops[0]
    return [
        Unresolved(
            row=row,
            origin=journey.origin,
            reason=reason,
            candidates=in_doubt.candidates,
            counted_from=journey.place,
        )
        for row in rows
    ]


def _tallied(totals: ListTotals, journey: Journey, rows: list[int]) -> Journey:
    people, place = int(journey.heads), journey.place
    totals["people"] += people
    totals["matched_people"] += people if place and place.found.is_exact else 0
    totals["unplaced_people"] += 0 if journey.is_counted or journey.reading.is_online else people
    if journey.has_question:
        totals["unresolved"] += unresolved(journey, rows)
    if place and place.found in (Found.SPELLING, Found.REGION, Found.COUNTRY):
        totals["assumed"].append(Assumed(row=rows[0], origin=journey.origin, place=place))
    return journey
