"""The words with which an address says what each of its names is: Kab., Tỉnh, จ., aimag, 군."""

from enum import Enum, auto
from typing import NamedTuple

from actcalc.method.text import plain_words, vocabulary


class Kind(Enum):
    REGION = auto()
    TOWN = auto()
    DISTRICT = auto()
    """Of a city or of the countryside. Its name alone may be a far town's."""
    STREET = auto()
    """Streets are named after other places, so their names are never looked up."""


class Marker(NamedTuple):
    kind: Kind
    countries: tuple[str, ...]
    """Where it is written, or none if anywhere."""


Words = tuple[str, ...]


def _markers(listed: dict[str, dict[Kind, str]]) -> dict[Words, Marker]:
    return {
        tuple(plain_words(word)): Marker(kind, tuple(countries.split()))
        for countries, kinds in listed.items()
        for kind, words in kinds.items()
        for word in words.split(",")
    }


REGION, TOWN, DISTRICT, STREET = Kind
BEFORE = _markers(
    {
        "": {
            REGION: "province of, state of, prov, обл, область, municipio de, distrito de",
            TOWN: "city of, municipality of, г, гор, город",
            DISTRICT: "село, пос, поселок, пгт",
            STREET: "ул, улица, пр, проспект, мкр, rua, avenida",
        },
        "ID": {REGION: "provinsi, propinsi", TOWN: "kabupaten, kab, kotamadya"},
        "BN ID MY": {
            REGION: "negeri, wilayah persekutuan, w p, wp, pulau",
            TOWN: "kota, daerah",
            DISTRICT: "kecamatan, kec, kelurahan, kel, desa, mukim, kampung, kampong, kg, taman",
            STREET: "jalan, jl, jln, lorong, persiaran, lebuh",
        },
        "VN": {
            REGION: "tỉnh",
            TOWN: "thành phố, tp, t p, thị xã, tx",
            DISTRICT: "huyện, quận, thị trấn, phường, xã",
            STREET: "đường, ngõ",
        },
        "PH": {DISTRICT: "barangay, brgy, bgy"},
        "TH": {
            REGION: "จังหวัด, จ, changwat",
            TOWN: "เมือง, มหาวิทยาลัย",
            DISTRICT: "อำเภอ, อ, เขต, ตำบล, ต, แขวง, amphoe, amphur, tambon, khet",
            STREET: "ถนน, ถ, ซอย, ซ, thanon, soi",
        },
        "LA": {REGION: "ແຂວງ", TOWN: "ນະຄອນຫຼວງ, ນະຄອນຫລວງ, ນະຄອນ", DISTRICT: "ເມືອງ, ບ້ານ"},
        "KH": {
            REGION: "ខេត្ត",
            TOWN: "រាជធានី, ទីក្រុង, ក្រុង, krong",
            DISTRICT: "ស្រុក, ខណ្ឌ, សង្កាត់, ឃុំ, sangkat",
            STREET: "ផ្លូវ",
        },
    }
)
AFTER = _markers(
    {
        "": {
            REGION: "province, prov, state, region, division, oblast, область, обл, island",
            TOWN: "city, town, capital, municipality, regency, county",
            DISTRICT: "district, township, village, commune, ward, район, р н",
            STREET: "street, st, road, rd, avenue, ave, boulevard, blvd, highway, lane, drive",
        },
        "MN": {
            REGION: "aimag, aimak, аймаг, аймак",
            TOWN: "хот",
            DISTRICT: "soum, сум, дүүрэг, хороо, khoroo",
        },
        "KZ": {REGION: "облысы, oblysy", TOWN: "қаласы, қ", DISTRICT: "ауданы", STREET: "көшесі"},
        "KG": {REGION: "облусу, областы, oblusu", TOWN: "шаары", DISTRICT: "району"},
        "BT": {REGION: "dzongkhag, རྫོང་ཁག", TOWN: "thromde", DISTRICT: "gewog"},
        "KR": {TOWN: "si, gun", DISTRICT: "gu, eup, myeon", STREET: "ro, daero, gil"},
        "MM": {
            REGION: "တိုင်းဒေသကြီး, တိုင်း, ပြည်နယ်",
            TOWN: "မြို့",
            DISTRICT: "မြို့နယ်, ခရိုင်",
            STREET: "လမ်း",
        },
    }
)
KOREAN_ENDINGS = {"도": REGION, "시": TOWN, "군": TOWN, "로": STREET, "길": STREET}
KOREAN_ENDINGS |= dict.fromkeys("구읍면동리", DISTRICT)
MAIN_DISTRICT = vocabulary("mueang, muang, เมือง")
"""In Thailand, the district of a province's main town."""
INSTITUTIONS = vocabulary(
    "university, univ, universitas, universiti, universidade, institute, institut, college, "
    "politeknik, polytechnic, campus, kampus, office, department, dinas, balai, ministry, "
    "университет, институт, đại học, học viện, их сургууль"
)
