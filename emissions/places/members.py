"""What GeoNames lacks about the members: provinces, short names and today's spellings.

The tables are model-written. Only the builder of the index reads them.
"""

import csv
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

import pycountry

from emissions.method.places import great_circle_km
from emissions.places.spelling import key
from emissions.places.town import MEMBERS, PART, TOWN, Area, Town

SHORT_NAMES = {
    "BN": {"Bandar Seri Begawan": "BSB", "Kuala Belait": "KB"},
    "BT": {"Phuentsholing": "P/ling", "Samdrup Jongkhar": "S/Jongkhar"},
    "ID": {
        "Jakarta": "JKT, Jabodetabek, Jaksel, Jakpus, Jaktim, Jakbar, Jakut, Jakarta Selatan, "
        "Jakarta Pusat, Jakarta Timur, Jakarta Barat, Jakarta Utara",
        "Yogyakarta": "Jogja, Yogya, Jogjakarta",
        "Surakarta": "Solo",
        "Surabaya": "SBY",
        "Bandung": "BDG",
        "South Tangerang": "Tangsel",
    },
    "KH": {"Phnom Penh": "PP"},
    "LA": {"Vientiane": "VTE", "Luang Prabang": "LPB"},
    "MM": {"Nay Pyi Taw": "NPT", "Yangon": "YGN", "Mandalay": "MDY"},
    "MN": {"Ulaanbaatar": "UB, УБ"},
    "MY": {"Kuala Lumpur": "KL", "Johor Bahru": "JB", "Kota Kinabalu": "KK", "Petaling Jaya": "PJ"},
    "PH": {
        "Quezon City": "QC",
        "Cagayan de Oro": "CDO",
        "General Santos": "GenSan",
        "Los Baños": "UPLB, Elbi",
        "Taguig": "BGC",
        "Zamboanga": "Zambo",
    },
    "SG": {"Singapore": "S'pore, S'gapore"},
    "TH": {"Bangkok": "กทม, กรุงเทพ, กรุงเทพฯ", "Nakhon Ratchasima": "Korat, โคราช"},
    "VN": {"Ho Chi Minh City": "HCM, HCMC, TPHCM", "Hanoi": "HN", "Buôn Ma Thuột": "BMT"},
}
"""Some are other places' airport codes."""
SAME_TOWN_KM = 30


class Province(NamedTuple):
    area: Area
    code: str
    main_town: Town
    other_names: list[str]


class Members:
    """The members' towns, mended by the tables."""

    def __init__(self, towns: Sequence[Town], aliases: Mapping[int, Sequence[str]]) -> None:
        self.towns = {town.id: town for town in towns if town.country in MEMBERS}
        self.own_names = {town.id: {town.name} for town in self.towns.values()}
        self._named: dict[tuple[str, str], list[int]] = defaultdict(list)
        for town in self.towns.values():
            for name in {key(each) for each in (town.name, *aliases[town.id])}:
                self._named[town.country, name].append(town.id)
        self.provinces = list(self._provinces())
        self._add_koreas_cities_and_counties()
        self._add_districts()
        for country, listed in SHORT_NAMES.items():
            for name, short in listed.items():
                for town in self._find(country, name)[:1]:
                    self.own_names[town.id].update(short.split(", "))

    def _provinces(self) -> Iterator[Province]:
        """A province is the region of its main town, or a part of it if an earlier one is that."""
        rows = list(_rows("provinces.csv"))
        listed = {row["code"] for row in rows}
        rows += [
            {"code": iso.code, "main_town": iso.name, "other_names": ""}
            for iso in sorted(pycountry.subdivisions, key=lambda each: each.code)
            # Thailand's are named after their main towns.
            if iso.country_code == "TH" and iso.code not in listed
        ]
        taken = set()
        for number, row in enumerate(rows):
            name, *local_names = row["main_town"].split(";")
            for town in self._find(row["code"][:2], name)[:1]:
                if row["code"] in listed:
                    town = self._respell(town, name)
                self.own_names[town.id].update(local_names)
                whole = Area(town.country, town.region)
                area = Area(town.country, f"{town.region}{PART}{number}")
                names = row["other_names"].split(";")
                yield Province(area if whole in taken else whole, row["code"], town, names)
                taken.add(whole)

    def _add_koreas_cities_and_counties(self) -> None:
        """GeoNames lacks some, and has others under older names or with none in Hangul."""
        regions = {province.code: province.area.region for province in self.provinces}
        for number, row in enumerate(_rows("korea.csv"), 1):
            name, hangul, region = row["name"], row["hangul"], regions[row["province"]]
            # No population is known for it, but a county is at least a town.
            listed = Town(-number, name, "KR", region, float(row["lat"]), float(row["lon"]), TOWN)
            names = [name, f"{name}-{'si' if hangul[-1] == '시' else 'gun'}", hangul, hangul[:-1]]
            known = (town for each in names for town in self._find("KR", each))
            near = (town for town in known if great_circle_km(town, listed) < SAME_TOWN_KM)
            town = next(near, listed)
            self.towns[town.id] = town._replace(
                name=name, region=region, population=max(town.population, TOWN)
            )
            self.own_names.setdefault(town.id, set()).update(names)

    def _add_districts(self) -> None:
        """A regency or a city's district that has another name than its main town."""
        areas = {province.code: province.area for province in self.provinces}
        for number, row in enumerate(_rows("districts.csv"), len(self.towns)):
            country, region = areas[row["province"]]
            region = region.partition(PART)[0]
            if row["lat"]:
                position = float(row["lat"]), float(row["lon"])
                town = Town(-number, row["town"], country, region, *position, TOWN)
            else:
                known = (each for each in self._find(country, row["town"]) if each.region == region)
                if not (first := next(known, None)):
                    continue
                town = first._replace(population=max(first.population, TOWN))
            self.towns[town.id] = town
            self.own_names.setdefault(town.id, {town.name}).update(row["names"].split(";"))

    def _find(self, country: str, name: str) -> list[Town]:
        """The largest first."""
        return [self.towns[each] for each in self._named.get((country, key(name)), [])]

    def _respell(self, town: Town, name: str) -> Town:
        if key(name) != key(town.name):
            self.towns[town.id] = town._replace(name=name)
            self.own_names[town.id].add(name)
        return self.towns[town.id]


def _rows(name: str) -> Iterator[dict[str, str]]:
    with Path(__file__).with_name(name).open(encoding="utf-8", newline="") as file:
        yield from csv.DictReader(file)
