import json
import os
from importlib import metadata
from pathlib import Path

import pytest

from tests.postgres import new_database
from tests.remote import Remote
from tests.site import Site

FOLDER = Path(__file__).parent
VERSIONS = sorted(path.stem for path in FOLDER.glob("*.json"))
KEEP_DRAFTS = (
    "from django.utils import timezone; from emissions.models import Draft;"
    "Draft.objects.update(updated=timezone.now());"
    "from actcalc.models import Edit; print(*Edit.objects.values_list('why', flat=True))"
)


def test_this_version_has_left_a_site_for_later_ones():
    assert metadata.version("actcalc") in VERSIONS


@pytest.mark.parametrize("version", VERSIONS)
def test_what_a_release_stored_opens_whole(version, tmp_path, place_index):
    server = os.environ.get("DATABASE_URL")
    site = Site(tmp_path, DATABASE_URL=new_database(server) if server else "")
    site.run("restore", FOLDER / f"{version}.jsonl.gz")
    (tmp_path / "data" / place_index.name).symlink_to(place_index)
    assert "A new survey" in site.python(KEEP_DRAFTS)
    pages = json.loads((FOLDER / f"{version}.json").read_text("utf-8"))
    with site.serving(workers=1):
        for path, expected in pages.items():
            text = Remote(site).open(path).text
            assert [words for words in expected if words not in text] == [], path
