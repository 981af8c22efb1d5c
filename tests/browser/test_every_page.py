import re

import pytest
from axe_playwright_python.sync_playwright import Axe
from django.utils import translation

from tests.browser.actions import scrolls_sideways
from tests.browser.tour import WALKS

pytestmark = [
    pytest.mark.once,
    pytest.mark.parametrize("walk", WALKS, ids=lambda walk: walk.__name__),
]

# 320 px is also a 1280 px window at 400% zoom.
NARROW = {"width": 320, "height": 640}
TAGS = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa", "best-practice"]
UNFOLD = "document.querySelectorAll('details:not(:has(.by-country))').forEach(d => d.open = true)"
WORDS_SHOWN = """() => {
  const page = document.documentElement.cloneNode(true);
  page.querySelectorAll('script, noscript, [lang=en]').forEach(each => each.remove());
  const spoken = ['aria-label', 'alt', 'label'].flatMap(name =>
    [...page.querySelectorAll(`[${name}]`)].map(each => each.getAttribute(name)));
  const texts = document.createTreeWalker(page, NodeFilter.SHOW_TEXT);
  while (texts.nextNode()) spoken.push(texts.currentNode.data);
  return spoken;
}"""
ENGLISH = re.compile(r"\b(the|is|are|and|of|to|for|your?|with|trees?|days?|years?|people)\b", re.I)
LEFT_AS_IS = re.compile(
    "http|Journal|Wetlands|Development|Trees for Life|Know|Plants of|Poplars|Primavera"
)


def test_axe_finds_nothing_and_nothing_scrolls_sideways(new_page, walk):
    page, faults = new_page(viewport=NARROW), []
    for name in walk(page):
        page.evaluate(UNFOLD)
        found = Axe().run(page, options={"runOnly": TAGS, "resultTypes": ["violations"]})
        for rule in found.response["violations"]:
            faults += [(name, rule["id"], node["html"][:150]) for node in rule["nodes"][:2]]
        if scrolls_sideways(page):
            faults.append((name, "scrolls sideways"))
    assert not faults, "\n".join(map(str, faults))


def test_korean_leaves_no_english_and_fits(new_page, walk):
    page, faults = new_page(viewport=NARROW, locale="ko-KR"), []
    with translation.override("ko"):
        for name in walk(page):
            page.evaluate(UNFOLD)
            english = {text.strip() for text in page.evaluate(WORDS_SHOWN) if ENGLISH.search(text)}
            faults += [(name, text) for text in english if not LEFT_AS_IS.search(text)]
            if scrolls_sideways(page):
                faults.append((name, "scrolls sideways"))
    assert not faults, "\n".join(map(str, faults))
