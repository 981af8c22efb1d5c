import pytest

from actcalc.output import pdf
from tests.examples import EVENT, begin_event
from tests.visitor import Visitor

MODEL_TRANSLATED = "AI 모델이 영어에서 번역"


@pytest.fixture
def vietnamese(db, settings):
    settings.LANGUAGES = list((dict(settings.LANGUAGES) | {"vi": "Tiếng Việt"}).items())
    return Visitor(accept_language="vi")


@pytest.fixture
def summary(api):
    return api("event", EVENT | {"save": True})["url"] + "summary/"


@pytest.mark.parametrize("path", ["/methodology/", "/trees/", "/trees/tiny-forest/"])
def test_an_expert_page_is_as_the_english_one_inside_the_visitors_frame(vietnamese, visitor, path):
    assert vietnamese.open(path).within("main") == visitor.open(path).within("main")
    page = vietnamese.page
    assert (page.html["lang"], page.header["lang"], page.footer["lang"]) == ("en", "vi", "vi")
    assert vietnamese.response["Content-Language"] == "en"
    assert page.select(".english-only")
    assert not visitor.page.select(".english-only")


def test_an_expert_page_asks_about_a_number_that_its_reader_writes_otherwise(vietnamese, visitor):
    path = "/trees/planner/?species=quercus&tonnes=1.500"
    switched = Visitor().open("/?lang=vi")
    assert "mean 1500 or 1.5?" in switched.open(path).errors
    assert not visitor.open(path).errors


def test_a_summary_prints_in_another_language_and_the_organiser_stays_in_theirs(visitor, summary):
    visitor.open(f"{summary}?survival_pct=50").follow("한국어")
    assert visitor.page.html["lang"] == "ko"
    assert all(words in visitor.within(".front") for words in ("100명", "34그루", MODEL_TRANSLATED))
    assert "Language of the printout: 한국어" in visitor.within(".toolbar[lang=en]")
    assert visitor.follow("English").url == f"{summary}?survival_pct=50&print=en"
    assert visitor.follow("한국어").follow("Back to the result").page.html["lang"] == "en"
    assert visitor.open(f"{summary}?print=xx").page.html["lang"] == "en"


def test_the_pdf_is_in_the_language_of_the_printout(visitor, summary, monkeypatch):
    monkeypatch.setattr(pdf, "is_available", lambda: True)
    monkeypatch.setattr(pdf, "render", lambda html, stylesheet: html.encode())
    visitor.open(f"{summary}?print=ko").follow("Download as PDF")
    assert MODEL_TRANSLATED in visitor.response.content.decode()
    monkeypatch.setattr(pdf, "is_available", lambda: False)
    visitor.open(visitor.url)
    assert visitor.url == f"{summary}?print=ko"
    assert "We cannot make the PDF here" in visitor.within(".toolbar")


def test_a_poster_prints_in_another_language_and_says_that_it_is_translated(visitor, place_index):
    begin_event(visitor, "journeys").press("Type a journey", host="Seoul")
    visitor.open("../replies/").press("Open the survey").open("../poster/")
    assert "model-translated" not in visitor.text
    assert MODEL_TRANSLATED in visitor.follow("한국어").within("main")
    assert visitor.follow("Back").page.html["lang"] == "en"
