from typing import Any

from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from actcalc.forms.fields import NumberField, field_for
from actcalc.forms.rows import FormWithRows, RowForm
from actcalc.i18n.formatting import words
from trees import catalogue
from trees.method.greening import TreeKind, TreeSize, removal_rate_from_counts
from trees.method.greening_project import CLASSES, Project, Stakeholder, TreeClass

GROUPS = ("tall", "other")


def class_name(kind: TreeKind, size: TreeSize) -> str:
    return f"{words(kind)}, {words(size)}"


def _census(label: Any, least: int = 0) -> NumberField:
    return NumberField(label=label, required=False, whole=True, ge=least, le=10**11)


class StakeholderRow(RowForm):
    essential = ("name", "years")

    name = field_for(Stakeholder, "name")
    years = field_for(Stakeholder, "years")

    @property
    def title(self) -> str:
        return _("Stakeholder %(number)s") % {"number": self.position}


class GreeningForm(FormWithRows):
    row_forms = {"stakeholders": StakeholderRow}

    years = field_for(Project, "years")
    emissions_t = field_for(Project, "emissions_t", required=False)
    removal_tall = field_for(Project, "removal_tall")
    removal_other = field_for(Project, "removal_other")
    cap_medium = field_for(Project, "cap_medium")
    stock_tall = _census(gettext_lazy("Tall street trees standing"), 1)
    extra_tall = _census(gettext_lazy("Tall ones lost beyond the usual replacement"))
    stock_other = _census(gettext_lazy("Medium trees and shrubs standing"), 1)
    extra_other = _census(gettext_lazy("Of those, lost beyond the usual replacement"))
    census_years = NumberField(
        label=gettext_lazy("Years that the counts cover"), required=False, ge=1, le=200
    )

    def __init__(self, data: Any) -> None:
        super().__init__(data)
        for kind, size in CLASSES:
            self.fields[f"{kind}_{size}"] = field_for(
                TreeClass, "count", label=class_name(kind, size), required=False
            )
        if "add" in data:
            self.rows["stakeholders"].append({}).take_focus()

    @staticmethod
    def example() -> dict[str, Any]:
        figures = catalogue.coefficients()
        usual = {f"removal_{group}": figures[f"greening.removal_{group}"].value for group in GROUPS}
        return usual | {
            "evergreen_tall": 20,
            "deciduous_tall": 30,
            "deciduous_medium": 50,
            "evergreen_shrub": 400,
            "years": figures["greening.period"].value,
            "emissions_t": 5,
            "stakeholders-0-name": _("Greening business"),
            "stakeholders-0-years": figures["greening.business_years"].value,
        }

    def count_fields(self) -> list[Any]:
        return [self[f"{kind}_{size}"] for kind, size in CLASSES]

    def clean(self) -> dict[str, Any]:
        given, figures = super().clean(), catalogue.coefficients()
        for group in GROUPS:
            stock, extra = given.get(f"stock_{group}"), given.get(f"extra_{group}") or 0
            if extra > (stock or 0):
                self.add_error(f"extra_{group}", _("More trees cannot be lost than are standing."))
            elif stock:
                years = given.get("census_years") or figures["greening.census_years"].value
                life = figures["greening.life"].value
                given[f"removal_{group}"] = removal_rate_from_counts(stock, extra, years, life)
        return given

    def answers(self) -> Project:
        given = self.cleaned_data
        return Project(
            counts={(kind, size): given[f"{kind}_{size}"] or 0 for kind, size in CLASSES},
            stakeholders=tuple(Stakeholder(**row) for row in self.rows["stakeholders"].answers()),
            **{name: given[name] for name in Project.model_fields if given.get(name) is not None},
        )
