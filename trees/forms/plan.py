from typing import Any

from django.http import QueryDict
from django.utils.translation import gettext as _

from actcalc.forms.base import Form
from actcalc.forms.fields import NumberField, field_for
from actcalc.i18n import formatting
from actcalc.method.problems import InputError
from trees.method.planting import Nursery, Plan, PlanChoice, plan_planting

SHARE = "share-"


class PlanForm(Form):
    """A species or a mix, and the assumptions. It reads a query, so that a plan has a link."""

    species = field_for(PlanChoice, "species")
    survival_pct = field_for(PlanChoice, "survival_pct")
    trees_per_ha = field_for(PlanChoice, "trees_per_ha")

    def __init__(self, data: Any, nursery: Nursery, **options: Any) -> None:
        super().__init__(data, **options)
        self.nursery = nursery
        for tree in nursery.trees:
            self.fields[SHARE + tree.slug] = NumberField(
                label=formatting.words(tree.name), unit="%", ge=0, le=100, required=False
            )
        self.fields["survival_pct"].help_text = _(
            "How many of 100 seedlings you expect to live. The usual figure here is %(usual)s."
        ) % {"usual": formatting.number(nursery.survival_pct.value)}

    @classmethod
    def showing(cls, plan: Plan, nursery: Nursery) -> "PlanForm":
        shares = {SHARE + stand.tree.slug: round(stand.share_pct, 2) for stand in plan.stands}
        assumptions = {"survival_pct": plan.survival_pct, "trees_per_ha": plan.trees_per_ha}
        return cls(None, nursery, initial=shares | assumptions)

    @staticmethod
    def is_asked_in(query: QueryDict) -> bool:
        return any(key in PlanChoice.model_fields or key.startswith(SHARE) for key in query)

    def share_fields(self) -> list[Any]:
        return [field for field in self if field.name.startswith(SHARE)]

    def choice(self) -> PlanChoice:
        given = self.cleaned_data
        mix = {
            f.name.removeprefix(SHARE): given[f.name] for f in self.share_fields() if given[f.name]
        }
        return PlanChoice(
            species=given["species"] or None,
            mix=mix or None,
            survival_pct=given["survival_pct"],
            trees_per_ha=given["trees_per_ha"],
        )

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
    for name in ("survival_pct", "trees_per_ha"):
        if getattr(plan, name) != getattr(nursery, name).value:
            query[name] = formatting.as_typed(getattr(plan, name))
    return query
