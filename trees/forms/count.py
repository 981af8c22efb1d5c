"""A count of a planting's living trees: in sample plots, typed or uploaded, or of every one."""

from dataclasses import replace
from typing import Any

from django import forms
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from actcalc.forms.fields import field_for
from actcalc.forms.rows import FormWithRows, RowForm
from actcalc.i18n import formatting
from actcalc.method.problems import Problem
from trees.forms.planting import BEFORE_PLANTING, IN_THE_FUTURE
from trees.method.record_questions import CountAnswers
from trees.method.survival import MORE_ALIVE_THAN_CHECKED, Plot, count_problems
from trees.models import SurvivalCount
from trees.record.plot_table import NO_PLOTS
from trees.record.whereabouts import today_in

MAX_COUNTS = 60
FIRST_ROWS = 4
PLOTS, ALL, TABLE = "plots", "all", "table"


class PlotRow(RowForm):
    essential = ("checked", "alive")
    checked = field_for(Plot, "checked")
    alive = field_for(Plot, "alive")

    @property
    def title(self) -> str:
        return _("Plot %(number)s") % {"number": self.position}

    def clean(self) -> dict[str, Any]:
        """Here, so that a fault in another row does not hide this one."""
        given = self.cleaned_data
        if not self.errors and given["alive"] > given["checked"]:
            details = {"checked": given["checked"]}
            self.report(Problem(("alive",), MORE_ALIVE_THAN_CHECKED, details))
        return given


class CountForm(FormWithRows):
    row_forms = {"plots": PlotRow}
    date = field_for(CountAnswers, "date")
    counted_by = field_for(CountAnswers, "counted_by")
    way = forms.ChoiceField(
        label=gettext_lazy("How did you count?"),
        choices=[
            (PLOTS, gettext_lazy("In sample plots")),
            (ALL, gettext_lazy("Every tree")),
            (TABLE, gettext_lazy("In sample plots, which I will upload")),
        ],
        widget=forms.RadioSelect,
    )
    alive = field_for(CountAnswers, "alive")

    def __init__(self, data: Any, *, count: SurvivalCount) -> None:
        self.count, self.planting = count, count.planting
        self.country = self.planting.pledge.country
        plots = [{"checked": checked, "alive": alive} for checked, alive in count.sample_plots]
        initial = {
            "date": count.date or today_in(self.country),
            "counted_by": count.counted_by,
            "way": PLOTS if count.alive_of_all is None else ALL,
            "alive": count.alive_of_all,
            "plots": plots or [{}] * FIRST_ROWS,
        }
        super().__init__(data, initial=initial)
        self.plots: list[Plot] = []

    def visitors_country(self) -> str:
        return self.country

    @property
    def is_upload(self) -> bool:
        return self.data.get("way") == TABLE

    def with_plots(self, plots: list[Plot]) -> "CountForm":
        """As if an upload's plots had been typed, so that a fault elsewhere cannot lose them."""
        data = {name: self.data.get(name, "") for name in self.fields} | {"way": PLOTS}
        for index, plot in enumerate(plots):
            data |= {f"plots-{index}-{name}": str(value) for name, value in plot}
        return CountForm(data, count=self.count)

    def go_on_typing(self, *, adds_a_row: bool) -> None:
        """A row was added or removed, so it is too early to find fault."""
        for form in (self, *self.rows["plots"]):
            form.errors.clear()
        if adds_a_row:
            self.rows["plots"].append({}).take_focus()

    def clean(self) -> dict[str, Any]:
        given = super().clean()
        self._check_date(given)
        if given.get("way") == ALL:
            self._check_full_count(given)
        else:
            self.errors.pop("alive", None)
        if given.get("way") == PLOTS:
            if all(row.is_valid() for row in self.rows["plots"].filled):
                self._take([Plot(**answer) for answer in self.rows["plots"].answers()])
        else:
            for row in self.rows["plots"]:
                row.errors.clear()  # Out of sight, and not used.
        if not self.count.pk and self.planting.counts.count() >= MAX_COUNTS:
            self.add_error(None, _("A list can hold %(most)s rows.") % {"most": MAX_COUNTS})
        return given

    def _take(self, plots: list[Plot]) -> None:
        self.plots = plots
        if not plots:
            self.report(Problem(("way",), NO_PLOTS))
        for problem in count_problems(self.planting.trees, plots):
            self.report(replace(problem, path=("way",)))

    def save(self) -> SurvivalCount:
        """A count sent twice is stored once, unless it must stand again in place of another."""
        given, count = self.cleaned_data, self.count
        values = {
            "date": given["date"],
            "counted_by": given["counted_by"],
            "alive_of_all": given["alive"] if given["way"] == ALL else None,
            "sample_plots": [[plot.checked, plot.alive] for plot in self.plots],
        }
        stored = count if count.pk else self.planting.counts.filter(date=given["date"]).last()
        if stored and all(getattr(stored, name) == value for name, value in values.items()):
            return stored
        for name, value in values.items():
            setattr(count, name, value)
        count.save()
        self.planting.copy_latest_count()
        return count

    def _check_date(self, given: dict[str, Any]) -> None:
        if "date" not in given:
            return
        if given["date"] > today_in(self.country):
            self.add_error("date", IN_THE_FUTURE)
        elif given["date"] < self.planting.date:
            self.add_error("date", BEFORE_PLANTING % {"date": formatting.day(self.planting.date)})

    def _check_full_count(self, given: dict[str, Any]) -> None:
        if "alive" not in given:
            return
        if given["alive"] is None:
            self.add_error("alive", _("Type a number."))
        elif given["alive"] > self.planting.trees:
            text = _("No more can be alive than the %(planted)s that were planted.")
            self.add_error("alive", text % {"planted": formatting.number(self.planting.trees)})
