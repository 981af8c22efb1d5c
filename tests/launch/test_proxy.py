import shutil
import socket
from concurrent.futures import ThreadPoolExecutor

import pytest

from actcalc.operations import server
from tests.examples import EVENT, SECRET_PATHS, begin_event
from tests.proxy import Proxy
from tests.remote import Hops, Remote, post_json
from tests.site import free_port

pytestmark = [
    pytest.mark.once,
    pytest.mark.skipif(not shutil.which("caddy"), reason="Caddy is not installed"),
]

RESULTS = "from emissions.models import Result; print(Result.objects.count())"


def test_no_link_is_logged_while_the_site_is_down(tmp_path):
    proxy = Proxy(tmp_path, free_port())
    for forwarder in proxy.forwarders():
        forwarder.pop("load_balancing", None)  # Gives up at once.
    with proxy.serving():
        for path in SECRET_PATHS:
            browser = Hops([proxy])
            browser.session.headers.update({"Referer": proxy.url + path, "Cookie": "device=s3cret"})
            assert browser.get(f"{path}?next={path}").status_code in (502, 503)
            assert browser.post(path, {"key": path}).status_code in (502, 503)
    log = proxy.log.read_text()
    assert log.count("http.log.error") == 2 * len(SECRET_PATHS)
    assert "s3cret" not in log


@pytest.mark.parametrize("is_noticed", [False, True], ids=["just stopped", "known to be down"])
def test_a_page_and_a_save_survive_a_restart(new_site, tmp_path, is_noticed):
    with new_site().serving(workers=1) as site, Proxy(tmp_path, site.port).serving() as proxy:
        saved = post_json(proxy, "event", EVENT | {"save": True})["url"]
        site.stop()
        if is_noticed:
            proxy.wait_for_failed_checks("connection refused")
        with ThreadPoolExecutor() as pool:
            page = pool.submit(Remote(proxy).open, saved)
            save = pool.submit(post_json, proxy, "event", EVENT | {"name": "Later", "save": True})
            site.launch(workers=1, port=site.port)
            assert "Forest Week" in page.result().text
            assert "Later" in Remote(proxy).open(save.result()["url"]).text
    assert site.python(RESULTS) == "2"


def test_two_nodes_share_the_saves_and_a_dead_one_gets_none(new_site, tmp_path):
    def save_six():
        for _ in range(6):
            post_json(proxy, "event", EVENT | {"save": True})

    with (
        new_site().serving(workers=1) as first,
        new_site().serving(workers=1) as second,
        Proxy(tmp_path, first.port, second.port).serving() as proxy,
    ):
        save_six()
        second.stop()
        save_six()
        # Its port opens again but nothing answers, as when a node hangs.
        with socket.create_server(("127.0.0.1", second.port)):
            proxy.wait_for_failed_checks("Timeout exceeded")
            save_six()
    assert [node.python(RESULTS) for node in (first, second)] == ["15", "3"]


def test_the_proxy_closes_an_idle_connection_before_gunicorn_does(tmp_path):
    forwarders = Proxy(tmp_path, free_port()).forwarders()
    longest_ns = max(each["transport"]["keep_alive"]["idle_timeout"] for each in forwarders)
    assert longest_ns / 1e9 < server.keepalive


def test_a_visitor_gets_through_a_wizard_and_an_upload(new_site, tmp_path):
    sheet = "Species,DBH (cm),Height (m)\n" + "Tectona grandis,25,18\n" * 20_000
    with new_site().serving(workers=1) as site, Proxy(tmp_path, site.port).serving() as proxy:
        result = begin_event(Remote(proxy)).press("See the trees")
        assert result.page.select_one("#private-link")["value"].startswith(proxy.url)
        tool = Remote(proxy).open("/trees/measured-trees/")
        assert "20,000" in tool.send_table("Work it out", pasted=sheet).text
