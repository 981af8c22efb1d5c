"""How surely a cell is a town, a province or a country. Under 0.6, it needs a header's help."""

from actcalc.method.text import vocabulary
from emissions.places.recognising import is_airport_code, is_country, is_region, is_town
from emissions.places.routes import is_route

_ALSO_ABBREVIATIONS = {"AM", "PM", "MR", "MS", "IT", "HR", "PR", "TV", "MA", "BA", "PHD"}
AIRPORT_WORDS = vocabulary(
    "airport, iata, 공항, аэропорт, sân bay, bandara, lapangan terbang, สนามบิน"
)


def with_commas(cell: str) -> str:
    """“Hanoi; Vietnam”."""
    return cell.replace(";", ",")


def town_cell(cell: str) -> float:
    if is_airport_code(cell) or is_country(cell):
        return 0.5  # VIP and NGO are airports too.
    return 1 if is_town(with_commas(cell)) or is_route(cell) else 0.5 * is_region(cell)


def region_cell(cell: str) -> float:
    """A code may be a state's in a country whose codes we do not list."""
    if len(cell) <= 3 and cell.isascii():
        return 0.3
    return is_region(cell) and (0.5 if is_town(cell) or is_country(cell) else 1)


def country_cell(cell: str) -> float:
    return is_country(cell) * (0.5 if cell in _ALSO_ABBREVIATIONS else 1)
