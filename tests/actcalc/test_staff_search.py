import pytest

from emissions.models import Result
from tests.examples import EVENT
from tests.staff import confirm, factor, find, page_of, start_edition
from tests.visitor import Visitor, text_of
from trees.models import GrowthCurve, Planting

GRID = "electricity.co2_per_kwh"


def hits(staff):
    return [text_of(link) for link in staff.page.select("#content > .hits a")]


def test_everyday_words_open_the_one_row_that_they_mean(publisher):
    for words in (
        "Vietnam grid",
        "grid factor for Viet Nam",
        "Việt Nam’s grid emission factor",
        "vietnamese power grid",
        "VN grid",
        "Vietnam grid EF 2024 CO2e",
    ):
        assert find(publisher, words).url == page_of(factor(GRID, "regional-2026", "VN")), words
    assert (
        "holds in national-2026 too. The default edition, act-2023, does not use" in publisher.text
    )
    for name, code in {"korea": "KR", "Lao PDR": "LA", "Burma": "MM", "East Timor": "TL"}.items():
        assert find(publisher, f"{name} grid").url == page_of(factor(GRID, "regional-2026", code))


@pytest.mark.parametrize(
    ("words", "wanted"),
    [
        ("viet nam electricity", "Grid electricity, Vietnam"),
        ("teak", "Tectona grandis"),
        ("티크", "Tectona grandis"),
        ("Korean pine", "Pinus koraiensis"),
        ("Burma padauk", "Pterocarpus macrocarpus"),
        ("Phi lao", "Casuarina equisetifolia"),
        ("diesel", "Carbon in diesel"),
        ("hotels", "A hotel room for a night"),
    ],
)
def test_or_give_a_short_list(editor, words, wanted):
    assert wanted in hits(find(editor, words))[:5]
    assert len(hits(editor)) <= 12


def test_a_coefficient_is_found_by_its_key_too(editor):
    assert "Seedlings that survive" in find(editor, "survival rate").within("#content h2")


def test_a_row_is_found_by_its_kind_and_the_front_page_by_what_it_holds(publisher):
    default = Planting.objects.get(country="KR", is_default=True)
    assert find(publisher, "Korea default species").url == page_of(default)
    assert find(publisher, "teak growth curve").url == page_of(GrowthCurve.objects.get(name="Teak"))
    assert "/branding/" in find(publisher, "contact line").url


def test_an_edition_in_preparation_is_offered_too_and_gets_its_own_row(editor):
    start_edition(editor, "national-2026")
    assert len(hits(find(editor, "Vietnam grid"))) == 2
    [link] = [hit.a for hit in editor.page.select(".hits li") if "unpublished" in hit.text]
    confirm(editor.open(link["href"]).press("Save", value="0.66", why="A test"))
    assert (factor(GRID, "next", "VN").value, factor(GRID, "regional-2026", "VN").value) == (
        0.66,
        0.46073,
    )


def test_a_pasted_link_leads_a_publisher_to_its_take_down(api, editor, publisher):
    link = f"https://example.org{api('event', EVENT | {'save': True})['url']}summary/?lang=ko"
    assert find(publisher, link).url == page_of(Result.objects.get())
    in_a_complaint = f"See {link.partition('/summary')[0]}, which is rude"
    assert find(publisher, in_a_complaint).url == page_of(Result.objects.get())
    assert "send the link to a publisher" in find(editor, link).text
    assert "may be cut short" in find(publisher, link[:35]).text


def test_nonsense_finds_nothing_and_strangers_may_not_search(editor):
    for words in ("xyzzy\x00%", "?!", "xyzzy " * 5000):
        assert "Nothing matches" in find(editor, words).text
    assert "Nothing matches “<b>xyzzy”" in find(editor, "<b>xyzzy").text
    assert "/login/" in Visitor().open("/admin/find/?q=teak").url


def test_the_front_page_leads_with_the_tasks_that_one_may_do(editor, publisher):
    assert "Take something down" in publisher.open("/admin/").within(".tasks")
    assert "Take something down" not in editor.open("/admin/").within(".tasks")
    assert editor.text.index("Add or name a species") < editor.text.index("Wood densities Add")
