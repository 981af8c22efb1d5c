import logging

import pytest

from actcalc.system import rate_limits
from actcalc.system.logs import HideLinks
from actcalc.system.rate_limits import Limit
from tests.examples import EVENT, begin_year
from tests.files import upload
from tests.visitor import Visitor


@pytest.fixture
def one_each(settings, monkeypatch):
    settings.RATE_LIMITS = True
    monkeypatch.setattr(rate_limits, "_allowances", {})
    return lambda name: monkeypatch.setattr(rate_limits, name, Limit(name, 1, 1))


@pytest.mark.parametrize(
    ("limit", "send"),
    [
        ("API", lambda client, _: client.get("/api/v1/species")),
        (
            "SAVES",
            lambda client, _: client.post("/api/v1/individual", {"save": True}, "application/json"),
        ),
        (
            "UPLOADS",
            lambda client, _: client.post(
                "/trees/measured-trees/", {"file": upload("DBH,H\n20,15")}
            ),
        ),
        ("DOWNLOADS", lambda client, url: client.get(f"{url}working.csv")),
        ("PDFS", lambda client, url: client.get(f"{url}summary.pdf")),
    ],
)
def test_too_many_get_429_and_when_to_return(client, api, one_each, monkeypatch, limit, send):
    monkeypatch.setattr("actcalc.output.pdf.is_available", lambda: True)
    monkeypatch.setattr("actcalc.output.pdf.render", lambda *_: b"%PDF")
    url = api("event", EVENT | {"save": True})["url"]
    one_each(limit)
    assert send(client, url).status_code < 400
    refused = send(client, url)
    assert (refused.status_code, 50 < int(refused["Retry-After"]) <= 61) == (429, True)


def test_new_drafts_are_limited_but_going_on_with_one_is_not(visitor, one_each):
    one_each("DRAFTS")
    begin_year(visitor, "food").press("Continue").press("Continue")
    Visitor().open("/individual/").press("Continue", status=429)


def test_a_thousand_people_at_one_address_all_get_through(one_each, rf):
    for limit in (rate_limits.DRAFTS, rate_limits.SAVES):
        for _ in range(2000):
            rate_limits.spend(rf.get("/"), limit)
    assert len(rate_limits._allowances) == 2


@pytest.mark.parametrize(
    ("proxies", "forwarded", "address"),
    [
        (0, "192.0.2.9", "127.0.0.1"),
        (1, "198.51.100.1, 192.0.2.9", "192.0.2.9"),
        (2, "198.51.100.1, 192.0.2.9, 203.0.113.4", "192.0.2.9"),
        (1, "2001:db8::1:2", "2001:db8::"),
        (1, "nonsense", "127.0.0.1"),
    ],
)
def test_only_our_own_proxies_are_believed(settings, rf, proxies, forwarded, address):
    settings.PROXIES = proxies
    assert rate_limits.client_address(rf.get("/", HTTP_X_FORWARDED_FOR=forwarded)) == address


def test_five_wrong_passwords_lock_even_the_right_one_out(visitor, admin_user):
    for status in (200, 200, 200, 200, 429):
        visitor.open("/admin/").press("Log in", status=status, username="admin", password="guess")
    assert (
        "locked"
        in visitor.open("/admin/")
        .press("Log in", status=429, username="admin", password="password")
        .text
    )


@pytest.mark.parametrize(
    "url", ["/", "/individual/", "/methodology/", "/trees/greening/", "/admin/"]
)
def test_no_page_needs_or_allows_an_inline_script(visitor, url):
    policy = visitor.open(url).response["Content-Security-Policy"]
    assert ("default-src 'self'" in policy, "unsafe" in policy) == (True, False)
    assert not visitor.page.select("script:not([src]), [style], [onclick]")


def test_private_links_stay_out_of_logs_referrers_and_indexes(visitor):
    link = begin_year(visitor).press("See the trees").page.select_one("#private-link")["value"]
    for response in (visitor.response, Visitor().client.get(link)):
        assert (response["X-Robots-Tag"], response["Referrer-Policy"]) == ("noindex", "same-origin")
    record = logging.makeLogRecord({"msg": "Internal Server Error: %s", "args": (link,)})
    HideLinks().filter(record)
    assert record.getMessage().endswith("/private/result/…/")
    assert "Disallow: /private/" in visitor.open("/robots.txt").response.text
