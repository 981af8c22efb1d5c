"""A revert names the later edits that it would undo, and asks."""

import pytest

from actcalc.models import Edit
from tests.staff import confirm, edit, factor, page_of, start_edition, undo_theirs_too

NIGHT = "lodging.kg_per_night"


def revert_the_first(staff):
    return staff.open(f"/admin/actcalc/edit/{Edit.objects.earliest('pk').pk}/revert/")


def test_a_colleagues_later_edit_is_named_and_needs_a_tick(publisher, staff):
    edit(publisher, factor(NIGHT), value="0.6")
    edit(staff, factor(NIGHT), value="0.7", why="Newer")
    assert "admin changed its value on" in revert_the_first(publisher).within(".far")
    assert "tick the box" in confirm(publisher).text
    assert factor(NIGHT).value == 0.7
    undo_theirs_too(publisher)
    assert factor(NIGHT).value == 0.5


def test_so_is_an_edit_of_a_row_that_would_go_with_it(editor, publisher):
    start_edition(editor)
    edit(publisher, factor(NIGHT, "next"), value="0.7")
    warning = revert_the_first(editor).within(".far")
    assert "A hotel room for a night (next): publisher changed its" in warning


@pytest.mark.parametrize(
    "later", [[{"review_by": "2099-01-01"}], [{"value": "0.7"}, {"value": "0.6"}]]
)
def test_a_later_edit_that_loses_nothing_is_not_asked_about(publisher, staff, later):
    edit(publisher, factor(NIGHT), value="0.6")
    for typed in later:
        edit(staff, factor(NIGHT), **typed)
    review_by = factor(NIGHT).review_by
    confirm(revert_the_first(publisher))
    assert (factor(NIGHT).value, factor(NIGHT).review_by) == (0.5, review_by)


@pytest.mark.parametrize("first", [{"keep_provenance": "on"}, {"source": "Our survey"}])
@pytest.mark.parametrize("later", [{}, {"source": "The ministry", "url": "https://example.org/"}])
def test_the_old_value_comes_back_with_its_own_basis_and_source(publisher, staff, first, later):
    def ferry():
        row = factor("ferry.kg_per_km")
        return row.value, row.basis, row.source, row.url, row.note

    shipped = ferry()
    edit(publisher, factor("ferry.kg_per_km"), value="0.12", **first)
    edit(staff, factor("ferry.kg_per_km"), value="0.13", **later)
    undo_theirs_too(revert_the_first(publisher))
    assert ferry() == shipped


def test_a_rows_own_history_reverts_it_alone_out_of_an_import(publisher):
    table = f"key,value\n{NIGHT},0.6\nferry.kg_per_km,0.12\n"
    publisher.open(page_of(factor(NIGHT).edition)).follow("Import")
    confirm(publisher.press("Show", pasted=table))
    assert "Revert all 2 rows" in publisher.open(page_of(factor(NIGHT), "history")).text
    confirm(publisher.follow("Revert only this"))
    assert (factor(NIGHT).value, factor("ferry.kg_per_km").value) == (0.5, 0.12)
