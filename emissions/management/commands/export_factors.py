from typing import Any

from django.core.management import CommandParser

from actcalc.management.base import DataCommand
from actcalc.output.exports import as_csv
from emissions import editions
from emissions.staff.factor_table import factor_table


class Command(DataCommand):
    help = "Print an edition's factors as CSV, inherited ones too."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("edition")

    def handle(self, *args: Any, edition: str, **options: Any) -> None:
        self.stdout.write(as_csv(factor_table(editions.find(edition, unpublished=True))), ending="")
