from typing import Any

from django.core.management import BaseCommand

from actcalc.operations import seeding
from actcalc.system import locks, static_files


class Command(BaseCommand):
    help = "Migrate, load the fixture rows that are missing, and prepare the static files."

    def handle(self, *args: Any, **options: Any) -> None:
        added = seeding.prepare_database()
        if added and options["verbosity"]:
            self.stdout.write(f"Loaded {added} rows of reference data.")
        with locks.file_lock("static"):
            static_files.prepare()
