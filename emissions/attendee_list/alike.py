"""What a row says of a journey. It holds no name."""

from typing import NamedTuple


class Alike(NamedTuple):
    """Rows that say the same, but for their number of people, become one journey."""

    city: str
    state: str
    country: str
    mode: str
    """A mode's value, "online", or a word that we do not know."""
    cabin: str
    one_way: bool
    km: float | None
    is_airport: bool = False
    via: tuple[str, ...] = ()
    to: str = ""
    later: "tuple[Alike, ...]" = ()
    """The same traveller's further legs."""
