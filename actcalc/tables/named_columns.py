"""`columns` in the API and the commands: JSON from a role to a header."""

import json
from collections.abc import Mapping, Sequence

from actcalc.method.problems import InputError, Problem
from actcalc.method.text import plain
from actcalc.method.words import N_
from actcalc.tables.choices import Choices
from actcalc.tables.columns import Layout, letter, role_of
from actcalc.tables.table import Table

NOT_JSON = N_("Give JSON from a role to a header, such as %(example)s.")
UNKNOWN_ROLE = N_("“%(role)s” is not a role. The roles are: %(roles)s.")
ONLY_ONE = N_("“%(role)s” takes one column.")
UNKNOWN_HEADER = N_("No column is headed “%(header)s”. The columns are: %(headers)s.")
AMBIGUOUS = N_("Several columns are headed “%(header)s”. Give its letter: %(letters)s.")
NAMED_TWICE = N_("“%(header)s” is given two roles.")

COLUMNS_HELP = "JSON from a role to a header, for the columns that are not guessed rightly."

Columns = dict[str, str | list[str]]


def choices_naming(columns: str, layout: Layout) -> Choices:
    """A list names several columns, and null none."""
    example = json.dumps({layout.columns[0].name: "Header"})
    try:
        given = json.loads(columns.strip() or "{}")
    except (ValueError, RecursionError):
        given = None
    if not isinstance(given, dict):
        raise _refusal(NOT_JSON, example=example)
    named = {}
    for role, value in given.items():
        headers = value if isinstance(value, list) else [] if value in (None, "") else [value]
        if role not in layout.by_name:
            raise _refusal(UNKNOWN_ROLE, role=_shown(role), roles=", ".join(layout.by_name))
        if not all(isinstance(header, str) for header in headers):
            raise _refusal(NOT_JSON, example=example)
        if len(headers) > 1 and not layout.column(role).several:
            raise _refusal(ONLY_ONE, role=role)
        named[role] = headers
    return Choices(named=named)


def named_roles(named: Mapping[str, Sequence[str]], headers: Sequence[str]) -> dict[int, str]:
    roles: dict[int, str] = {}
    for role, names in named.items():
        for name in names:
            if (position := _position(name, headers)) in roles:
                raise _refusal(NAMED_TWICE, header=_shown(name))
            roles[position] = role
    return roles


def columns_read(table: Table) -> Columns:
    """In the form that `choices_naming` takes, so that an answer can be corrected and sent back."""
    read: dict[str, list[str]] = {}
    headers = [header.strip() for header in table.headers]
    for name, at in table.positions.items():
        is_telling = headers[at] and headers.count(headers[at]) == 1
        read.setdefault(role_of(name), []).append(headers[at] if is_telling else letter(at))
    return {role: names if len(names) > 1 else names[0] for role, names in read.items()}


def _position(name: str, headers: Sequence[str]) -> int:
    """By the header as written, else in any case and spacing, else by the column's letter."""
    everywhere = range(len(headers))
    found = (
        [at for at in everywhere if headers[at].strip() == name.strip()]
        or [at for at in everywhere if plain(headers[at]) == plain(name) != ""]
        or [at for at in everywhere if letter(at) == name]
    )
    if len(found) > 1:
        raise _refusal(AMBIGUOUS, header=_shown(name), letters=", ".join(map(letter, found[:20])))
    if not found:
        raise _refusal(UNKNOWN_HEADER, header=_shown(name), headers=listed_headers(headers))
    return found[0]


def listed_headers(headers: Sequence[str]) -> str:
    return ", ".join(header.strip()[:40] or letter(at) for at, header in enumerate(headers[:20]))


def _shown(text: str) -> str:
    """JSON can carry half of a character, which no answer could."""
    return text[:60].encode(errors="replace").decode()


def _refusal(message: str, **details: object) -> InputError:
    return InputError(Problem(("columns",), message, details))
