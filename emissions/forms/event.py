"""The steps of the published event wizard."""

from collections.abc import Iterator
from datetime import date
from typing import Any

from django.utils.translation import gettext as _

from actcalc.forms.fields import field_for
from actcalc.forms.rows import RowForm
from actcalc.i18n import formatting
from actcalc.method.figures import Figures
from emissions.forms.step import PlaceStepForm, StepForm, Stored, recap_line
from emissions.forms.travel import DailyTravelRow, TravelStepForm, sharing
from emissions.method.event import MAX_DAYS, Event, TrashBags
from emissions.method.event_checks import date_problems, days_covered
from emissions.method.event_lines import average_trash


class AboutForm(PlaceStepForm):
    name = field_for(Event, "name")
    organiser = field_for(Event, "organiser")
    participants = field_for(Event, "participants")
    start_date = field_for(Event, "start_date")
    end_date = field_for(Event, "end_date")
    days = field_for(Event, "days", required=False)

    def initial_from(self, answers: Stored) -> dict[str, Any]:
        # Days that the dates give stay out of their box, so that new dates need no second edit.
        start, end = answers.get("start_date"), answers.get("end_date")
        span = start and end and days_covered(date.fromisoformat(start), date.fromisoformat(end))
        return answers | {"days": None} if span == answers.get("days") else answers

    def clean(self) -> dict[str, Any]:
        given = super().clean()
        if self.errors.keys() & {"start_date", "end_date", "days"}:
            return given
        start, end, days = given["start_date"], given["end_date"], given["days"]
        if problem := next(date_problems(start, end, days), None):
            self.report(problem)
        elif start and end and days_covered(start, end) > MAX_DAYS:
            self.add_error("end_date", _("An event can last %(most)s days.") % {"most": MAX_DAYS})
        elif not days and end:
            given["days"] = days_covered(start, end)
        elif not days:
            self.add_error("days", _("Give the number of days, or the first and the last day."))
        return given

    @classmethod
    def recap(cls, answers: Event, factors: Figures) -> Iterator[str]:  # type: ignore[override]
        yield from filter(None, [answers.name, answers.organiser])
        if answers.start_date:
            yield formatting.days(answers.start_date, answers.end_date)
        yield recap_line(answers, "days")
        yield recap_line(answers, "participants")
        yield from super().recap(answers, factors)


class BagRow(RowForm):
    essential = ("litres", "count")

    litres = field_for(TrashBags, "litres")
    count = field_for(TrashBags, "count")

    @property
    def title(self) -> str:
        return _("Bag size %(number)s") % {"number": self.position}


class BagsForm(StepForm):
    row_forms = {"trash_bags": BagRow}

    @property
    def average_kg(self) -> float:
        return average_trash(self.factors).value

    @classmethod
    def recap(cls, answers: Event, factors: Figures) -> Iterator[str]:
        for bags in answers.trash_bags or ():
            count = formatting.quantity(bags.count, "bags", 12)
            yield f"{count} × {formatting.quantity(bags.litres, 'litres', 12)}"
        if not answers.trash_bags:
            average = formatting.number(average_trash(factors).value)
            yield _("The average: %(kg)s kg a person a day") % {"kg": average}


class DailyTravelForm(TravelStepForm):
    row_forms = {"travel": DailyTravelRow}

    @classmethod
    def recap(cls, answers: Event, factors: Figures) -> Iterator[str]:
        for row in answers.travel:
            people = formatting.quantity(row.people, "people")
            distance = formatting.quantity(row.km_per_day, "km a day", 12)
            yield f"{formatting.words(row.mode)}: {people} × {distance}{sharing(row.occupants)}"


class AmountsForm(StepForm):
    """A step of plain numbers, any of which may be left empty."""

    @classmethod
    def recap(cls, answers: Event, factors: Figures) -> Iterator[str]:
        given = (name for name in cls.base_fields if getattr(answers, name) is not None)
        yield from (recap_line(answers, name) for name in given)


class ItemsForm(AmountsForm):
    shirts = field_for(Event, "shirts")
    flyers = field_for(Event, "flyers")
