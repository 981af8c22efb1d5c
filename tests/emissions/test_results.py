import pytest

from emissions.models import Factor, Result
from tests.examples import EVENT, begin_event, begin_year
from tests.visitor import Visitor
from trees.models import Species


@pytest.fixture
def owner(visitor):
    return begin_year(visitor).press("See the trees")


def test_a_result_shows_its_working_and_the_other_edition(owner):
    assert "41,147.9 kWh × 0.4781 kg CO₂e/kWh = 19,672.81 kg" in owner.within(".working")
    assert "published AFoCO A·C·T Calculator methodology, 4.1" in owner.within(".working")
    caution = "twice. It counts 19.7 t here, and 600 kg by “My country’s own figures”."
    assert caution in owner.within(".cautions")
    assert "the same answers give 3.5 t" in owner.text


def test_the_regional_edition_needs_no_caution(visitor):
    begin_year(visitor, edition="regional-2026").press("See the trees")
    assert not visitor.within(".cautions")
    assert "the same answers give 24.0 t" in visitor.text


def test_a_saved_result_never_moves(owner):
    def seen():
        pages = [owner.url, f"{owner.url}?species=quercus", f"{owner.url}summary/"]
        return [Visitor().open(url).within(".headline, .working, #trees, .sheet") for url in pages]

    before = seen()
    for factor in Factor.objects.filter(country=None):
        factor.value *= 2
        factor.save()
    Species.objects.filter(slug__in=["quercus", "pinus-densiflora"]).delete()
    assert seen() == before


def test_a_mix_reaches_the_printout_and_can_be_kept(owner):
    first = owner.url
    shares = {"share-pinus-densiflora": "50", "share-quercus": "50", "survival_pct": "80"}
    owner.press("Update the plan", shares)
    # 11,999.37 kg each: × 0.00716 → 86 and × 0.00435 → 53; ÷ 0.8 → 108 and 67.
    assert "139 trees" in owner.within(".facts")
    assert "175 seedlings" in Visitor().open(owner.url).follow("Print the summary").text
    assert owner.press("Save it as a new result").url != first
    assert "175 seedlings" in owner.within(".facts")
    assert "172 trees" in owner.open(first).within(".headline")


def test_shares_that_do_not_add_up_are_explained_and_kept(owner):
    owner.press("Update the plan", {"share-quercus": "30"})
    assert "add up to 130" in owner.errors
    assert owner.values()["share-quercus"] == "30"


def test_revising_makes_a_new_result(owner):
    first = owner.url
    owner.press("Revise").follow("Change Food").press("Save and review", diet="vegetarian")
    assert "23.5 t" in owner.press("See the trees").within(".headline")
    assert "24.0 t" in owner.open(first).within(".headline")


def test_the_maker_can_delete_it(owner):
    url = owner.url
    owner.follow("Delete").press("Delete it").open(url, 404)
    assert not Result.objects.exists()


@pytest.mark.parametrize("action", ["revise", "delete", "keep-plan"])
def test_a_reader_can_change_nothing(owner, action):
    reader = begin_year(Visitor())
    token = {"csrfmiddlewaretoken": reader.values()["csrfmiddlewaretoken"]}
    reader.open(owner.url)
    assert Result.objects.get().key not in reader.response.text
    assert "Only its owner" in reader.client.post(f"{owner.url}{action}/", token).text
    assert Result.objects.count() == 1


def test_a_program_gets_a_private_link_too(api, visitor):
    visitor.open(api("event", EVENT | {"save": True})["private_url"]).press("Revise")
    assert "Bus: 60 people × 20 km a day" in visitor.text


def test_a_name_stays_text(visitor):
    name = '<script>alert("x")</script>{{ 1 }}'
    for url in (begin_event(visitor, name=name, organiser=name).url, visitor.press("See").url):
        assert name in visitor.open(url).text
    assert name in visitor.follow("Print the summary").within("h1")
    assert "<script>alert" not in visitor.response.text
