"""What comes back from the page that showed how a table was read."""

import re
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from actcalc.tables import encodings
from actcalc.tables.choices import NO_HEADER, Choices
from actcalc.tables.columns import Layout
from actcalc.tables.table import Table

SHOWN = "shown"
"""A hidden field, with the reading that the sender had before them."""
COLUMN = "column-"
"""A program may post `column-city=0`, and `headless=on`, and is not shown the page again."""


def span_text(span: tuple[int, int]) -> str:
    return f"{span[0]}-{span[1]}"


def shown_text(table: Table) -> str:
    roles = " ".join(f"{at}={role}" for at, role in sorted(table.roles.items()))
    header = span_text(table.choices.header or NO_HEADER)
    return "|".join([table.sheet.encoding, str(table.choices.sheet), header, roles])


def choices_in(posted: Mapping[str, Any], layout: Layout) -> Choices:
    """Another sheet voids the header, and another header the roles: they are guessed anew."""
    encoding, sheet, header = (posted.get(name, "") for name in ("encoding", "sheet", "header"))
    before = [*posted.get(SHOWN, "").split("|"), "", ""]
    answers = {k: posted[k] for k in posted if k.startswith(("unit-", "meaning-", "rows-"))}
    span = re.fullmatch(r"([0-9]{1,7})-([0-9]{1,7})", header)
    choices = Choices(
        encoding=encoding if encoding in encodings.NAMES else "",
        sheet=_position(sheet),
        header=(int(span[1]), int(span[2])) if span else None,
    )
    if by_role := _positions_by_role(posted, layout):
        span_meant = NO_HEADER if posted.get("headless") else choices.header
        return replace(choices, header=span_meant, roles=by_role, answers=answers)
    if encoding != before[0] or (sheet and sheet != before[1]):
        return replace(choices, header=None)
    if header != before[2]:
        return choices
    roles = {
        at: posted[key]
        for key in posted
        if key.startswith("role-") and (at := _position(key[5:])) is not None
        if posted[key] in layout.by_name
    }
    return replace(choices, roles=roles if span else None, answers=answers)


def confirms(posted: Mapping[str, Any], table: Table) -> bool:
    """Whether the sender has seen this very reading."""
    shown = posted.get(SHOWN)
    return shown in (None, shown_text(table)) or bool(_positions_by_role(posted, table.layout))


def leaves_a_word_open(table: Table) -> bool:
    insisted_on = tuple(
        f"meaning-{at}-{role}-"
        for at, role in table.roles.items()
        if (meanings := table.layout.column(role).meanings) and not meanings.if_unknown
    )
    answers = table.choices.answers
    return any(key.startswith(insisted_on) and not answer for key, answer in answers.items())


def _positions_by_role(posted: Mapping[str, Any], layout: Layout) -> dict[int, str]:
    given = {role: _position(posted.get(COLUMN + role, "")) for role in layout.by_name}
    return {at: role for role, at in given.items() if at is not None}


def _position(text: str) -> int | None:
    return int(text) if re.fullmatch("[0-9]{1,3}", text) else None
