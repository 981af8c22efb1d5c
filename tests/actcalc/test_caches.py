import pytest
from django.template import Context, Template, TemplateSyntaxError

from actcalc.output.html_cache import HtmlCache
from tests.examples import begin_year
from tests.visitor import Visitor

pytestmark = pytest.mark.django_db


def fragment(keys, body):
    return Template(f"{{% cache_fragment {keys} %}}{body}{{% endcache_fragment %}}")


def test_a_misspelt_key_is_an_error():
    with pytest.raises(TemplateSyntaxError, match="contry"):
        fragment("contry", "{{ country }}").render(Context({"country": "LA"}))


def test_a_fragment_sees_only_its_keys_and_so_holds_nothing_of_a_visitor_s():
    template = fragment("country", "{{ country }}:{{ typed }}")
    for country, typed in (("LA", "mine"), ("LA", "yours"), ("MN", "hers")):
        assert template.render(Context({"country": country, "typed": typed})) == f"{country}:"


def test_the_cache_is_bounded_by_bytes_and_drops_the_longest_unused():
    cache = HtmlCache(max_bytes=25_000)
    for key in ("a", "b", "a", "c"):
        cache.get(key, lambda key=key: key * 10_000)
    assert [cache.get(key, lambda: "new")[:3] for key in "acb"] == ["aaa", "ccc", "new"]


def test_a_page_larger_than_the_cache_is_served_and_not_stored():
    cache = HtmlCache(max_bytes=1000)
    assert len(cache.get("a", lambda: "a" * 2000)) == 2000
    assert cache.get("a", lambda: "new") == "new"


def test_the_country_list_shows_each_visitor_s_own_choice():
    for code in ("LA", "MN", "LA"):
        assert begin_year(Visitor(), "country", country=code).values()["country"] == code


def test_one_reader_s_notice_never_reaches_the_next(api):
    link = api("individual", {"save": True})["url"]
    first = Visitor()
    first.client.get("/individual/0123abcd/food/")  # Leaves a notice for the next page.
    assert "fresh start" in first.open(link).text
    assert "fresh start" not in Visitor().open(link).text


def test_the_owner_s_page_never_reaches_a_reader(visitor):
    link = begin_year(visitor).press("See the trees").url
    assert visitor.page.select("#private-link")
    assert not Visitor().open(link).page.select("#private-link")
