"""The optional steps for the rest of an event's footprint."""

from collections.abc import Iterator

from django.utils.translation import gettext as _

from actcalc.forms.fields import field_for
from actcalc.forms.rows import RowForm
from actcalc.i18n import formatting
from actcalc.method.figures import Figures
from emissions.forms.event import AmountsForm
from emissions.forms.step import StepForm
from emissions.method.event import METERS, Event, Freight


def metered_form(step: str) -> type[AmountsForm]:
    """The form of the questions whose `Meter` names this step."""
    fields = {name: field_for(Event, name) for name, meter in METERS.items() if meter.step == step}
    return type(f"{step.title()}Form", (AmountsForm,), fields)


VenueForm, PlasticsForm = metered_form("venue"), metered_form("plastics")


class OnlineForm(AmountsForm):
    online_people = field_for(Event, "online_people")
    online_hours = field_for(Event, "online_hours")


class FreightRow(RowForm):
    essential = ("weight_kg", "km")

    mode = field_for(Freight, "mode")
    weight_kg = field_for(Freight, "weight_kg")
    km = field_for(Freight, "km")

    @property
    def title(self) -> str:
        return _("Load %(number)s") % {"number": self.position}


class FreightForm(StepForm):
    row_forms = {"freight": FreightRow}

    @classmethod
    def recap(cls, answers: Event, factors: Figures) -> Iterator[str]:
        for load in answers.freight:
            weight = formatting.quantity(load.weight_kg, "kg", 12)
            km = formatting.quantity(load.km, "km", 12)
            yield f"{formatting.words(load.mode)}: {weight} × {km}"
