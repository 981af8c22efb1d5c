"""A planting, as the field team reports it or its owner corrects it."""

from collections.abc import Iterable
from datetime import date
from typing import Any

from django import forms
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from actcalc.forms.fields import LineField, field_for
from actcalc.i18n import formatting
from actcalc.method.text import plain
from actcalc.models.tokens import new_token
from trees import catalogue
from trees.forms.position import PositionForm
from trees.method.record_questions import PlantingAnswers
from trees.method.species import Tree
from trees.models import Photo, PlantingEntry
from trees.record.whereabouts import locate, today_in

MAX_PLANTINGS = 300
EARLIEST = date(1990, 1, 1)
IN_THE_FUTURE = gettext_lazy("This date is in the future. Give the day on which it was done.")
BEFORE_PLANTING = gettext_lazy("This is before the trees were planted, on %(date)s.")
STORED = ("date", "site", "species", "species_name", "trees", "planted_by", "is_replacement")


class PlantingForm(PositionForm):
    date = field_for(PlantingAnswers, "date")
    site = field_for(PlantingAnswers, "site")
    species = forms.ChoiceField(label=gettext_lazy("Species"), required=False)
    other_species = field_for(PlantingAnswers, "other_species")
    trees = field_for(PlantingAnswers, "trees")
    planted_by = field_for(PlantingAnswers, "planted_by")
    is_replacement = field_for(PlantingAnswers, "is_replacement")
    is_another = forms.BooleanField(
        label=gettext_lazy("Yes, this is another planting"), required=False
    )
    form_token = LineField(max_length=32, required=False, widget=forms.HiddenInput)

    seems_repeated = False
    sent_before: PlantingEntry | None = None

    def __init__(self, data: Any, *, planting: PlantingEntry, photos: list[Photo]) -> None:
        self.planting, self.pledge, self.photos = planting, planting.pledge, photos
        super().__init__(data, country=self.pledge.country, initial=self._initial())
        self.fields["species"].choices = self._species_choices()  # type: ignore[attr-defined]

    def clean(self) -> dict[str, Any]:
        given = self.cleaned_data
        given["position"] = self.settled_position()
        self._name_species(given)
        if given.get("date", EARLIEST) > today_in(self.country):
            self.add_error("date", IN_THE_FUTURE)
        if given.get("date", EARLIEST) < EARLIEST:
            self.add_error("date", _("This is too long ago. Check the year."))
        self._check_against_counts(given)
        self._check_against_others(given)
        return given

    def save(self) -> bool:
        """Says whether anything changed."""
        given, planting = self.cleaned_data, self.planting
        lat, lon = given["position"] or (None, None)
        values = {name: given[name] for name in STORED} | {"lat": lat, "lon": lon}
        if planting.pk and all(getattr(planting, name) == new for name, new in values.items()):
            return False
        town = given["position"] and locate(given["position"].rough, self.country).town
        values |= {"town": town.name if town else "", "form_token": given["form_token"]}
        for name, value in values.items():
            setattr(planting, name, value)
        planting.save()
        planting.copy_latest_count()
        return True

    def _initial(self) -> dict[str, Any]:
        planting = self.planting
        if not planting.pk:
            nursery, planned = catalogue.nursery(self.pledge.country), self.pledge.species
            return {
                "date": today_in(self.pledge.country),
                "species": planned if nursery.find(planned) else nursery.default_for(0),
                "form_token": new_token(),
            }
        position = planting.position.text if planting.position else ""
        return {name: getattr(planting, name) for name in (*STORED, "form_token")} | {
            "other_species": "" if planting.species else planting.species_name,
            "position": position,
            "position_seen": position,
        }

    def _species_choices(self) -> list[tuple[str, str]]:
        """Its country's first. One that staff have since retired stays with its planting."""
        nursery = catalogue.nursery(self.country)
        trees = (*nursery.trees, *nursery.growth_only, *catalogue.offered().values())
        names = {tree.slug: _both_names(tree) for tree in trees}
        if self.planting.species:
            names.setdefault(self.planting.species, self.planting.species_name)
        return [*names.items(), ("", _("Another species"))]

    def _name_species(self, given: dict[str, Any]) -> None:
        """What is typed wins over the list, unless only the list was changed."""
        typed, slug = given.get("other_species"), given.get("species", "")
        if slug and typed == self.initial.get("other_species"):
            typed = ""
        if typed:
            named = (t for t in catalogue.offered().values() if plain(typed) in _plain_names(t))
            slug = next((tree.slug for tree in named), "")
        tree = catalogue.offered().get(slug)
        given["species"] = slug
        given["species_name"] = (
            tree.scientific_name if tree else typed or self.planting.species_name
        )
        if not (slug or typed or self.has_error("other_species")):
            self.add_error("other_species", _("Choose a species, or type its name."))

    def _check_against_counts(self, given: dict[str, Any]) -> None:
        counts = list(self.planting.counts.all()) if self.planting.pk else []
        if not counts:
            return
        if given.get("date", EARLIEST) > counts[0].date:
            text = _("These trees were counted on %(date)s, so they were planted by then.")
            self.add_error("date", text % {"date": formatting.day(counts[0].date)})
        if given.get("trees", float("inf")) < (seen := max(c.least_planted for c in counts)):
            text = _("A count has already found %(number)s. Correct that count first.")
            self.add_error("trees", text % {"number": formatting.number(seen)})
        if given.get("is_replacement"):
            text = _("Replacements have no counts of their own. Remove its counts first.")
            self.add_error("is_replacement", text)

    def _check_against_others(self, given: dict[str, Any]) -> None:
        others = self.pledge.plantings.exclude(pk=self.planting.pk)
        if given.get("is_replacement"):
            self._check_replacement(given, others.first_plantings().first())
        if others.count() >= MAX_PLANTINGS:
            self.add_error(None, _("A list can hold %(most)s rows.") % {"most": MAX_PLANTINGS})
        if not {"date", "site", "trees"} <= given.keys() or not self._is_moved():
            return
        alike = others.filter(date=given["date"], trees=given["trees"])
        twins = [other for other in alike if plain(other.site) == plain(given["site"])]
        resent = (twin for twin in twins if self._is_resent(twin))
        self.sent_before = None if self.planting.pk or self.errors else next(resent, None)
        self.seems_repeated = bool(twins) and not self.sent_before
        if self.seems_repeated and not given["is_another"]:
            self.add_error(
                "is_another",
                _("A planting with this date, site and number is saved already. Is this another?"),
            )

    def _check_replacement(self, given: dict[str, Any], first: PlantingEntry | None) -> None:
        if not first:
            text = _("There is nothing to replace yet. Add the first planting.")
            self.add_error("is_replacement", text)
        elif given.get("date", first.date) < first.date:
            self.add_error("date", BEFORE_PLANTING % {"date": formatting.day(first.date)})

    def _is_moved(self) -> bool:
        return not self.planting.pk or bool({"date", "site", "trees"} & set(self.changed_data))

    def _is_resent(self, twin: PlantingEntry) -> bool:
        given = self.cleaned_data
        same = all(getattr(twin, name) == given.get(name) for name in (*STORED, "form_token"))
        return (
            same
            and twin.position == given["position"]
            and _pictures(twin.photos.all()) == _pictures(self.photos)
        )


def _pictures(photos: Iterable[Photo]) -> set[bytes]:
    return {bytes(photo.jpeg) for photo in photos}


def _both_names(tree: Tree) -> str:
    name = formatting.words(tree.name)
    return name if name == tree.scientific_name else f"{name} ({tree.scientific_name})"


def _plain_names(tree: Tree) -> set[str]:
    names = (tree.scientific_name, tree.common_name, formatting.words(tree.common_name))
    return {plain(name) for name in names if name}
