import pytest
from django.conf import settings
from django.utils import translation

from tests.browser.actions import pages_of, scrolls_sideways
from tests.browser.tour import follow, send

pytestmark = pytest.mark.once


def from_the_front_page_to_the_summary(page):
    yield "home"
    page.locator("main a[href='/individual/']").first.click()
    for step in ("country", "food", "trash", "transport", "electricity", "fuel", "water"):
        page.wait_for_url(f"**/{step}/")
        yield step
        send(page, "Continue")
    yield "review"
    send(page, "See the trees")
    yield "result"
    follow(page, "Print the summary")
    yield "summary"


@pytest.mark.parametrize(("language", "name"), settings.LANGUAGES, ids=dict(settings.LANGUAGES))
def test_a_phone_goes_from_the_menu_to_a_two_page_summary(new_page, language, name):
    page = new_page(java_script_enabled=False, locale="ko" if language == "en" else "en")
    page.goto("/")
    page.locator(".languages summary").click()
    assert not scrolls_sideways(page)
    with page.expect_navigation():
        page.get_by_role("link", name=name).click()
    with translation.override(language):
        for step in from_the_front_page_to_the_summary(page):
            assert page.locator("html").get_attribute("lang") == language, step
            assert not scrolls_sideways(page), step
    front, _back = pages_of(page.pdf(format="Letter"))
    assert "/results/" in front
