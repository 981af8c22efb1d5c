"""What an upgrade corrects in a shipped row is offered to staff, and never forced on them."""

import pytest

from actcalc.models import Edit, Proposal, ShippedRow
from actcalc.operations import seeding
from tests.staff import confirm, edit, factor, proposals, start_edition, undo_theirs_too
from tests.upgrades import write_corrected_fixtures
from trees.models import Species

FERRY, NIGHT = "ferry.kg_per_km", "lodging.kg_per_night"


@pytest.fixture
def upgrade(db, settings, tmp_path):
    def to(corrections):
        settings.FIXTURE_DIRS = [write_corrected_fixtures(tmp_path, corrections)]
        seeding.load_missing_rows()

    return to


def test_a_correction_waits_and_is_accepted_with_a_preview_and_a_history(
    upgrade, publisher, editor
):
    upgrade({NIGHT: {"value": 0.6, "caution": None}})
    assert factor(NIGHT).value == 0.5
    assert "It waits for a publisher" in proposals(editor).text
    for act in ("accept", "dismiss"):
        editor.open(f"/admin/actcalc/proposal/{Proposal.objects.get().pk}/{act}/", 403)
    publisher.open("/admin/").follow("Corrected by an upgrade: 1").follow("Preview and accept")
    assert "2,250.27 kg CO₂e 2,262.27 kg CO₂e" in publisher.within(".dry-run")
    publisher.press("Confirm")
    assert (factor(NIGHT).value, factor(NIGHT).basis, factor(NIGHT).caution) == (
        0.6,
        "published",
        "",
    )
    assert str(Edit.objects.get()) == "publisher: Corrected by an upgrade"
    confirm(publisher.open("/admin/actcalc/edit/").follow("Revert"))
    upgrade({})
    assert (factor(NIGHT).value, "Nothing is waiting" in proposals(publisher).text) == (0.5, True)


def test_a_dismissed_correction_stays_away_but_a_new_one_comes(upgrade, publisher):
    upgrade({FERRY: {"value": 0.12}})
    proposals(publisher).follow("Dismiss").press("Dismiss", why="Not our ferries")
    upgrade({})
    assert "To accept or dismiss" not in publisher.open("/admin/").text
    upgrade({FERRY: {"value": 0.13}})
    assert "Value: 0.1127 → 0.13" in proposals(publisher).text


def test_an_undecided_correction_follows_later_upgrades(upgrade, publisher):
    upgrade({FERRY: {"value": 0.12}})
    upgrade({FERRY: {"note": "Newer"}})
    [only] = proposals(publisher).page.select(".proposal")
    assert ("0.12" in only.text, "Newer" in only.text) == (True, True)
    assert "edited by staff" not in publisher.within("h2")


def test_a_value_that_staff_edited_is_set_apart_and_comes_back_with_its_source(upgrade, publisher):
    shipped_source = factor(FERRY).source
    edit(publisher, factor(FERRY), value="0.2", source="Our survey")
    upgrade({FERRY: {"value": 0.12}, NIGHT: {"value": 0.6}, "quercus": {"common_name": "Oaks"}})
    confirm(proposals(publisher).follow("Preview and accept all 2"))
    assert (factor(NIGHT).value, Species.objects.get(slug="quercus").common_name) == (0.6, "Oaks")
    publisher.open("/admin/").follow("but edited by staff: 1")
    assert "publisher changed its" in publisher.within(".staff-edit")
    confirm(publisher.follow("Preview and accept"))
    assert factor(FERRY).value == 0.2
    undo_theirs_too(publisher)
    assert (factor(FERRY).value, factor(FERRY).source) == (0.12, shipped_source)


def test_a_corrected_source_is_not_offered_for_the_staffs_own_value(upgrade, publisher):
    edit(publisher, factor(FERRY), value="0.2")
    Species.objects.get(slug="hopea").delete()
    upgrade({FERRY: {"source": "Better spelt"}, "hopea": {"trees_per_kg": 0.01}})
    assert not Proposal.objects.exists()


def test_an_edition_that_staff_copied_is_offered_it_too(upgrade, editor):
    start_edition(editor)
    upgrade({FERRY: {"value": 0.12}})
    confirm(proposals(editor).follow("Preview and accept"))
    assert (factor(FERRY, "next").value, factor(FERRY).value) == (0.12, 0.1127)


def test_a_site_that_stored_no_shipped_values_is_read_from_its_history(upgrade, publisher):
    edit(publisher, factor(NIGHT), value="0.6")
    edit(publisher, factor(NIGHT), value="0.7")
    ShippedRow.objects.filter(identity__contains="act-2023").update(fixture_row=None)
    upgrade({FERRY: {"url": None}})
    assert str(Proposal.objects.get()) == "Ferry, a kilometre (act-2023)"
