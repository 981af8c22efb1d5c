"""The page on which staff derive a species' value."""

from functools import partial
from typing import Any

from django.http import HttpRequest, HttpResponse

from actcalc.admin.confirming import admin_page, confirm
from actcalc.forms.base import Form
from actcalc.forms.fields import LineField, field_for
from actcalc.method.figures import Basis
from actcalc.method.problems import InputError
from trees.method.deriving import Allometry, kg_per_tree
from trees.method.species import Derivation, Kinship
from trees.models import Species

METHODS = [(way.value, way.label) for way in Derivation if way.startswith("allometric")]


class DerivingForm(Form):
    def __init__(self, *args: Any, **options: Any) -> None:
        super().__init__(*args, **options)
        self.fields = {name: field_for(Allometry, name) for name in Allometry.model_fields}
        self.fields["method"].choices = METHODS  # type: ignore[attr-defined]
        self.fields["source"] = LineField(
            label="Source of the model and its inputs", max_length=300
        )


def deriving_page(request: HttpRequest, row: Species, back: str) -> HttpResponse:
    form = DerivingForm(request.POST or None, initial=row.derived_from or {})
    if form.is_valid():
        inputs = Allometry(**{name: form.cleaned_data[name] for name in Allometry.model_fields})
        try:
            kg = kg_per_tree(inputs).value
        except InputError as error:
            for problem in error.problems:
                form.report(problem)
        else:
            title = f"Give {row} {kg:,.5g} kg of CO₂ a tree?"
            action = partial(_adopt, row.pk, inputs, form.cleaned_data["source"])
            carry = {name: request.POST.get(name, "") for name in form.fields}
            return confirm(request, title, action, scope=row.scope(), back=back, carry=carry)
    return admin_page(
        request, "admin/trees/derive.html", f"Derive a value for {row}", form=form, back=back
    )


def _adopt(pk: int, inputs: Allometry, source: str) -> None:
    row = Species.objects.get(pk=pk)
    row.disown_provenance(())
    row.trees_per_kg = 1 / kg_per_tree(inputs).value
    row.derivation, row.kinship = inputs.method.value, Kinship.SPECIES.value
    row.basis, row.source = Basis.EXTERNAL.value, source
    row.derived_from = inputs.model_dump(mode="json", exclude_none=True)
    row.save()
