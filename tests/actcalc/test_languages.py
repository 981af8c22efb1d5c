import re
from collections import defaultdict
from datetime import date

import pytest
from django import forms
from django.conf import settings
from django.core.files.uploadedfile import SimpleUploadedFile
from django.utils import translation

from actcalc.i18n import django_messages, formatting
from emissions.attendee_list import layout
from tests.examples import begin_year
from tests.visitor import Visitor
from trees.uploads import field_sheet, stand_table

LANGUAGES = dict(settings.LANGUAGES)
MODEL_TRANSLATED = (
    "This page is model-translated from English. Where the two differ, the English holds."
)


@pytest.mark.parametrize(
    ("accepted", "language"), [("ko-KR,ko;q=0.9,en;q=0.8", "ko"), ("fr,en;q=0.5", "en"), ("", "en")]
)
def test_a_first_visit_follows_the_browser(db, accepted, language):
    visitor = Visitor(accept_language=accepted).open("/")
    assert visitor.page.html["lang"] == language
    assert ("AI 모델이 영어에서 번역" in visitor.text) == (language == "ko")


@pytest.mark.parametrize("language", list(LANGUAGES)[1:])
def test_each_language_is_reached_by_the_browser_and_by_the_address(db, language):
    with translation.override(language):
        note = translation.gettext(MODEL_TRANSLATED)
    assert note != MODEL_TRANSLATED
    by_browser = Visitor(accept_language=f"{language}-ZZ,en;q=0.5").open("/")
    by_address = Visitor().open(f"/nowhere/?lang={language}", 404)
    for visitor in (by_browser, by_address):
        assert visitor.page.html["lang"] == language
        assert visitor.page.select_one("footer small").text.strip() == note


def test_the_switch_keeps_the_page_and_the_answers(visitor):
    begin_year(visitor, "food", country="VN").press("Continue", diet="vegetarian").open(
        "../review/"
    )
    review = visitor.url
    visitor.follow("한국어")
    assert visitor.url == review
    assert all(word in visitor.within(".recap") for word in ("베트남", "채식"))
    assert "심을 나무" in visitor.press("나무 보기").text
    assert "Vegetarian diet" in visitor.follow("English").text


def test_the_switch_keeps_the_query_and_stays_on_the_site(visitor, client):
    visitor.open("/trees/species/?country=KZ").follow("한국어")
    assert visitor.url == "/trees/species/?country=KZ"
    away = client.get("/", {"lang": "ko"}, PATH_INFO="//example.org/")
    assert away["Location"] == "/%2Fexample.org/"
    assert client.get("/?lang=xx").status_code == 200


def test_readers_of_one_link_each_get_their_language(visitor):
    link = begin_year(visitor).press("See the trees").url
    for accepted, title in [("ko", "나무로 본 1년"), ("en", "A year in trees")] * 2:
        assert Visitor(accept_language=accepted).open(link).within("h1") == title


@pytest.mark.parametrize("query", ["", "&within_years=20"])
@pytest.mark.parametrize("language", ["km", "my"])
def test_a_script_with_its_own_full_stop_gets_no_latin_one(visitor, language, query):
    link = begin_year(visitor, country="TH").press("See the trees").url
    for page in ("", "summary/"):
        text = visitor.open(f"{link}{page}?lang={language}{query}").text
        assert re.findall(r".{20}[\u1000-\u109f\u1780-\u17ff]\.", text) == []


def test_korean_numbers_and_dates():
    with translation.override("ko"):
        assert formatting.day(date(2027, 5, 3)) == "2027년 5월 3일"
        assert formatting.days(date(2027, 5, 3), date(2027, 5, 5)) == "2027년 5월 3일~5일"
        assert formatting.quantity(1200, "trees") == "1,200그루"
        assert formatting.quantity(0.5, "km a day") == "0.5 km/일"


@pytest.mark.parametrize("upload", [layout, field_sheet, stand_table])
def test_a_column_is_found_under_the_korean_name_that_messages_give_it(upload):
    with translation.override("ko"):
        labels = [formatting.words(c.label).removeprefix("또는 ") for c in upload.LAYOUT.columns]
    named = zip(upload.LAYOUT.columns, labels, strict=True)
    assert [label for column, label in named if not column.fit(label)] == []


def test_each_languages_template_reads_back_as_the_english_one(db, client, place_index):
    def read_back(language):
        content = client.get("/event/attendees.csv", headers={"accept-language": language}).content
        sent = {"file": SimpleUploadedFile("list.csv", content), "host": "Tokyo"}
        answer = client.post("/api/v1/journeys", sent).json()
        assert content.decode("utf-8-sig").startswith("City") == (language == "en")
        figures = [answer[name] for name in ("matched_people", "total_kg", "unresolved")]
        return [*figures, list(answer["columns"])]

    answers = {language: read_back(language) for language in LANGUAGES}
    assert answers == dict.fromkeys(LANGUAGES, answers["en"])
    assert answers["en"][0] == 4 + 12 + 1


@pytest.mark.parametrize(
    ("field", "sent"),
    [
        (forms.CharField(), ""),
        (forms.CharField(max_length=2), "long"),
        (forms.CharField(), "\x00"),
        (forms.ChoiceField(), "x"),
    ],
)
def test_the_catalogues_hold_djangos_messages_as_django_words_them(field, sent):
    with pytest.raises(forms.ValidationError) as refusal:
        field.clean(sent)
    [error] = refusal.value.error_list
    assert error.messages[0] in [
        text % defaultdict(int, error.params or {}) for text in django_messages.MESSAGES
    ]
