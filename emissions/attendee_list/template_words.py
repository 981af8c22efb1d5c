"""Reads back what the template's drop-downs offer, in whichever language it was downloaded."""

from functools import cache

from actcalc.i18n.languages import in_each
from actcalc.method.text import plain
from actcalc.method.words import N_
from emissions.method.journey import Cabin
from emissions.method.modes import Mode

# In a list, “Bus” is read as a coach.
MODE_CHOICES = [*(mode.label for mode in Mode if mode is not Mode.BUS), N_("Online")]
CABIN_CHOICES = [cabin.label for cabin in Cabin]
TRIP_CHOICES = [N_("return"), N_("one way")]


def in_english(cell: str) -> str:
    """Any other cell is left as it is."""
    return _english_choices().get(plain(cell), cell)


@cache
def _english_choices() -> dict[str, str]:
    choices = [*MODE_CHOICES, *CABIN_CHOICES, *TRIP_CHOICES]
    return {plain(word): choice for choice in choices for word in in_each(choice) if word != choice}
