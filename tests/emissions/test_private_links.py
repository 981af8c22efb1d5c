import pytest
from django.test import Client

from actcalc.system import rate_limits
from emissions.models import DraftAccess, ResultAccess
from tests.examples import begin_event
from tests.visitor import Visitor


class BlocksCookies(Client):
    def request(self, **request):
        self.cookies.clear()
        response = super().request(**request)
        self.cookies.clear()
        return response


@pytest.fixture(params=["event", "result"])
def link(request, visitor):
    event = begin_event(visitor).page.select_one("#private-link")["value"]
    result = visitor.press("See the trees").page.select_one("#private-link")["value"]
    return event if request.param == "event" else result


def access_rows():
    return DraftAccess.objects.count() + ResultAccess.objects.count()


def is_let_in(visitor):
    return "/private/" not in visitor.url and visitor.page.select("#private-link")


def test_a_new_device_is_let_in_at_once_and_stored_once(link):
    phone = Visitor().open(link)
    assert is_let_in(phone)
    rows = access_rows()
    assert is_let_in(phone.open(link))
    assert access_rows() == rows


def test_with_cookies_blocked_nothing_is_stored_and_the_page_says_what_to_do(link):
    rows, phone = access_rows(), Visitor()
    phone.client = BlocksCookies()
    assert "Allow cookies" in phone.open(link).follow("Try again").text
    assert phone.response["Cache-Control"] == "no-store"
    assert access_rows() == rows
    phone.client = Client()
    assert is_let_in(phone.follow("Try again"))


@pytest.mark.parametrize("link", ["result"], indirect=True)
def test_with_cookies_blocked_a_result_can_still_be_read(link):
    phone = Visitor()
    phone.client = BlocksCookies()
    assert "Forest Week" in phone.open(link).follow("Read the result").text


def test_one_address_cannot_add_devices_without_end(link, settings, monkeypatch):
    settings.RATE_LIMITS = True
    monkeypatch.setattr(rate_limits, "_allowances", {})
    monkeypatch.setattr(rate_limits, "DRAFTS", rate_limits.Limit("drafts", 1, 1))
    assert is_let_in(Visitor().open(link))
    rows = access_rows()
    Visitor().open(link, 429)
    assert access_rows() == rows
