"""Keeps a draft's questions about the host's own country true, as its host and rows change."""

from emissions.forms.step import Stored
from emissions.method.journey import Doubt, Journey
from emissions.method.places import Found, Place
from emissions.places.host_country import seen_from

LISTS = ("journeys", "listed_journeys")


def with_questions(before: Stored, after: Stored) -> Stored:
    if all(before.get(name) == after.get(name) for name in ("host_place", *LISTS)):
        return after
    host = Place(**after["host_place"]) if "host_place" in after else None
    return after | {
        name: [_seen_from(host, row) for row in after[name]] for name in LISTS if name in after
    }


def _seen_from(host: Place | None, row: Stored) -> Stored:
    # Most of a long list's rows are towns, which need not be parsed.
    is_country = row.get("place", {}).get("found") == Found.COUNTRY
    if not is_country and row.get("reading", {}).get("doubt") != Doubt.HOST_COUNTRY:
        return row
    return seen_from(host, Journey(**row)).model_dump(mode="json", exclude_defaults=True)
