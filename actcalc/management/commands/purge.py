from typing import Any

from actcalc.management.base import DataCommand
from actcalc.operations import housekeeping


class Command(DataCommand):
    help = "Delete abandoned drafts, expired uploads and old sign-ins. A running site does so too."

    def handle(self, *args: Any, **options: Any) -> None:
        self.stdout.write(f"Deleted {housekeeping.sweep()} abandoned drafts and expired uploads.")
