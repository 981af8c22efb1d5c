import os
from pathlib import Path

import pytest

from tests.postgres import new_database
from tests.remote import Remote
from tests.site import PASSWORD, ROOT, Site
from tests.staff import proposals
from tests.upgrades import write_corrected_fixtures

pytestmark = pytest.mark.once

CORRECTIONS = {
    "food.omnivorous": {"value": 2100},  # Staff of that site made it 2,001.5.
    "ferry.kg_per_km": {"value": 0.12},
    "quercus": {"trees_per_kg": 0.005},
}
STATES = "from actcalc.models import *; print(*Proposal.objects.values_list('status', flat=True))"


def test_a_site_of_1_0_0_is_offered_corrections_and_a_backup_keeps_its_decisions(
    tmp_path, place_index
):
    fixtures = write_corrected_fixtures(tmp_path / "fixtures", CORRECTIONS)
    later = f"from actcalc.settings import *\nFIXTURE_DIRS = [{str(fixtures)!r}]"
    (tmp_path / "later_release.py").write_text(later)
    server = os.environ.get("DATABASE_URL")
    site = Site(
        tmp_path,
        DATABASE_URL=new_database(server) if server else "",
        DJANGO_SETTINGS_MODULE="later_release",
        PYTHONPATH=os.pathsep.join(map(str, (ROOT, tmp_path))),
    )
    site.run("restore", Path(__file__).with_name("1.0.0.jsonl.gz"))
    (tmp_path / "data" / place_index.name).symlink_to(place_index)
    site.add_superuser()
    with site.serving(workers=1):
        staff = Remote(site).open("/admin/").press("Log in", username="staff", password=PASSWORD)
        assert "Corrected by an upgrade: 2" in staff.within(".attention")
        assert "but edited by staff: 1 Mixed diet" in staff.within(".attention")
        assert "(“A new survey”)" in proposals(staff).within(".staff-edit")
        staff.follow("Dismiss").press("Dismiss", why="Not our ferries")
        site.run("backup", tmp_path / "later.jsonl.gz")
        staff.follow("Preview and accept").press("Confirm")
        assert "accepted by staff" in staff.within(".decided")
    site.run("restore", tmp_path / "later.jsonl.gz", "--yes")
    assert sorted(site.python(STATES).split()) == ["dismissed", "waiting", "waiting"]
