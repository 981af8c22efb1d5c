import pytest
from playwright.sync_api import sync_playwright

from tests.chromium import find_chromium


@pytest.fixture(scope="package")
def chromium():
    path = find_chromium()
    if not path:
        pytest.skip("no chromium on PATH")
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=path)
        yield browser
        browser.close()


@pytest.fixture(scope="package")
def site(chromium, new_site):
    with new_site().serving() as running:
        yield running


@pytest.fixture
def new_page(chromium, site):
    """Opens a page on a device of its own. A script error or a foreign request fails the test."""
    contexts, faults = [], []

    def note_request(request):
        if not request.url.startswith((site.url, "data:")):
            faults.append(request.url)

    def open_page(**options):
        options.setdefault("viewport", {"width": 360, "height": 740})
        context = chromium.new_context(base_url=site.url, **options)
        context.set_default_timeout(20_000)
        context.on("weberror", lambda error: faults.append(error.error))
        context.on("request", note_request)
        context.on("console", lambda m: "Content Security" in m.text and faults.append(m.text))
        contexts.append(context)
        return context.new_page()

    yield open_page
    for context in contexts:
        context.close()
    assert not faults


@pytest.fixture
def page(new_page):
    return new_page()


@pytest.fixture(params=[True, False], ids=["with JavaScript", "without"])
def any_page(request, new_page):
    return new_page(java_script_enabled=request.param)
