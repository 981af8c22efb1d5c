import subprocess
import sys
import zipfile

import pytest

from tests.site import ROOT

pytestmark = pytest.mark.once


def test_the_wheel_serves_the_site_outside_the_checkout(tmp_path, new_site):
    build = [sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", tmp_path]
    subprocess.run(build, cwd=ROOT, check=True, capture_output=True)
    zipfile.ZipFile(next(tmp_path.glob("*.whl"))).extractall(tmp_path / "installed")
    assert (tmp_path / "installed/trees/method/wood_densities.csv").stat().st_size < 500_000
    assert (tmp_path / "installed/actcalc/method/land.geojson").exists()
    command = [sys.executable, "-c", "from actcalc.cli import main; main()"]
    site = new_site(command, PYTHONPATH=str(tmp_path / "installed"))
    with site.serving():
        assert b"Where do you live?" in site.get("/individual/").read()
        assert b"Scots pine" in site.get("/api/v1/species?country=KZ").read()
        taken = site.run("serve", "--port", site.url.rpartition(":")[2], check=False)
    assert "Choose another with --port" in taken.stderr
    assert site.url in site.log.read_text()
    facts = site.python(
        "from django.conf import settings as s; from django.contrib.auth.models import User;"
        "print(s.DEBUG, User.objects.count(), s.FIXTURE_DIRS[0].parent.name, s.SECRET_KEY)"
    )
    key = site.folder / "data" / "secret_key"
    assert facts.split() == ["False", "0", "bundled", key.read_text()]
    assert key.stat().st_mode & 0o077 == 0
