import pytest

from tests.examples import EVENT, begin_year, go_to
from tests.postgres import new_database
from tests.remote import Remote, post_json
from tests.site import PASSWORD
from tests.staff import confirm

pytestmark = pytest.mark.once


def test_two_nodes_started_at_once_are_one_site(cluster, new_site):
    shared = {"DATABASE_URL": new_database(cluster.url), "ACTCALC_SECRET_KEY": "the same for both"}
    first, second = new_site(**shared).launch(), new_site(**shared).launch()
    try:
        nodes = first.wait(), second.wait()
        assert sum("Loaded" in node.log.read_text() for node in nodes) == 1
        visitor = begin_year(Remote(*nodes), "food").press("Continue", diet="vegetarian")
        assert "23.5 t" in go_to(visitor, "review").press("See the trees").within(".headline")
        assert "Delete" in visitor.text

        assert {post_json(node, "individual", {})["lines"][0]["kg"] for node in nodes * 10} == {
            1995
        }
        first.add_superuser()
        staff = (
            Remote(first)
            .open("/admin/emissions/factor/")
            .press("Log in", username="staff", password=PASSWORD)
        )
        confirm(staff.follow("Mixed diet").press("Save", value="2000", why="A test"))
        assert {post_json(node, "individual", {})["lines"][0]["kg"] for node in nodes * 10} == {
            2000
        }
    finally:
        first.stop()
        second.stop()


def test_a_database_that_is_down_gives_a_decent_page_and_the_site_recovers(cluster, new_site):
    with new_site(DATABASE_URL=new_database(cluster.url)).serving() as site:
        saved = post_json(site, "event", EVENT | {"save": True})["url"]
        visitor = begin_year(Remote(site))
        typed, review = visitor.values(), visitor.url
        cluster.stop()
        try:
            assert "cannot reach our records" in Remote(site).open(saved, 503).within("h1")
            assert visitor.client.post(review, typed).status_code == 503
            Remote(site).open("/readyz", 503).open("/healthz")
            assert "Check DATABASE_URL" in site.run("prepare", check=False).stderr
        finally:
            cluster.start()
        assert all("Forest Week" in Remote(site).open(saved).text for _ in range(20))
        assert visitor.client.post(review, typed).status_code == 302
        assert saved not in site.log.read_text()
