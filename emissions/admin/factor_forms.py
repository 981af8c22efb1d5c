"""A factor's form, with what a new value needs first."""

from typing import Any

from django import forms

from actcalc.admin.sourced import SourcedForm
from emissions.method.glossary import BY_TOPIC, GLOSSARY
from emissions.models import Factor

KEYS = [
    (topic.label, [(key, f"{entry.label} ({entry.unit})") for key, entry in entries.items()])
    for topic, entries in BY_TOPIC.items()
]
FIRST = ["value", "why", "source", "url", "keep_provenance", "version"]
MORE: Any = (
    "Review date, basis, note, caution and unit",
    {"fields": ["review_by", "basis", "note", "caution", "unit"], "classes": ["collapse"]},
)


class FactorForm(SourcedForm):
    def __init__(self, *args: Any, **options: Any) -> None:
        super().__init__(*args, **options)
        if "key" in self.fields:
            self.fields["key"] = forms.ChoiceField(label="Factor", choices=KEYS)
        entry = GLOSSARY.get(self.instance.key or self.initial.get("key", ""))
        if "value" in self.fields and entry:
            self.fields["value"].help_text = f"In {self.instance.unit or entry.unit}. {entry.help}"
            self.fields["value"].widget.attrs["autofocus"] = not self.is_bound


class ProposalForm(FactorForm):
    """Its instance may be an unsaved copy of the row that has been in force so far."""

    is_always_previewed = True

    def adjust(self, row: Factor) -> None:  # type: ignore[override]
        if row._state.adding and "value" in self.changed_data:
            row.disown_provenance(
                self.changed_data, keep_source=self.cleaned_data["keep_provenance"]
            )
        super().adjust(row)

    def is_valid(self) -> bool:
        is_valid = super().is_valid()
        typed = set(self.changed_data) - {"why", "version", "keep_provenance"}
        if self.is_bound and not self.errors and not (typed and self.tried.changes):
            self.dry_run = None
            self.add_error("value", "This is the value that it has now. Type the new one.")
        return is_valid and not self.errors
