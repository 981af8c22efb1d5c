import json
import pickle

import pytest
from django.utils import translation

from actcalc.i18n import catalogues, formatting, translating
from actcalc.method.problems import InputError, Problem
from emissions.method.attendance import Coverage
from emissions.method.categories import Category
from emissions.method.cuts import ONLINE, Cut
from emissions.results import wording

ONE = "Let the person who comes furthest join online"


@pytest.mark.parametrize(
    ("people", "expected"),
    [(1, ONE), (1.0, ONE), (1.5, "the 1.5 people who come"), (1200, "the 1,200 people who come")],
)
def test_a_message_agrees_with_its_number_even_after_storing(people, expected):
    problem = Problem((), ONLINE, {"people": people})
    stored = Problem.from_stored(json.loads(json.dumps(problem.to_stored())))
    for each in (problem, stored, pickle.loads(pickle.dumps(problem))):
        assert expected in formatting.message(each)


def test_an_exception_reads_in_the_singular_too():
    assert str(InputError(Problem((), ONLINE, {"people": 1}))) == ONE


@pytest.mark.parametrize("people", [1, 12])
def test_korean_has_one_form_for_every_number(people):
    with translation.override("ko"):
        assert f"{people}명" in formatting.sentence(ONLINE, people=people)


@pytest.mark.parametrize(
    ("count", "russian", "english"),
    [
        (1, "1 день", "1 day"),
        (0.99999999, "1 день", "1 day"),
        (1.5, "1,5 дня", "1.5 days"),
        (3, "3 дня", "3 days"),
        (11, "11 дней", "11 days"),
        (21, "21 день", "21 days"),
    ],
)
def test_a_unit_agrees_with_the_number_that_is_shown(count, russian, english):
    assert formatting.quantity(count, "days") == english
    with translation.override("ru"):
        assert formatting.quantity(count, "days") == russian


def test_advice_that_was_stored_in_one_form_is_told_in_the_right_one():
    stored = "Let the %(people)s who come furthest join online"
    assert wording.advice(Cut("online", Category.JOURNEYS, stored, {"people": 1}, 9)) == ONE


@pytest.mark.parametrize(
    ("forms", "fault"),
    [(("",), "Not translated"), (("한 명",), "Placeholders or tags differ")],
)
def test_a_faulty_plural_is_named(forms, fault):
    korean = translating.read(catalogues.by_language()["ko"])
    korean[ONE].string = forms
    assert list(translating.faults(korean)) == [f"{fault}: {ONE}"]


def test_a_new_catalogue_has_as_many_forms_as_its_language(tmp_path):
    translating.update(tmp_path / "ru.po")
    assert translating.read(tmp_path / "ru.po")[ONE].string == ("", "", "")


@pytest.mark.parametrize(
    ("people", "told"),
    [
        (1, "We could not place one person, so that journey is not counted."),
        (3, "We could not place 3 people, so their journeys are not counted."),
    ],
)
def test_an_events_notes_are_sentences(people, told):
    assert list(wording.coverage_notes(Coverage(unplaced=people))) == [told]


def test_no_text_dodges_the_plural_with_a_colon():
    texts = translating.english_texts()
    assert [text for text in texts if isinstance(text, str) and ": %(count)s" in text] == []
