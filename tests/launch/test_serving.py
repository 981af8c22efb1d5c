import json
import socket
from contextlib import ExitStack
from urllib.parse import urlsplit

import pytest

from tests.remote import MAX_FIRST_PAGE_BYTES, Hops, Remote, first_page_assets, first_page_bytes

pytestmark = pytest.mark.once


@pytest.fixture(scope="module")
def site(new_site):
    with new_site().serving() as running:
        yield running


def test_the_first_page_is_light_and_its_assets_are_cached_for_good(site):
    assert first_page_bytes(site) <= MAX_FIRST_PAGE_BYTES
    visitor = Remote(site)
    assert all(
        "immutable" in visitor.client.get(url).headers["Cache-Control"]
        for url in first_page_assets(visitor)
    )


def test_the_first_page_waits_for_one_stylesheet_and_no_script(site):
    visitor = Remote(site).open("/individual/")
    (link,) = visitor.page.select("link[rel=stylesheet]")
    css = visitor.client.get(link["href"]).text
    assert "@import" not in css
    assert all(rule in css for rule in (":root {", ".wizard-bar {", "@page tools {"))
    assert not visitor.page.select("script:not([defer])")


def test_a_chunked_request_is_read_and_not_taken_for_an_empty_one(site):
    answer = Hops([site]).post("/api/v1/individual", iter([b'{"diet": ', b'"vegetarian"}']))
    assert answer.json()["lines"][0]["kg"] == 1478


@pytest.mark.parametrize(
    ("body", "status"),
    [
        ("[" * 100_000, 422),
        ('{"mix":' * 900 + "1" + "}" * 900, 422),
        (json.dumps({"species": "x" * 3_000_000}), 413),
    ],
    ids=["deep", "nested", "large"],
)
def test_a_monstrous_body_is_refused(site, body, status):
    assert Hops([site]).post("/api/v1/individual", body).status_code == status


def test_behind_an_https_proxy(new_site):
    with new_site(ACTCALC_SITE_URL="https://act.example.org").serving(workers=1) as site:
        proxy = Hops([site])
        proxy.session.headers["Host"] = "act.example.org"
        assert proxy.get("/").headers["Location"] == "https://act.example.org/"
        proxy.session.headers["X-Forwarded-Proto"] = "https"
        start = proxy.get("/individual/")
        assert "Secure" in start.headers["Set-Cookie"]
        # Browsers preload no site that asks for less than a year.
        hsts = start.headers["Strict-Transport-Security"]
        assert hsts == "max-age=31536000; includeSubDomains; preload"
        saved = proxy.post("/api/v1/individual", '{"save": true}').json()["url"]
        assert f"https://act.example.org{saved}" in proxy.get(saved).text
        proxy.session.headers["Host"] = "elsewhere.example"
        assert proxy.get("/").status_code == 400
        assert proxy.get("/readyz").ok


def test_stalled_requests_hold_up_nobody_and_can_be_finished(site):
    head = b"POST /api/v1/individual HTTP/1.1\r\nHost: x\r\nContent-Length: 2\r\n\r\n{"
    with ExitStack() as stack:
        address = ("127.0.0.1", urlsplit(site.url).port)
        phones = [stack.enter_context(socket.create_connection(address, 30)) for _ in range(40)]
        for phone in phones:
            phone.sendall(head)
        assert b"Where do you live?" in site.get("/individual/").read()
        phones[0].sendall(b"}")
        assert phones[0].recv(12) == b"HTTP/1.1 200"
        phones[1].shutdown(socket.SHUT_WR)
        assert phones[1].recv(12) == b"HTTP/1.1 408"


def test_a_clients_headers_cannot_move_the_site_or_change_its_scheme(site):
    client = Hops([site])
    saved = client.post("/api/v1/individual", '{"save": true}').json()["url"]
    client.session.headers.update({"SCRIPT_NAME": "/elsewhere", "X-Forwarded-Ssl": "on"})
    assert client.get("/elsewhere/api/v1/species").status_code == 404
    assert f"{site.url}{saved}" in client.get(saved).text
