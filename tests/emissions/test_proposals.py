"""An editor's change to a public edition waits for a publisher."""

from copy import copy

from actcalc.models import Edit, Proposal
from emissions.models import Factor
from tests.staff import confirm, edit, factor, find, page_of, proposals, undo_theirs_too


def grid():
    return factor("electricity.co2_per_kwh", "regional-2026", "VN")


def send(editor, words="Vietnam grid", **typed):
    find(editor, words).press("Preview", {"value": "0.66", "why": "A test"} | typed)
    return confirm(editor)


def test_only_a_publishers_acceptance_changes_the_row(editor, publisher):
    assert "It waits for a publisher" in send(editor, source="The ministry").text
    assert (grid().value, Edit.objects.count()) == (0.46073, 0)
    assert "from editor, waits for a decision" in publisher.open(page_of(grid())).text
    publisher.open("/admin/").follow("Proposed by editors: 1").follow("Preview and accept")
    editor.open(publisher.url, 403)
    assert "A typical person in Vietnam" in publisher.within(".dry-run")
    second_click = copy(publisher)
    publisher.press("Confirm")
    assert (grid().value, grid().basis, grid().source) == (0.66, "external", "The ministry")
    assert "no longer waiting" in second_click.press("Confirm").text
    assert str(Edit.objects.get()) == "publisher: Proposed by editor: A test"
    assert "accepted by publisher" in proposals(editor).within(".decided")


def test_a_proposal_is_checked_like_any_edit(editor):
    editor.open(page_of(grid())).follow("Propose a change")
    assert "Type the new one" in editor.press("Preview", why="A test").errors
    assert "Type the new one" in editor.press("Preview", unit="").errors
    assert "less than 0" in editor.press("Preview", value="-1").errors
    assert "660 in place of 0.46073" in editor.press("Preview", value="660").press("Confirm").text
    assert not Proposal.objects.exists()
    editor.open("/admin/emissions/factor/propose/?edition=x&key=%00", 404)


def test_a_second_proposal_replaces_the_first_and_a_dismissal_is_explained(editor, publisher):
    send(editor)
    send(editor, value="0.67")
    assert "0.67" in proposals(publisher).follow("Dismiss").text
    publisher.press("Dismiss", why="Wrong year")
    assert "Nothing is waiting" in proposals(editor).text
    assert ("“Wrong year”" in editor.text, grid().value) == (True, 0.46073)


def test_an_editor_withdraws_only_their_own(editor):
    withdrawal = copy(send(editor)).follow("Withdraw it")
    Proposal.objects.update(who="colleague")
    copy(withdrawal).press("Dismiss", why="A slip", status=403)
    Proposal.objects.update(who="editor")
    assert "Nothing is waiting" in withdrawal.press("Dismiss", why="A slip").text


def test_an_edit_made_meanwhile_is_named(editor, publisher):
    send(editor)
    edit(publisher, grid(), value="0.5")
    confirm(proposals(publisher).follow("Preview and accept"))
    assert ("publisher changed its value" in publisher.within(".far"), grid().value) == (True, 0.5)
    undo_theirs_too(publisher)
    assert grid().value == 0.66


def test_a_country_can_be_proposed_a_value_of_its_own(editor, publisher):
    send(editor, "Laos ferry", value="0.2")
    assert not Factor.objects.filter(key="ferry.kg_per_km", country="LA").exists()
    confirm(proposals(publisher).follow("Preview and accept"))
    own = factor("ferry.kg_per_km", country="LA")
    assert (own.value, own.basis, own.source) == (0.2, "edited", "")
    assert factor("ferry.kg_per_km").value == 0.1127


def test_a_proposed_row_does_not_replace_one_added_since(editor, publisher):
    send(editor, "Laos ferry", value="0.2")
    factor("ferry.kg_per_km").copy_into(factor("ferry.kg_per_km").edition, "LA").save()
    assert "has been added since" in proposals(publisher).follow("Preview and accept").errors


def test_a_proposed_value_does_not_take_on_a_later_values_basis(editor, publisher):
    send(editor, source="The ministry")
    edit(publisher, grid(), value="0.5")
    undo_theirs_too(proposals(publisher).follow("Preview and accept"))
    assert (grid().value, grid().basis, grid().source) == (0.66, "external", "The ministry")
