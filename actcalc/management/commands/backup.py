from pathlib import Path
from typing import Any

from django.core.management import CommandError, CommandParser

from actcalc import backups
from actcalc.management.base import DataCommand


class Command(DataCommand):
    help = "Write the whole site to one file. The site can go on serving."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("file", type=Path, help="such as site.jsonl.gz")

    def handle(self, *args: Any, file: Path, **options: Any) -> None:
        try:
            count = backups.back_up(file)
        except OSError as error:
            raise CommandError(f"Cannot write {file}: {error.strerror}.") from None
        self.stdout.write(f"Wrote {count:,} rows to {file}. It holds private links: keep it safe.")
