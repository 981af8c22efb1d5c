from typing import Any

from django import forms
from django.forms import model_to_dict
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from actcalc.forms.base import Form
from actcalc.forms.fields import NumberField, field_for, lazy_words
from actcalc.method.words import N_
from actcalc.models.tokens import new_token
from emissions.forms.places import place_box, settle_place
from emissions.method.journey import Cabin, Journey
from emissions.method.modes import Mode
from emissions.method.person import Person
from emissions.method.places import Place
from emissions.models import Reply
from emissions.places.host_country import names_only_host_country

WAYS = {
    "flight": (N_("Airplane, economy"), Mode.AIRPLANE, Cabin.ECONOMY),
    "business": (N_("Airplane, business"), Mode.AIRPLANE, Cabin.BUSINESS),
    **{mode.value: (mode.label, mode, Cabin.ECONOMY) for mode in Mode if mode.vehicle.in_survey},
}


class ReplyForm(Form):
    """The four questions that an attendee answers."""

    token = forms.SlugField(max_length=32, initial=new_token, widget=forms.HiddenInput)
    origin = field_for(
        Journey,
        "origin",
        label=gettext_lazy("Where did your journey start?"),
        required=True,
        widget=place_box(),
    )
    way = forms.ChoiceField(
        label=gettext_lazy("How did you travel most of the way?"),
        choices=[(name, lazy_words(way[0])) for name, way in WAYS.items()],
        widget=forms.RadioSelect,
        error_messages={"required": gettext_lazy("Choose one.")},
    )
    nights = NumberField(
        label=gettext_lazy("How many nights do you stay in a hotel?"),
        help_text=gettext_lazy("0 if you sleep at home."),
        whole=True,
        ge=0,
    )
    diet = field_for(
        Person, "diet", label=gettext_lazy("What do you eat here?"), widget=forms.RadioSelect
    )

    def __init__(
        self, data: Any, most_nights: int, earlier: Reply | None, host: Place | None = None
    ) -> None:
        super().__init__(data)
        self.host = host
        if earlier:
            way = next(
                name for name, way in WAYS.items() if way[1:] == (earlier.mode, earlier.cabin)
            )
            self.initial = {
                "origin": earlier.place,
                "way": way,
                **model_to_dict(earlier, ["token", "nights", "diet"]),
            }
        nights = self.fields["nights"]
        assert isinstance(nights, NumberField)
        nights.le = most_nights

    def clean(self) -> dict[str, Any]:
        if "origin" in self.cleaned_data:
            self.place = settle_place(self, "origin")
            if names_only_host_country(self.place, self.host):
                self.add_error("origin", _("The event is in this country. Type your town."))
        return self.cleaned_data

    def reply(self) -> dict[str, Any]:
        assert self.place
        _label, mode, cabin = WAYS[self.cleaned_data["way"]]
        where = self.place.model_dump(include={"lat", "lon", "found"}) | {"place": self.place.name}
        return (
            where
            | {"mode": mode, "cabin": cabin}
            | {n: self.cleaned_data[n] for n in ("nights", "diet")}
        )
