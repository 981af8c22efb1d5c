from pathlib import Path
from typing import Any

from django.core.management import CommandParser
from pydantic_core import to_json

from actcalc.i18n.formatting import fixed
from actcalc.management.base import DataCommand, read_file
from actcalc.tables.named_columns import COLUMNS_HELP
from emissions.attendee_list.totals import ListTotals, list_totals
from emissions.places import storage


class Command(DataCommand):
    help = "Add up the journeys of a list of attendees."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("file", type=Path)
        parser.add_argument("--host", required=True, help='the host city, such as "Seoul, KR"')
        parser.add_argument("--edition")
        parser.add_argument("--columns", default="", help=COLUMNS_HELP)
        parser.add_argument("--json", action="store_true", help="print what the API answers")

    def handle(self, *args: Any, file: Path, host: str, edition: str, **options: Any) -> None:
        content = read_file(file)
        if not storage.is_ready():
            self.stderr.write("Building the place index. This takes half a minute, once.", str)
        totals = list_totals(content, host, edition, options["columns"])
        self.stdout.write(to_json(totals).decode() if options["json"] else _in_words(totals))


def _in_words(totals: ListTotals) -> str:
    lines = [
        f"Host: {totals['host'].name}",
        f"People: {fixed(totals['people'])} ({fixed(totals['matched_people'])} at a town or "
        f"airport, {fixed(totals['unplaced_people'])} not placed)",
        f"Passenger-km: {fixed(totals['passenger_km'])}",
        f"kg CO2e: {fixed(totals['total_kg'], 2)} (edition {totals['edition']})",
        f"Columns: {to_json(totals['columns']).decode()}",
        *totals["notes"],
    ]
    for row in totals["assumed"]:
        place = row["place"]
        lines.append(f"Row {row['row']}, {row['origin']}: {place.name} ({place.found.label})")
    for question in totals["unresolved"]:
        candidates = "; ".join(place.name for place in question["candidates"])
        lines.append(
            f"Row {question['row']}, {question['origin']}: {question['reason']} {candidates}"
        )
    return "\n".join(lines)
