"""A table of an inventory's stands."""

from itertools import islice
from typing import Any

from pydantic import ValidationError

from actcalc.method.text import plain, vocabulary
from actcalc.method.words import N_
from actcalc.output.exports import Export
from actcalc.tables.columns import Column, Layout, Meanings
from actcalc.tables.limits import unreadable
from actcalc.tables.row import Row
from actcalc.tables.table import Table, read_rows
from trees.method.stands import MAX_STANDS, ForestType, Stand
from trees.uploads.field_columns import species_cell
from trees.uploads.stand_units import AREA_UNITS, VOLUME_UNITS, YEAR, scale

BAD_TYPE = N_("“%(typed)s” is not a forest type. Write coniferous, deciduous or mixed.")
BAD_NUMBER = N_("This needs a number from 0 up to a size that a forest can have.")
TOO_MANY = N_("An inventory can hold %(most)s stands.")

_YEARS = {
    "start": ("start", "first year", "initial", "첫해", "기초", "đầu kỳ", "awal", "ต้นงวด"),
    "end": ("end", "second year", "final", "둘째 해", "기말", "cuối kỳ", "akhir", "ปลายงวด"),
}
_MEASURES = {
    "stock_m3": (
        "stock",
        "growing stock",
        "volume",
        "임목축적",
        "축적",
        "trữ lượng",
        "isi padu",
        "ปริมาตร",
    ),
    "area_ha": ("area", "면적", "diện tích", "luas", "keluasan", "พื้นที่"),
    "plots": (
        "plots",
        "sample plots",
        "표본점 수",
        "số ô",
        "jumlah plot",
        "bilangan plot",
        "จำนวนแปลง",
    ),
}
_TYPE_WORDS = {
    ForestType.CONIFEROUS: "coniferous, conifer, conifers, needleleaf, softwood, 침엽수, "
    "침엽수림, хвойный, хвойные, lá kim, rừng lá kim, konifer, daun jarum, ป่าสน",
    ForestType.DECIDUOUS: "deciduous, broadleaf, broadleaved, hardwood, 활엽수, 활엽수림, "
    "лиственный, лиственные, lá rộng, rừng lá rộng, daun lebar, ป่าใบกว้าง",
    ForestType.MIXED: "mixed, 혼효림, смешанный, смешанные, hỗn giao, rừng hỗn giao, campuran, "
    "ป่าผสม",
}
TYPES = {word: kind for kind, words in _TYPE_WORDS.items() for word in vocabulary(words)}
NUMBERS = [f"{year}_{measure}" for measure in _MEASURES for year in _YEARS]


def _number_column(name: str) -> Column:
    year, measure = name.split("_", 1)
    pairs = [(a, b) for a in _YEARS[year] for b in _MEASURES[measure]]
    headers = ", ".join(f"{a} {b}, {b} {a}" for a, b in pairs)
    units = {"stock_m3": VOLUME_UNITS, "area_ha": AREA_UNITS}.get(measure)
    label = Stand.model_fields[name].title or name
    return Column(name, label, headers, numeric=True, is_amount=True, unit_choice=units)


def _type_in(cell: str) -> ForestType | None:
    return TYPES.get(plain(cell).removesuffix("forest"))


_TYPE_MEANINGS = Meanings(
    {kind.value: kind.label for kind in ForestType},
    lambda _table, _name, cell: _type_in(cell) or "",
)


LAYOUT = Layout(
    [
        Column(
            "forest_type",
            N_("Forest type"),
            "type, 임상, тип леса, loại rừng, kiểu rừng, tipe hutan, jenis hutan, ประเภทป่า",
            holds=lambda cell: bool(_type_in(cell)),
            meanings=_TYPE_MEANINGS,
        ),
        Column(
            "species",
            N_("Species"),
            "scientific name, 수종, порода, loài, jenis, spesies, ชนิดไม้",
            holds=species_cell,
        ),
        *map(_number_column, NUMBERS),
    ],
    needs=[("forest_type", "species"), ("start_stock_m3",), ("end_stock_m3",)],
)
TEMPLATE = Export(
    "Stands",
    ["forest_type", "species", *NUMBERS[:4]],
    [["", "Larix kaempferi", 18_000, 21_000, 120, 120], ["mixed", "", 9000, 10_500, 80, 85]],
    {"forest_type": [kind.value for kind in ForestType]},
)


def read_stands(table: Table) -> dict[int, Stand]:
    """By row number."""
    scales = {name: scale(table, name) for name in NUMBERS}
    stands = dict(
        islice(read_rows(table, lambda row: (row.number, _stand(row, scales))), MAX_STANDS + 1)
    )
    if len(stands) > MAX_STANDS:
        raise unreadable(TOO_MANY, most=MAX_STANDS)
    return stands


def _stand(row: Row, scales: dict[str, float]) -> Stand:
    typed = row.text("forest_type")
    kind = row.meaning("forest_type") if typed else None
    if typed and not kind:
        raise row.error("forest_type", BAD_TYPE, typed=typed[:40])
    given: dict[str, Any] = {
        "forest_type": kind,
        "species": row.text("species")[:120],
    }
    given |= {n: (value := row.value(n)) and value * size for n, size in scales.items()}
    try:
        return Stand(**given)
    except ValidationError as error:
        raise row.error(str(error.errors()[0]["loc"][0]), BAD_NUMBER) from None


def years_named(table: Table) -> dict[str, int]:
    """The two years, where the headers of the stocks give them."""
    start, end = (YEAR.findall(table.header(f"{year}_stock_m3")) for year in _YEARS)
    is_clear = len(start) == len(end) == 1 and start < end
    return {"start_year": int(start[0]), "end_year": int(end[0])} if is_clear else {}
