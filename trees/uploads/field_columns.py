"""The columns of a field sheet, and the headers that name them."""

from collections import Counter
from itertools import islice

from actcalc.method.numbers import read_plain
from actcalc.method.text import plain, vocabulary
from actcalc.method.words import N_
from actcalc.tables.columns import Column, Layout
from actcalc.tables.roles import cells_at
from actcalc.tables.table import Table
from trees.method.density_table import density_table, genus_and_epithet
from trees.method.units import CM_IN
from trees.uploads import tree_status
from trees.uploads.field_units import HEIGHTS, WIDTHS
from trees.uploads.stems import stem_columns
from trees.uploads.tree_counts import count_column

_OTHER_PARTS = (
    "crown, canopy, class, id, bole, branch, base, collar, 수관, кроны, tán, "
    "dưới cành, hdc, tajuk, bebas cabang, silara, เรือนยอด"
)
_NAMES = vocabulary("name, common name, local name, nama, nama lokal, tên cây")
_REMARKS = vocabulary(
    "remark, remarks, note, notes, comment, comments, 비고, примечание, ghi chú, keterangan, ket, "
    "catatan, หมายเหตุ"
)
_BREAST_HEIGHTS = {1.2, 1.3, 1.37, 1.4, 4.5, 120, 130, 137}
"""In metres, feet and centimetres."""
SAMPLED_ROWS = 500
_NOT_THE_STEM = (
    f"{_OTHER_PARTS}, basal, root, stump, 근원, at ground, ground diameter, gốc, pangkal, คอราก"
)


def _in_any_unit(*names: str) -> str:
    return ", ".join(f"{name} {unit}" for name in names for unit in ("", *CM_IN))


def _first_stem(*names: str) -> str:
    forms = ("{0} 1", "{0} stem 1", "stem 1 {0}")
    return _in_any_unit(*(form.format(name) for name in names for form in forms))


def species_cell(cell: str) -> float:
    """A genus alone may as well be a person or a place."""
    genus, epithet = genus_and_epithet(cell)
    return (1 if epithet or " sp" in cell else 0.5) * (genus in density_table())


def _further_columns(table: Table) -> dict[int, str]:
    """Those that only their neighbours and cells can tell."""
    sample = [row.cells for row in islice(table, SAMPLED_ROWS)]
    roles = dict.fromkeys(stem_columns(table, sample), "further_stem")
    if (counts := count_column(table, sample)) is not None:
        roles[counts] = "trees"
    if "species" not in table.positions:
        names = (at for at in table.ignored if plain(table.headers[at]) in _NAMES)
        roles |= dict.fromkeys(islice(names, 1), "species")
    for at in table.ignored:
        is_remark = plain(table.headers[at]) in _REMARKS
        if is_remark and any(map(tree_status.says_gone, cells_at(sample, at))):
            roles[at] = "status"
    if _is_point_of_measurement(table, sample):
        roles[table.positions["height"]] = ""
    return roles


def _is_point_of_measurement(table: Table, sample: list[list[str]]) -> bool:
    """Whatever its header, a “height” of 1.3 m in most rows is where the tape was held."""
    if "height" not in table.positions or "ground" in table.positions:
        return False
    cells = cells_at(sample, table.positions["height"])
    heights = Counter(read_plain(cell.replace(",", ".")) for cell in cells)
    return any(
        height in _BREAST_HEIGHTS and count >= max(3, 0.7 * len(cells))
        for height, count in heights.most_common(1)
    )


