import pytest
from pytest import approx

from emissions.method.lines import kg_by_category
from emissions.method.places import great_circle_km
from emissions.models import Result
from emissions.places.country_of import country_of
from emissions.places.resolve import resolve
from emissions.results import recalculating
from tests.emissions.test_survey import issued, organiser, reply  # noqa: F401
from tests.examples import go_to
from tests.files import sheets_of
from tests.visitor import Visitor

pytestmark = pytest.mark.usefixtures("place_index")

RARE = ["Chiang Mai, TH", "Chiang Mai, TH", "Phuket, TH", "Pokhara, NP"]


def km_from_seoul(town):
    return great_circle_km(resolve(town).place, resolve("Seoul, KR").place)


@pytest.fixture
def answered(organiser):  # noqa: F811
    """Ten take part and eight answer, so two answers from a town are scaled up to 2.5 people."""
    for town in [*RARE, "Hanoi", "Hanoi"]:
        reply(organiser, origin=town)
    reply(organiser, origin="Hanoi", way="business")
    reply(organiser, origin="Suwon, KR", way="train")
    return organiser


def test_a_town_with_fewer_than_three_answers_is_shown_as_its_country(answered):
    listed = {origin.name: origin.people for origin in issued(answered).origins.listed}
    assert listed == {"Hanoi, Vietnam": 3.75, "Thailand": 3.75, "Nepal": 1.25, "South Korea": 1.25}


def test_scaling_up_does_not_make_one_answer_three(organiser):  # noqa: F811
    reply(organiser, origin="Pokhara, NP")
    assert [(x.name, x.people) for x in issued(organiser).origins.listed] == [("Nepal", 10)]


@pytest.mark.parametrize("supplies_journeys", ["on", None])
def test_nothing_stored_shown_or_exported_tells_a_rare_town(answered, supplies_journeys):
    go_to(answered, "survey").press("Continue", journeys_from_survey=supplies_journeys)
    issued(answered)
    saved = Result.objects.get()
    url = saved.get_absolute_url()
    pages = [Visitor().open(url + page).response.text for page in ("", "summary/")]
    exports = [Visitor().open(url).follow(kind).response.content for kind in ("CSV", "Excel")]
    everything = " ".join([saved.stored, *pages, exports[0].decode(), str(sheets_of(exports[1]))])
    for typed in RARE:
        town = resolve(typed).place
        for telltale in (town.short_name, town.lat, town.lon, str(km_from_seoul(typed))[:7]):
            assert str(telltale) not in everything
    assert "Suwon" not in everything


def test_grouping_moves_no_total_and_recalculating_gives_the_same(answered):
    report = issued(answered)
    flown_km = sum(map(km_from_seoul, [*RARE, "Hanoi", "Hanoi"]))
    [economy] = [line for line in report.lines if line.label == "Flights, economy"]
    assert economy.quantity.value == approx(1.25 * 2 * flown_km, rel=1e-9)
    again = recalculating.recalculated(report)
    assert (again.lines, again.origins, again.hosts) == (report.lines, report.origins, report.hosts)


def test_grouped_answers_still_rank_the_host_cities(organiser):  # noqa: F811
    reply(organiser, origin="Chiang Mai, TH")
    report = issued(organiser)
    [actual] = [city for city in report.hosts if city.is_current]
    assert actual.journeys_kg == approx(kg_by_category(report.lines)["journeys"])
    assert report.hosts[0].name == "Bangkok"


def test_a_neighbour_is_not_drawn_from_a_far_main_city(organiser):  # noqa: F811
    go_to(organiser, "survey").press("Continue", host="Da Nang, VN")
    reply(go_to(organiser, "replies"), origin="Hoi An, VN", way="train")
    origins = issued(organiser).origins
    assert [(x.name, x.at) for x in origins.listed] == [("Vietnam", origins.host_at)]


@pytest.mark.parametrize(
    ("typed", "country"),
    [
        ("Atlanta, US", "US"),
        ("Tbilisi", "GE"),
        ("Singapore", "SG"),
        ("Kralendijk", "BQ"),
        ("CNX", "TH"),
    ],
)
def test_a_replys_country_is_read_from_its_name(db, typed, country):
    place = resolve(typed).place.model_copy(update={"country": ""})
    assert country_of(place).country == country


def test_the_privacy_page_says_that_a_result_shows_towns(visitor):
    assert "sees the towns that people came from" in visitor.open("/privacy/").text
