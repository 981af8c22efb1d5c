from pathlib import Path
from typing import Any

from django.core.management import CommandError, CommandParser

from actcalc.management.base import DataCommand, database_name
from actcalc.operations import backups


class Command(DataCommand):
    help = "Write the whole site to one file. The site can go on serving."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("file", type=Path, help="such as site.jsonl.gz")

    def meet_no_site(self) -> None:
        """An empty site must not take the place of last night's backup."""
        raise CommandError(
            f"There is no site in {database_name()}, so nothing was written. Set ACTCALC_DATA_DIR "
            "and DATABASE_URL as they are for `actcalc serve`."
        )

    def handle(self, *args: Any, file: Path, **options: Any) -> None:
        if file.is_dir():
            raise CommandError(f"{file} is a folder. Name a file, such as site.jsonl.gz.")
        try:
            count = backups.back_up(file)
        except OSError as error:
            raise CommandError(f"Cannot write {file}: {error.strerror}.") from None
        self.stdout.write(
            f"Wrote {count:,} rows from {database_name()} to {file}. "
            "It holds private links: keep it safe."
        )
