import pytest

from emissions.models import Factor
from tests.examples import EVENT
from tests.staff import edit, factor


def test_the_page_follows_an_edit(visitor, publisher):
    assert "= 0.184648 kg CO₂e/vehicle-km" in visitor.open("/methodology/").within("#transport")
    edit(publisher, factor("car_gasoline.efficiency"), value="10")
    assert "= 0.224532 kg" in visitor.open("/methodology/").within("#transport")
    assert "edited by staff No source given Last changed on" in visitor.within(
        '[id="car_gasoline.efficiency"]'
    )


@pytest.mark.parametrize(("edition", "misleads"), [("act-2023", 6), ("regional-2026", 0)])
def test_every_factor_is_listed_and_only_live_cautions(visitor, edition, misleads):
    visitor.open(f"/methodology/?edition={edition}&country=MY")
    keys = set(Factor.objects.filter(edition__slug=edition).values_list("key", flat=True))
    assert keys <= {element["id"] for element in visitor.page.select("[id]")}
    assert len(visitor.page.select("#misleads + ul li")) == misleads


def test_the_country_tables_give_the_levels(visitor):
    assert "1,235.02 · 3,806.32 · 7,920.40" in visitor.open("/methodology/").within("#electricity")


def test_each_line_of_a_result_links_to_its_place(visitor, api):
    visitor.open(api("event", EVENT | {"venue_kwh": 1, "save": True})["url"])
    links = [link["href"] for link in visitor.page.select(".working a[href^='/methodology']")]
    assert len(links) == len(visitor.page.select(".working > details"))
    visitor.open(links[0])
    assert all(visitor.page.find(id=link.partition("#")[2]) for link in links)
