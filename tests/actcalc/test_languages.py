from datetime import date

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.utils import translation

from actcalc.i18n import formatting
from emissions.attendee_list import layout
from tests.examples import begin_year
from tests.visitor import Visitor
from trees.uploads import field_sheet, stand_table


@pytest.mark.parametrize(
    ("accepted", "language"), [("ko-KR,ko;q=0.9,en;q=0.8", "ko"), ("fr,en;q=0.5", "en"), ("", "en")]
)
def test_a_first_visit_follows_the_browser(db, accepted, language):
    visitor = Visitor(accept_language=accepted).open("/")
    assert visitor.page.html["lang"] == language
    assert ("AI 모델이 영어에서 번역" in visitor.text) == (language == "ko")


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


def test_the_korean_template_reads_back_as_the_english_one(db, client, place_index):
    def read_back(language):
        content = client.get("/event/attendees.csv", headers={"accept-language": language}).content
        sent = {"file": SimpleUploadedFile("list.csv", content), "host": "Tokyo"}
        answer = client.post("/api/v1/journeys", sent).json()
        return content, (answer["matched_people"], answer["total_kg"], answer["unresolved"])

    (korean, answer), (_, expected) = read_back("ko"), read_back("en")
    assert "하노이" in korean.decode()
    assert answer == expected
    assert answer[0] == 4 + 12 + 1
