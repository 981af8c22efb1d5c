from typing import Any

from django.http import QueryDict
from django.utils.translation import gettext as _

from actcalc.forms.base import Form
from actcalc.forms.fields import NumberField, field_for
from actcalc.forms.widgets import HiddenInput
from actcalc.i18n import formatting
from actcalc.method.problems import InputError
from trees.method.growth import USUAL_YEARS
from trees.method.nursery import Nursery, PlanChoice
from trees.method.planting import Plan, plan_planting

SHARE = "share-"
TERMS = ("within_years", "survival_pct", "established_pct", "trees_per_ha")


class PlanForm(Form):
    """A species or a mix, and the assumptions. It reads a query, so that a plan has a link."""

    species = field_for(PlanChoice, "species")
    survival_pct = field_for(PlanChoice, "survival_pct")
    established_pct = field_for(PlanChoice, "established_pct")
    trees_per_ha = field_for(PlanChoice, "trees_per_ha")
    within_years = field_for(PlanChoice, "within_years", widget=HiddenInput)

    def __init__(self, data: Any, nursery: Nursery, **options: Any) -> None:
        super().__init__(data, **options)
        self.nursery = nursery
        for tree in nursery.offered:
            self.fields[SHARE + tree.slug] = NumberField(
                label=formatting.words(tree.name), unit="%", ge=0, le=100, required=False
            )
        self.fields["survival_pct"].help_text = _(
            "How many of 100 seedlings you expect to live. The usual figure here is %(usual)s."
        ) % {"usual": formatting.number(nursery.survival_pct.value)}

    @classmethod
    def showing(cls, plan: Plan, nursery: Nursery) -> "PlanForm":
        shares = {SHARE + stand.tree.slug: round(stand.share_pct, 2) for stand in plan.stands}
        assumptions: dict[str, Any] = {
            "survival_pct": plan.survival_pct,
            "trees_per_ha": plan.trees_per_ha,
        }
        if plan.within_years:
            assumptions = {
                "established_pct": plan.survival_pct,
                "trees_per_ha": plan.chosen_trees_per_ha,
            }
        return cls(
            None, nursery, initial=shares | assumptions | {"within_years": plan.within_years}
        )

    @property
    def is_by_growth(self) -> bool:
        return str(self["within_years"].value() or 0) != "0"

    @staticmethod
    def is_asked_in(query: QueryDict) -> bool:
        return any(key in PlanChoice.model_fields or key.startswith(SHARE) for key in query)

    def share_fields(self) -> list[Any]:
        """For the species that can be counted this way, and any other that was given a share."""
        able = {SHARE + t.slug for t in self.nursery.countable(USUAL_YEARS * self.is_by_growth)}
        shares = (field for field in self if field.name.startswith(SHARE))
        return [field for field in shares if field.name in able or field.value()]

    def choice(self) -> PlanChoice:
        given = self.cleaned_data
        mix = {
            f.name.removeprefix(SHARE): given[f.name] for f in self.share_fields() if given[f.name]
        }
        terms = {name: given[name] for name in TERMS}
        return PlanChoice(species=given["species"] or None, mix=mix or None, **terms)

    def plan_for(self, kg: float) -> Plan | None:
        """None, with the reasons among the form's errors, if the choice does not make a plan."""
        if not self.is_valid():
            return None
        try:
            return plan_planting(kg, self.choice(), self.nursery)
        except InputError as error:
            for problem in error.problems:
                self.add_error(None, formatting.message(problem))
            return None


def plan_query(plan: Plan, nursery: Nursery, species: str = "") -> dict[str, str]:
    """The shortest query that PlanForm reads back as `plan`, or as it with another species."""
    if species or len(plan.stands) == 1:
        query = {"species": species or plan.stands[0].tree.slug}
    else:
        query = {SHARE + s.tree.slug: formatting.as_typed(s.share_pct) for s in plan.stands}
    if plan.within_years:
        usual: dict[str, float | None] = {"established_pct": 100, "trees_per_ha": None}
        terms = {"established_pct": plan.survival_pct, "trees_per_ha": plan.chosen_trees_per_ha}
    else:
        usual = {
            "survival_pct": nursery.survival_pct.value,
            "trees_per_ha": nursery.trees_per_ha.value,
        }
        terms = {"survival_pct": plan.survival_pct, "trees_per_ha": plan.trees_per_ha}
    if plan.within_years or nursery.within_years:
        query["within_years"] = str(plan.within_years)
    return query | {n: formatting.as_typed(v) for n, v in terms.items() if v and v != usual[n]}


def period_query(plan: Plan, nursery: Nursery, within_years: int) -> dict[str, str]:
    """For the same species over another period, or the default if they cannot be counted so."""
    query = plan_query(plan, nursery)
    if bool(within_years) != bool(plan.within_years):  # The two ways assume different things.
        query = {name: value for name, value in query.items() if name not in TERMS}
    if not all(stand.tree.can_be_counted(within_years) for stand in plan.stands):
        query = {"species": nursery.default_for(within_years)}
    return query | {"within_years": str(within_years)}
