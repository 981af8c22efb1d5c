"""Backups in a copy of the project whose migrations have been squashed."""

import shutil
import sys

import pytest

from tests.site import ROOT, Site

pytestmark = pytest.mark.once

RELEASED = ROOT / "tests/released/1.0.0.jsonl.gz"
RESULTS = "from emissions.models import Result; print(Result.objects.count())"
NEXT_MIGRATION = """
from django.db import migrations

class Migration(migrations.Migration):
    dependencies = [("trees", "0001_squashed")]
"""


@pytest.fixture(scope="module")
def squashed(tmp_path_factory):
    """Makes sites that run the copy. 1.0.0 has only some of what is squashed in `emissions`."""
    copy = tmp_path_factory.mktemp("squashed")
    for folder in ("actcalc", "emissions", "trees", "fixtures", "static", "templates"):
        shutil.copytree(ROOT / folder, copy / folder)
    command = (sys.executable, shutil.copy(ROOT / "manage.py", copy))
    for app in ("emissions", "trees"):
        last = max((copy / app / "migrations").glob("0*.py")).stem
        Site(copy, command).run(
            "squashmigrations", app, last, "--noinput", "--squashed-name", "squashed"
        )
    (copy / "trees/migrations/9999_next.py").write_text(NEXT_MIGRATION)
    return lambda folder: Site(folder, command)


def test_an_earlier_backup_is_restored_and_backed_up_again(squashed, tmp_path):
    first, second = squashed(tmp_path / "first"), squashed(tmp_path / "second")
    first.run("restore", RELEASED)
    first.run("backup", tmp_path / "site.gz")
    second.run("prepare")
    assert "an earlier version" in second.run("restore", RELEASED, "--yes", check=False).stderr
    second.run("restore", tmp_path / "site.gz", "--yes")
    second.run("migrate", "--check")
    assert second.python(RESULTS) == "3"


def test_a_site_from_before_is_backed_up_and_upgraded(squashed, tmp_path):
    before, after = Site(tmp_path), squashed(tmp_path)
    before.run("restore", RELEASED)
    after.run("backup", "site.gz")
    after.run("restore", "site.gz", "--yes")
    assert after.python(RESULTS) == "3"

    assert "a later version" in before.run("backup", "later.gz", check=False).stderr
    after.run("backup", "later.gz")
    assert "a later version" in before.run("restore", "later.gz", "--yes", check=False).stderr
