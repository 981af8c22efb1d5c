import sys
from pathlib import Path
from typing import Any

from django.core.management import BaseCommand, CommandError, CommandParser
from django.db import connection

from actcalc.operations import backups


class Command(BaseCommand):
    help = "Replace everything on the site with a backup. The site can go on serving."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("file", type=Path)
        parser.add_argument(
            "--yes", "--noinput", "--no-input", action="store_true", help="replace without asking"
        )

    def handle(self, *args: Any, file: Path, yes: bool, **options: Any) -> None:
        if connection.introspection.table_names() and not yes:
            warning = "This replaces all that the site holds."
            if not sys.stdin.isatty() or input(f"{warning} Type yes to go on: ") != "yes":
                raise CommandError(f"{warning} Nothing was changed. Add --yes to go ahead.")
        backups.restore(file)
        self.stdout.write(f"Restored {file}.")
