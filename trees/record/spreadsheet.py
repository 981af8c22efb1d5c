"""A record as tables: its totals, its plantings, and every plot that was counted."""

from collections.abc import Iterator

from django.utils.timezone import localdate
from django.utils.translation import gettext as _

from actcalc.output.exports import Cell, Export
from actcalc.reference import countries
from trees.record import wording
from trees.record.access import Access
from trees.record.reading import Record


def record_tables(record: Record, access: Access, link: str) -> list[Export]:
    plantings = [_("Date"), _("Planting site"), _("Species"), _("Planted"), _("Replacements")]
    plantings += [_("Alive"), _("Date of the count"), _("Planted by"), _("Latitude")]
    plantings += [_("Longitude"), _("Nearest town"), _("Checked by staff"), _("Note")]
    counts = [_("Date of the count"), _("Planting site"), _("Date of planting"), _("Counted by")]
    counts += [_("Plot"), _("Checked, alive or dead"), _("Alive")]
    return [
        Export(
            _("Pledge"), [_("Planting record"), wording.title(record.pledge)], _totals(record, link)
        ),
        Export(_("Plantings"), plantings, _plantings(record, access)),
        Export(_("Counts"), counts, _plots(record)),
    ]


def _totals(record: Record, link: str) -> list[list[Cell]]:
    progress = record.progress
    return [
        [_("Country"), countries.local_name(record.pledge.country)],
        [_("Pledged"), progress.pledged],
        [_("Planted"), progress.planted],
        [_("Alive"), _("Not counted yet") if progress.alive is None else progress.alive],
        [_("Not counted yet"), progress.uncounted],
        [_("Replacements"), record.replacements],
        [_("To keep the pledge"), progress.needed],
        [f"{_('Measured')}, kg CO₂", record.measured_kg or None],
        [f"{_('Expected, not measured')}, kg CO₂", record.expected_kg or None],
        [_("Date"), record.today],
        [_("Note"), wording.status(record)],
        ["URL", link],
    ]


def _plantings(record: Record, access: Access) -> Iterator[list[Cell]]:
    for entry in record.entries:
        count = entry.latest_count
        yield [
            entry.date,
            entry.site,
            entry.species_name,
            *((None, entry.trees) if entry.is_replacement else (entry.trees, None)),
            *((round(count.survival.alive), count.date) if count else (None, None)),
            entry.planted_by,
            *(access.position_of(entry) or (None, None)),
            entry.town,
            localdate(entry.checked_at) if entry.checked_at else None,
            wording.rough_range(count.survival) if count else None,
        ]


def _plots(record: Record) -> Iterator[list[Cell]]:
    for planting in record.plantings:
        for count in planting.counts.all():
            which: list[Cell] = [count.date, planting.site, planting.date]
            for number, plot in enumerate(count.plots, 1):
                name = number if count.alive_of_all is None else _("Every tree")
                yield [*which, count.counted_by, name, plot.checked, plot.alive]
