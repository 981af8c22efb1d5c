from functools import partial
from pathlib import Path
from typing import Any

from django.core.management import CommandParser

from actcalc.i18n import formatting
from actcalc.management.base import DataCommand, read_file
from actcalc.method.problems import refuse_any
from actcalc.staff import safeguards
from actcalc.staff.importing import read_cells
from actcalc.tables.finding import read_table
from actcalc.templatetags.staff import differences
from emissions import editions
from emissions.staff.factor_table import LAYOUT, import_factors


class Command(DataCommand):
    help = "Change the factors that a table names, all or none. Key and value are enough."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("edition")
        parser.add_argument("file", type=Path)
        parser.add_argument("--dry-run", action="store_true", help="only show the differences")
        parser.add_argument("--why", default="", help="the reason, for the history")

    def handle(
        self, *args: Any, edition: str, file: Path, dry_run: bool, why: str, **options: Any
    ) -> None:
        target = editions.find(edition, unpublished=True)
        table = read_table(read_file(file), LAYOUT)
        action = partial(import_factors, target, read_cells(table))
        for note in table.all_notes():
            self.stderr.write(formatting.message(note))
        preview = safeguards.try_out(action, target.scope())
        refuse_any(preview.problems)
        for change in preview.changes:
            self.stdout.write(f"{change.verb}: {change.title}")
            for name, before, after in differences(change):
                self.stdout.write(f"  {name}: {before or 'empty'} -> {after or 'empty'}")
        for warning in preview.far_values:
            self.stderr.write(f"Far from the old value: {warning}")
        if not dry_run:
            safeguards.commit(action, "import_factors", why or f"Imported {file.name}")
        self.stdout.write(
            f"Rows {'that would change' if dry_run else 'changed'}: {len(preview.changes)}"
        )
