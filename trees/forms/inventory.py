from typing import Any

from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from actcalc.forms.fields import field_for
from actcalc.forms.rows import FormWithRows, RowForm
from actcalc.reference import countries
from trees import catalogue
from trees.method.stands import Inventory, Stand


class StandRow(RowForm):
    essential = tuple(Stand.model_fields)

    forest_type = field_for(Stand, "forest_type", blank=gettext_lazy("From the species"))
    species = field_for(Stand, "species")
    start_stock_m3 = field_for(Stand, "start_stock_m3")
    end_stock_m3 = field_for(Stand, "end_stock_m3")
    start_area_ha = field_for(Stand, "start_area_ha")
    end_area_ha = field_for(Stand, "end_area_ha")
    start_plots = field_for(Stand, "start_plots")
    end_plots = field_for(Stand, "end_plots")

    @property
    def title(self) -> str:
        return _("Stand %(number)s") % {"number": self.position}


def _countries() -> list[tuple[str, str]]:
    return [(code, countries.local_name(code)) for code in catalogue.forest_factors() if code]


class InventoryForm(FormWithRows):
    row_forms = {"stands": StandRow}

    country = field_for(Inventory, "country", choices=_countries)
    start_year = field_for(Inventory, "start_year")
    end_year = field_for(Inventory, "end_year")
    start_total_ha = field_for(Inventory, "start_total_ha")
    end_total_ha = field_for(Inventory, "end_total_ha")

    def answers(self, stands: Any) -> Inventory:
        return Inventory(**self.cleaned_data, stands=stands)
