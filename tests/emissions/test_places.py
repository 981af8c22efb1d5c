import pytest
from hypothesis import given
from hypothesis import strategies as st

from emissions.method.places import Place, great_circle_km
from emissions.places import search
from emissions.places.resolve import resolve

pytestmark = [pytest.mark.once, pytest.mark.usefixtures("place_index")]


@pytest.mark.parametrize(
    ("typed", "name"),
    {
        "Dili": "Dili, Timor-Leste",
        "Hà Nội": "Hanoi, Vietnam",
        "Улаанбаатар": "Ulaanbaatar, Mongolia",
        "서울특별시": "Seoul, South Korea",
        "경기도 수원시": "Suwon",
        "เชียงใหม่": "Chiang Mai",
        "ភ្នំពេញ": "Phnom Penh",
        "하노이, 베트남": "Hanoi",
        "Алматы, Казахстан": "Almaty",
        "Rangoon": "Yangon",
        "Madras": "Chennai",
        "Seoul, Korea, Republic of": "Seoul",
        "Korea, Seoul": "Seoul",
        "Bogor Indonesia": "Bogor",
        "Cambridge, MA": "Cambridge, Massachusetts",
        "Cambridge, Ontario": "Cambridge, Ontario",
        "Perth, WA": "Perth, Western Australia",
        "Paris": "Paris",
        "Paris, Texas": "Paris, Texas",
        "75005 Paris Cedex 5, France": "Paris",
        "ZÃ¼rich, CH": "Zürich",
        "Hong Kong, China": "Hong Kong",
        "ICN": "Incheon International Airport",
        "Hue": "Huế",
        "HUE": "Huế",
        "HCM": "Ho Chi Minh City",
        "Ulan Bator, Mongolia": "Ulaanbaatar",
        "UB": "Ulaanbaatar",
        "Paro": "Paro",
        "Бишкек, Кыргызская Республика": "Bishkek",
        "Singapore": "Singapore",
        "Bangkok, Thai": "Bangkok",
        "Providence, RI": "Providence",
        "진주, 한국": "Jinju",
        "평창, 한국": "Pyeongchang",
    }.items(),
)
def test_a_clear_place_is_found(typed, name):
    match = resolve(typed)
    assert (match.place.name[: len(name)], match.doubt) == (name, None)
    assert match.place.found.is_exact


@pytest.mark.parametrize(
    ("typed", "candidate"),
    {
        "Bali": "Denpasar",
        "Cambridge": "Cambridge, Massachusetts",
        "Springfield, USA": "Springfield, Illinois",
        "Georgia": "Tbilisi",
        "BSB": "Bandar Seri Begawan",
        "Clark": "Clark",
        "Quezon, Philippines": "Quezon",
        "Java": "Java",
        "Isabela, Philippines": "Ilagan",
        "Chaoyang District, China": "Chaoyang",
        "QC": "Montr",
        "Granada": "Granada, Spain",
        "FRA": "Frankfurt",
        "Paris, Xyzland": "Paris",
    }.items(),
)
def test_a_doubtful_place_is_a_question_with_candidates(typed, candidate):
    match = resolve(typed)
    assert match.doubt
    assert not match.place or match.place.found == "approximate"
    assert any(place.name.startswith(candidate) for place in match.candidates)


@pytest.mark.parametrize(
    ("cells", "town", "found", "doubt"),
    [
        (("Xyzzy",), None, None, "unknown"),
        (("TBD",), None, None, "blank"),
        (("Xyzzy", "TX", "USA"), "Houston", "approximate", "unknown"),
        (("Xyzzy, Chiang Mai, Thailand",), "Chiang Mai", "approximate", "unknown"),
        (("Xyzzy", "", "몽골"), "Ulaanbaatar", "approximate", "unknown"),
        (("London", "", "Denmark"), "Copenhagen", "approximate", "unknown"),
        (("", "", "KH"), "Phnom Penh", "country", None),
        (("", "", "VIE"), "Ho Chi Minh City", "country", None),
        (("", "", "Thai"), "Bangkok", "country", None),
        (("", "", "N. Korea"), "Pyongyang", "country", None),
        (("", "", "RI"), "Jakarta", "country", None),
        (("Phú Yên, Việt Nam",), "Tuy Hòa", "region", None),
        (("Xyzzy", "Tỉnh Nghệ An"), "Vinh", "approximate", "unknown"),
        (("", "", "Конго"), None, None, "ambiguous"),
        (("Seoul or Bangkok",), "Bangkok", "approximate", "unknown"),
        (("Washington County", "", "USA"), "New York City", "approximate", "unknown"),
        (("Berlin, Wisconsn",), None, None, "unknown_area"),
        (("Seattle", "OR", "USA"), "Portland", "approximate", "unknown"),
        (("", "", "Mỹ"), "New York City", "country", None),
        (("", "", "MY"), "Kuala Lumpur", "country", None),
        (("", "", "JFK"), None, None, "unknown_area"),
        (("Lao PDR",), "Vientiane", "country", None),
        (("Bali", "", "Indonesia"), "Denpasar", "region", None),
        (("Vientaine", "", "Laos"), "Vientiane", "spelling", None),
    ],
)
def test_anything_less_than_a_town_says_so(cells, town, found, doubt):
    match = resolve(*cells)
    place = match.place
    assert (place and place.short_name, place and place.found, match.doubt) == (town, found, doubt)


@pytest.mark.parametrize("typed", ["camb", "Ulaanb", "울란", "Portland", "BKK"])
def test_a_suggestion_typed_back_leads_to_the_same_place(typed):
    suggestions = search.suggest(typed)[:4]
    assert suggestions
    assert [resolve(place.name).place for place in suggestions] == suggestions


def test_every_member_has_a_capital(db):
    capitals = {place.short_name for place in search.member_capitals()}
    assert len(capitals) == 16
    assert {"Astana", "Hanoi", "Nay Pyi Taw"} < capitals


def test_a_quarter_of_the_equator():
    start, end = Place(name="", lat=0, lon=170), Place(name="", lat=0, lon=-100)
    assert great_circle_km(start, end) == pytest.approx(10_007.56, abs=0.01)


words = st.sampled_from(["Seoul", "KR", "MA", ",", "(", "-", " ", "12", "구", "", "Bali", "\x00"])
cells = st.text(max_size=20) | st.lists(words).map("".join)


@given(cells, cells, cells)
def test_any_text_gives_a_place_or_a_question(town, region, country):
    match = resolve(town, region, country)
    assert match.place or match.doubt
