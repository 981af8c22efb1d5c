"""How long a first visitor on a slow line looks at a blank screen, in Chromium."""

from statistics import median

from playwright.sync_api import sync_playwright

from tests.chromium import find_chromium

KILOBITS_PER_S, LATENCY_MS = 400, 400
ROUNDS = 5
# The nearest to an empty page: /healthz has no text, so the browser would report no paint.
EMPTY_PAGE = "/robots.txt"
FIRST_PAINT = """() => new Promise(resolve => new PerformanceObserver(list => {
  const [paint] = list.getEntriesByName("first-contentful-paint");
  if (paint) resolve(paint.startTime);
}).observe({type: "paint", buffered: true}))"""


def first_paint_s(browser, url):
    """A new context has an empty cache and no open connection."""
    with browser.new_context(viewport={"width": 360, "height": 740}) as context:
        page = context.new_page()
        bytes_per_s = KILOBITS_PER_S * 1000 / 8
        devtools = context.new_cdp_session(page)
        devtools.send("Network.enable")
        devtools.send(
            "Network.emulateNetworkConditions",
            {
                "offline": False,
                "latency": LATENCY_MS,
                "downloadThroughput": bytes_per_s,
                "uploadThroughput": bytes_per_s,
            },
        )
        assert page.goto(url).ok
        return page.evaluate(FIRST_PAINT) / 1000


def run(site, report):
    name = f"First paint of the first wizard page, at {KILOBITS_PER_S} kbit/s and {LATENCY_MS} ms"
    chromium = find_chromium()
    if not chromium:
        report(name, "not measured: no chromium on PATH")
        return
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=chromium)
        wizard_s, empty_s = (
            median(first_paint_s(browser, site.url + path) for _ in range(ROUNDS))
            for path in ("/individual/", EMPTY_PAGE)
        )
    report(name, f"{wizard_s:.2f} s; an empty page {empty_s:.2f} s")
