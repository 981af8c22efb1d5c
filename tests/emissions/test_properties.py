import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from emissions.method.event import Event
from emissions.method.modes import Mode
from emissions.method.person import Person
from emissions.method.report import Report
from emissions.results.reports import make_report

pytestmark = pytest.mark.django_db

place = {
    "edition": st.sampled_from(["act-2023", "regional-2026"]),
    "country": st.sampled_from(["KR", "MY", "TL", "NA"]),
}
modes, km = st.sampled_from(Mode), st.floats(0, 500)
LEVELS = [f"{topic}_level" for topic in ("trash", "electricity", "fuel", "water")]
AMOUNTS = ["participants", "days", "lodging_nights", "shirts", "flyers"]
people = st.fixed_dictionaries(
    place
    | dict.fromkeys(LEVELS, st.integers(1, 6))
    | {
        "travel": st.lists(
            st.fixed_dictionaries({"mode": modes, "amount": km, "unit": st.just("km")})
        )
    }
)
rows = st.fixed_dictionaries({"mode": modes, "people": st.integers(0, 50), "km_per_day": km})
events = st.fixed_dictionaries(
    place | dict.fromkeys(AMOUNTS, st.integers(50, 300)) | {"travel": st.lists(rows)}
)


@given(people, st.sampled_from(LEVELS))
def test_a_higher_level_raises_a_year(answers, level):
    higher = answers | {level: answers[level] + 1}
    assert make_report(Person(**higher)).total_kg > make_report(Person(**answers)).total_kg


@given(people)
def test_more_travel_never_lowers_a_year(answers):
    further = answers | {
        "travel": [row | {"amount": row["amount"] + 9} for row in answers["travel"]]
    }
    assert make_report(Person(**further)).total_kg >= make_report(Person(**answers)).total_kg


@given(events, st.sampled_from(AMOUNTS))
def test_more_of_anything_raises_an_event(answers, name):
    before, after = (make_report(Event(**answers | {name: answers[name] + n})) for n in (0, 1))
    assert after.total_kg > before.total_kg
    assert after.plan.count >= before.plan.count


def worked_out(amount):
    value = 1
    for term in amount.terms:
        value = (
            {"×": value * term.value, "+": value + term.value}.get(term.operator)
            if term.operator != "÷"
            else value / term.value
        )
    return value


@given(people.map(Person.model_validate) | events.map(Event.model_validate))
def test_the_working_shown_adds_up_to_the_total_and_survives_storage(answers):
    report = Report.from_json(make_report(answers).to_json())
    assert report == make_report(answers)
    shown = [worked_out(line.quantity) * worked_out(line.factor) for line in report.lines]
    assert shown == approx([line.kg for line in report.lines])
    assert sum(shown) == approx(report.total_kg)
    assert sum(part.kg for part in report.subtotals) == approx(report.total_kg)
