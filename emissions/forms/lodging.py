"""The event's lodging: rooms and nights, or the room-nights in all."""

from collections.abc import Iterator
from functools import cached_property
from typing import Any

from pydantic import ValidationError

from actcalc.forms.fields import field_for
from actcalc.i18n import formatting
from actcalc.method.figures import Figures
from emissions.forms.step import StepForm, from_survey, recap_line
from emissions.method.event import Event
from emissions.method.lodging import SLEEPS_AT_HOME_KM, Stay, likely_stay


class LodgingForm(StepForm):
    staying_buttons = StepForm.staying_buttons | {"offer"}
    near_km = SLEEPS_AT_HOME_KM

    lodging_rooms = field_for(Event, "lodging_rooms")
    lodging_nights_each = field_for(Event, "lodging_nights_each")
    lodging_nights = field_for(Event, "lodging_nights")

    def __init__(self, *args: Any, **options: Any) -> None:
        super().__init__(*args, **options)
        if "offer" in self.data and (offer := self.offer):
            self.data = {"lodging_rooms": offer.rooms, "lodging_nights_each": offer.nights}

    @cached_property
    def offer(self) -> Stay | None:
        try:
            return likely_stay(Event.model_validate(self.answers))
        except ValidationError:
            return None

    @property
    def is_offer_taken(self) -> bool:
        given = self.answers
        return self.offer == (given.get("lodging_rooms"), given.get("lodging_nights_each"))

    @classmethod
    def recap(cls, answers: Event, factors: Figures) -> Iterator[str]:
        if answers.survey and answers.nights_from_survey:
            yield from_survey()
        elif answers.lodging_rooms and answers.lodging_nights_each:
            rooms = formatting.quantity(answers.lodging_rooms, "rooms", 12)
            yield f"{rooms} × {formatting.quantity(answers.lodging_nights_each, 'nights', 12)}"
        else:
            given = (name for name in cls.base_fields if getattr(answers, name) is not None)
            yield from (recap_line(answers, name) for name in given)
