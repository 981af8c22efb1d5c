"""A row for a person's flight: from, to and how often."""

from collections.abc import Mapping
from typing import Any

from django import forms
from django.utils.translation import gettext as _

from actcalc.forms.fields import field_for
from actcalc.i18n import formatting
from emissions.forms.places import place_box, place_label, settle_place
from emissions.forms.step import FactorsRow
from emissions.method.flights import Flight
from emissions.method.journey import Cabin

ENDS = ("origin", "destination")
TRIPS_PER_YEAR = (1 / 10, 1 / 5, 1 / 3, 1 / 2, 1, 2, 3, 4, 5, 6, 8, 10, 12, 18, 26, 52)


class FlightRow(FactorsRow):
    essential = ENDS
    is_wide = True
    origin = field_for(Flight, "origin", widget=place_box())
    destination = field_for(Flight, "destination", widget=place_box())
    trips_per_year = field_for(Flight, "trips_per_year", help_text="", widget=forms.Select)
    cabin = field_for(Flight, "cabin")
    one_way = field_for(Flight, "one_way")

    def __init__(self, *args: Any, **options: Any) -> None:
        super().__init__(*args, **options)
        # A result saved through the API may have a frequency that is not on the list.
        own = self.initial.get("trips_per_year", 1)
        self.fields["trips_per_year"].widget.choices = [
            (formatting.as_typed(trips), how_often(trips))
            for trips in sorted({*TRIPS_PER_YEAR, own, self._typed_trips()})
        ]

    @property
    def title(self) -> str:
        return _("Flight %(number)s") % {"number": self.position}

    def settle_places(self, known: Mapping[str, Any]) -> None:
        """A name that has not been retyped is not asked about again."""
        for end in ENDS:
            if typed := self.cleaned_data.get(end):
                place = known.get(typed) or settle_place(self, end)
                self.cleaned_data[f"{end}_place"] = place
        self.order_fields([f"{end}{part}" for end in ENDS for part in ("", "_pick")])

    def _typed_trips(self) -> float:
        try:
            return float(self.fields["trips_per_year"].clean(self.peek("trips_per_year")))
        except forms.ValidationError:
            return 1


def how_often(trips_per_year: float) -> str:
    if trips_per_year == 1:
        return _("Once a year")
    if 1 / 100 <= trips_per_year < 1:
        return _("Once in %(years)s years") % {"years": formatting.number(1 / trips_per_year, 3)}
    return _("%(count)s times a year") % {"count": formatting.number(trips_per_year)}


def flight_recap(flight: Flight) -> str:
    ends = (flight.origin_place, flight.destination_place)
    route = " – ".join(place_label(place) if place else "?" for place in ends)
    parts = [how_often(flight.trips_per_year), _("one way") if flight.one_way else _("return")]
    parts += [formatting.words(flight.cabin)] * (flight.cabin is not Cabin.ECONOMY)
    return f"{route}: {', '.join(parts)}"
