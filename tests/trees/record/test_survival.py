from datetime import date

import pytest
from pytest import approx

from tests.pledges import PLOTS
from trees.method.follow_up import Progress, counts_to_come
from trees.method.survival import Plot, survival


def counted(planted, *plots):
    return survival(planted, [Plot(checked=checked, alive=alive) for checked, alive in plots])


def body(planted, plots):
    return {"planted": planted, "plots": [{"checked": n, "alive": a} for n, a in plots]}


def test_the_worked_example(api):
    # SE = √((0.25² + 2.25² + 5.2² + 2.7²) ÷ 12) ÷ 25 = 0.07253
    expected = {"survival": 0.71, "alive": 355, "low": 282.47, "high": 427.53}
    assert api("survival", body(500, PLOTS)) == approx(expected, abs=0.005)


def test_plots_are_pooled_and_their_percentages_not_averaged():
    assert counted(1000, (90, 90), (10, 0)).alive == 900


@pytest.mark.parametrize("plots", [[(50, 20), (50, 40)], [(200, 9), (200, 150), (100, 70)]])
def test_two_plots_or_every_position_give_no_range(api, plots):
    answer = api("survival", body(500, plots))
    assert (answer["low"], answer["high"]) == (None, None)


def test_the_range_keeps_within_what_was_seen_alive_and_dead():
    found = counted(100, (30, 30), (30, 0), (30, 15))
    assert (found.low, found.high) == (45, 55)


@pytest.mark.parametrize(
    ("given", "field"),
    [
        (body(500, [(25, 18), (20, 21)]), "plots.1.alive"),
        (body(99, PLOTS), "plots"),
        (body(500, []), "plots"),
        (body(500, [(0, 0)]), "plots.0.checked"),
        (body(0, PLOTS), "planted"),
        (body(500, PLOTS) | {"year": 1}, "year"),
    ],
)
def test_an_impossible_count_is_refused_by_its_field(api, given, field):
    assert [fault["field"] for fault in api("survival", given, 422)["detail"]] == [field]


def test_no_survival_is_assumed_for_what_was_not_counted():
    progress = Progress.of(1000, [(500, counted(500, *PLOTS)), (200, None)])
    assert (progress.planted, progress.alive, progress.uncounted) == (700, 355, 200)
    assert (progress.lost, progress.unplanted, progress.needed) == (145, 300, 445)
    assert Progress.of(500, [(420, None)]).alive is None
    assert Progress.of(500, [(420, None)]).needed == 80


def test_counts_are_suggested_after_six_months_and_one_three_and_five_years():
    planted = date(2027, 8, 31)
    days = [date(2028, 2, 29), date(2028, 8, 31), date(2030, 8, 31), date(2032, 8, 31)]
    assert counts_to_come(planted, None) == counts_to_come(planted, date(2027, 9, 9)) == days
    assert counts_to_come(planted, date(2028, 8, 1)) == days[2:]