LAYOUT = Layout(
    [
        Column(
            "species",
            N_("Species"),
            "latin, latin name, scientific name, species name, taxon, 수종, 학명, 수종명, вид, "
            "порода, "
            "loài, tên loài, loài cây, tên khoa học, jenis, nama jenis, jenis pohon, spesies, nama "
            "ilmiah, nama latin, nama saintifik, ชนิด, ชนิดไม้, ชื่อวิทยาศาสตร์",
            hints="species, latin, scientific, taxon, botanical, tree name, plant name, loài, "
            "spesies",
            unless="code, id, plot, site, team, surveyor, observer, recorder, common, local",
            holds=species_cell,
            never="dominant, nearest, neighbour, neighbor, host, synonym",
        ),
        Column("genus", N_("Genus"), "속, род, chi, marga, สกุล"),
        Column("family", N_("Family"), "과, семейство, họ, famili, suku, วงศ์"),
        Column(
            "diameter",
            N_("Diameter"),
            _in_any_unit(
                "dbh",
                "d",
                "diameter",
                "흉고직경",
                "직경",
                "диаметр",
                "d1.3",
                "d130",
                "đường kính",
                "garis pusat",
            ),
            if_numeric=_first_stem("dbh", "d", "diameter", "stem", "흉고직경", "직경", "диаметр"),
            hints="dbh, diameter, diam, 직경, диаметр, đường kính, garis pusat, เส้นผ่านศูนย์กลาง, "
            "เส้นผ่าศูนย์กลาง",
            unless=f"{_NOT_THE_STEM}, girth, circumference, 둘레",
            numeric=True,
            unit_choice=WIDTHS,
        ),
        Column(
            "girth",
            N_("Girth"),
            _in_any_unit(
                "gbh",
                "cbh",
                "girth",
                "circumference",
                "둘레",
                "обхват",
                "c1.3",
                "chu vi",
                "keliling",
                "lilitan",
            ),
            if_numeric=_first_stem("gbh", "cbh", "girth", "둘레", "обхват"),
            hints="gbh, cbh, girth, circumference, 둘레, chu vi, keliling, lilitan, ukur lilit, "
            "เส้นรอบวง, ความโต",
            unless=f"{_NOT_THE_STEM}, from",
            numeric=True,
            unit_choice=WIDTHS,
        ),
        Column(
            "further_stem",
            N_("A further stem"),
            "추가 줄기",
            numeric=True,
            several=True,
            unit_choice=WIDTHS,
        ),
        Column(
            "ground",
            N_("Diameter at the ground"),
            _in_any_unit("d0", "d00", "rcd", "근원직경", "근원경"),
            hints="basal diameter, base diameter, ground diameter, root diameter, collar, rcd, "
            "at ground, at base, 근원, đường kính gốc, diameter pangkal, คอราก",
            unless="area, class, height, girth, circumference, cover, 둘레",
            numeric=True,
            unit_choice=WIDTHS,
        ),
        Column(
            "height",
            N_("Height"),
            _in_any_unit(
                "h",
                "ht",
                "th",
                "height",
                "tree height",
                "total height",
                "수고",
                "высота",
                "hgt",
                "tt",
                "hvn",
                "chiều cao",
                "tinggi",
                "tinggi total",
                "ketinggian",
                "ความสูง",
            ),
            hints="height, ht, hgt, 수고, высота, chiều cao, tinggi, ความสูง",
            unless=f"{_OTHER_PARTS}, breast, measurement, merchantable, commercial, pom, "
            "dbh height, dada, tempat, ngang ngực, เพียงอก, sea, elevation, altitude, asl, masl, "
            "msl, dpl, mdpl, 해발",
            numeric=True,
            unit_choice=HEIGHTS,
        ),
        Column(
            "density",
            N_("Wood density"),
            "wood density, wd, wsg, rho, 목재밀도, плотность, khối lượng riêng, berat jenis, "
            "kerapatan "
            "kayu, ketumpatan kayu, ความหนาแน่นไม้",
            hints="wood density, specific gravity",
            numeric=True,
        ),
        Column(
            "trees",
            N_("Number of trees"),
            "count, tree count, quantity, qty, number of trees, no of trees, n trees, 본수, 나무 "
            "수, số cây, jumlah pohon, jumlah batang, bilangan pokok, จำนวนต้น",
            numeric=True,
            several=True,
            is_amount=True,
        ),
        Column(
            "status",
            N_("Alive or dead"),
            "alive, dead, "
            "tree status, alive or dead, live or dead, alive dead, live dead, 상태, 생육상태, "
            "생사, состояние, tình trạng, kondisi, keadaan, สถานะ, สภาพ",
            hints="condition, survival",
            unless="crown, stem, bark, site, soil, plot, weather, rate",
            holds=tree_status.tells_status,
            never="crown, bark, branch, site, soil, plot, previous",
            several=True,
            meanings=tree_status.MEANINGS,
        ),
    ],
    needs=[("diameter", "girth", "ground")],
    refine=_further_columns,
)
