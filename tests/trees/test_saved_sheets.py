import threading
from concurrent.futures import ThreadPoolExecutor

import pytest

from actcalc.reference import worker_cache
from tests.visitor import Visitor
from trees.models import SavedInput
from trees.views import measured

SHEET = "Species,DBH,Height (m)\nTectona grandis,25,18\nHopea odorata,thick,9"


def saved_link(visitor):
    return visitor.open("/trees/measured-trees/").send_table("", pasted=SHEET).url


@pytest.fixture
def times_worked_out(monkeypatch):
    calls, real = [], measured.measured_findings
    monkeypatch.setattr(measured, "measured_findings", lambda *a: calls.append(1) or real(*a))
    return calls


def test_a_sheet_is_worked_out_once_for_all_readers_until_staff_edit(visitor, times_worked_out):
    link = saved_link(visitor)
    times_worked_out.clear()
    for query in ("", "?utm_source=mail"):
        assert "Tectona grandis" in Visitor().open(link + query).within("#findings")
    assert not times_worked_out
    worker_cache.announce_edit()
    Visitor().open(link)
    assert len(times_worked_out) == 1


def test_readers_who_come_together_take_turns(rf, monkeypatch):
    both_inside, met = threading.Barrier(2), []

    def work_out(_key, _render):
        try:
            met.append(both_inside.wait(0.2))
        except threading.BrokenBarrierError:
            return "alone"

    monkeypatch.setattr(measured._saved_findings, "get", work_out)
    with ThreadPoolExecutor() as readers:
        pages = list(readers.map(lambda _: measured._html(rf.get("/"), None), range(2)))
    assert (pages, met) == (["alone", "alone"], [])


def test_notes_are_in_the_reader_s_language_not_the_uploader_s(db):
    link = saved_link(Visitor(accept_language="ko"))
    english = Visitor().open(link).within("#findings")
    assert "“DBH” names no unit, so it was read in cm." in english
    assert "Row 3, DBH: “thick” is not a number." in english
    korean = Visitor(accept_language="ko").open(link).within("#findings")
    assert ("thick" in korean, "names no unit" in korean, "a number" in korean) == (
        True,
        False,
        False,
    )
    assert link == saved_link(Visitor())


def test_the_finished_sentences_that_1_0_0_stored_still_show(visitor):
    row = [2, "Teak", None, None, None, "", 1, "Row 2, DBH: 100% unreadable"]
    saved = SavedInput.keep("measured", {"trees": [row], "notes": ["Read in cm, 100%."]})
    text = visitor.open(f"/trees/measured-trees/{saved.slug}/").text
    assert ("Read in cm, 100%." in text, "DBH: 100% unreadable" in text) == (True, True)


def test_a_row_that_1_0_0_stored_without_a_height_is_now_estimated(visitor):
    row = [2, "Teak", 20, None, 0.6, "", 1, ""]
    saved = SavedInput.keep("measured", {"trees": [row], "notes": []})
    assert "260 kg" in visitor.open(f"/trees/measured-trees/{saved.slug}/").within(".facts")
