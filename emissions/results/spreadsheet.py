"""A report as tables, with all its working."""

from collections.abc import Iterator, Sequence
from datetime import datetime

from django.utils.translation import gettext as _

from actcalc.i18n.formatting import day, days, words, working
from actcalc.output.exports import Cell, Export, figures_table
from actcalc.reference import countries
from emissions.method.report import Report
from emissions.results.plan_wording import told_beside_plan
from emissions.results.wording import (
    advice,
    coverage_notes,
    default_notes,
    method_notes,
    place_name,
)
from trees.output.spreadsheet import plan_table
from trees.output.wording import period


def report_tables(report: Report, issued: datetime, link: str) -> list[Export]:
    tables = [
        _lines(report),
        Export(_("Summary"), [_("Summary"), ""], _summary(report, issued, link)),
        figures_table([*report.figures, *(report.likely.figures if report.likely else ())]),
        plan_table(report.plan),
    ]
    if beside := told_beside_plan(report):
        tables.append(beside.table)
    if report.cuts:
        rows: list[list[Cell]] = [
            [advice(c), c.kg, report.trees_saved(c.kg)] for c in report.advice
        ]
        tables.append(Export(_("Cut it first"), [_("Change"), "kg CO2e", _("Trees saved")], rows))
    if report.hosts:
        rows = [[place_name(city.name), city.journeys_kg, city.saved_kg] for city in report.hosts]
        headers = [_("Host city"), f"{_('Journeys')}, kg CO2e", f"{_('Saves')}, kg CO2e"]
        tables.append(Export(_("Host city"), headers, rows))
    return tables


def _lines(report: Report) -> Export:
    other = f"kg CO2e, {words(report.comparison.edition.public_name)}" if report.comparison else ""
    headers = [
        _("Category"),
        _("Line"),
        _("Quantity"),
        _("Unit"),
        _("Factor"),
        _("Unit of the factor"),
    ]
    headers += ["kg CO2e", _("How the quantity is found"), _("How the factor is found")]
    headers += [_("Basis"), _("Source"), _("Read this with care"), other]
    rows: list[list[Cell]] = [
        [
            words(line.category),
            f"{words(line.label)} {line.route}".strip(),
            line.quantity.value,
            words(line.quantity.unit),
            line.factor.value,
            words(line.factor.unit),
            line.kg,
            working(line.quantity),
            working(line.factor),
            "; ".join(dict.fromkeys(words(figure.basis) for figure in line.figures)),
            "; ".join(dict.fromkeys(words(figure.source) for figure in line.figures)),
            " ".join(map(words, line.cautions)),
            other_kg,
        ]
        for line, other_kg in report.compared_lines
    ]
    return Export(_("The working"), headers, rows)


def _summary(report: Report, issued: datetime, link: str) -> Iterator[Sequence[Cell]]:
    if event := report.occasion:
        yield [_("Name of the event"), event.name]
        yield [_("Organiser"), event.organiser]
        yield [_("Dates"), days(event.start_date, event.end_date)]
        yield [_("Participants"), event.participants]
    if report.stage:
        yield [_("Planned or actual"), words(report.stage)]
    yield [_("Country"), countries.local_name(report.country.code, report.country.name)]
    yield [_("Method"), f"{words(report.edition.public_name)} ({report.edition.code})"]
    yield [_("Issued"), day(issued)]
    yield [_("Link to this result"), link]
    yield [f"{_('Total')}, kg CO2e", report.total_kg]
    if report.likely:
        yield [_("Likely range, low end") + ", kg CO2e", report.likely.low_kg]
        yield [_("Likely range, high end") + ", kg CO2e", report.likely.high_kg]
    yield [_("Trees"), report.plan.count]
    yield [_("Period"), period(report.plan)]
    for heading in report.nine_categories if report.occasion else ():
        yield [
            f"{words(heading.label)}, kg CO2e",
            _("Not measured") if heading.kg is None else heading.kg,
        ]
    notes = (*coverage_notes(report.coverage), *method_notes(report), *default_notes(report))
    yield from ([_("Note"), note] for note in notes)
