import gzip
import json
import threading
import time
from concurrent.futures import ThreadPoolExecutor

import psycopg
import pytest

from tests.examples import EVENT, begin_event
from tests.postgres import new_database
from tests.remote import Remote, post_json
from tests.site import ROOT, Site


def rows_of(site, file):
    site.run("backup", file)
    tables = {}
    for entry in map(json.loads, gzip.decompress(file.read_bytes()).splitlines()):
        if isinstance(entry, dict):
            rows = tables[entry.get("table")] = []
        else:
            rows.append(json.dumps(entry, sort_keys=True))
    return {name: sorted(rows) for name, rows in tables.items() if name != "actcalc_revision"}


def test_a_live_site_is_backed_up_and_put_back(new_site, tmp_path):
    file = tmp_path / "site.jsonl.gz"
    with new_site().serving() as site:
        before = post_json(site, "event", EVENT | {"save": True})["url"]
        writer = threading.Thread(
            target=lambda: [post_json(site, "event", EVENT | {"save": True}) for _ in range(80)]
        )
        writer.start()
        site.run("backup", file)
        writer.join()
        after = post_json(site, "event", EVENT | {"save": True})["url"]
        (tmp_path / "new.csv").write_text("key,value\nfood.omnivorous,2000\n")
        site.run("import_factors", "act-2023", tmp_path / "new.csv")

        (tmp_path / "cut.gz").write_bytes(file.read_bytes()[:-2000])
        assert (
            "Nothing has been changed"
            in site.run("restore", tmp_path / "cut.gz", "--yes", check=False).stderr
        )
        assert "Add --yes" in site.run("restore", file, check=False).stderr
        Remote(site).open(after)

        site.run("restore", file, "--yes")
        assert "Forest Week" in Remote(site).open(after, 404).open(before).text
        assert post_json(site, "individual", {"save": True})["lines"][0]["kg"] == 1995
    assert file.stat().st_mode & 0o077 == 0


def test_a_backup_keeps_a_plan_its_actual_and_the_link_between(new_site, tmp_path):
    file = tmp_path / "site.jsonl.gz"
    with new_site().serving() as site:
        plan = post_json(site, "event", EVENT | {"save": True})
        organiser = Remote(site).open(plan["private_url"]).press("Revise")
        organiser.press("See the trees", stage="actual", point_earlier_here="on")
        site.run("backup", file)
        organiser.follow("Delete").press("Delete it")
        assert "later summary" not in Remote(site).open(plan["url"]).text
        site.run("restore", file, "--yes")
        reader = Remote(site).open(plan["url"]).follow("See the later summary")
        assert "The footprint is as planned." in reader.text


@pytest.mark.once
def test_a_site_moves_from_sqlite_to_postgresql_whole(cluster, new_site, tmp_path):
    old, new = new_site(DATABASE_URL=""), new_site(DATABASE_URL=new_database(cluster.url))
    with old.serving():
        organiser = begin_event(Remote(old), name="산림 주간")
        link = organiser.page.select_one("#private-link")["value"]
        organiser.press("See the trees")
        sheet = Remote(old).open("/trees/measured-trees/").press("Work it out").url
    rows = rows_of(old, tmp_path / "old.gz")
    new.run("restore", tmp_path / "old.gz")
    assert rows_of(new, tmp_path / "new.gz") == rows
    with new.serving():
        assert "산림 주간" in Remote(new).open(link).press("Copy it").values()["name"]
        assert "Hopea odorata" in Remote(new).open(sheet).text


@pytest.mark.once
def test_the_wrong_data_folder_leaves_the_last_backup_alone(tmp_path):
    (tmp_path / "nightly.gz").write_text("last night")
    assert "There is no site" in Site(tmp_path).run("backup", "nightly.gz", check=False).stderr
    assert (tmp_path / "nightly.gz").read_text() == "last night"


@pytest.mark.once
def test_a_restore_gives_way_to_a_writer_that_needs_what_it_has_locked(new_site, cluster):
    url = new_database(cluster.url)
    site = new_site(DATABASE_URL=url)
    site.run("restore", ROOT / "tests/released/1.0.0.jsonl.gz")
    site.run("backup", "site.gz")
    waiting = "SELECT 1 FROM pg_locks WHERE NOT granted"
    with psycopg.connect(url) as writer, ThreadPoolExecutor() as pool:
        writer.execute("UPDATE emissions_result SET slug = slug")
        restoring = pool.submit(site.run, "restore", "site.gz", "--yes")
        while not restoring.done() and not writer.execute(waiting).fetchone():
            time.sleep(0.02)
        writer.execute("SELECT 1 FROM emissions_draft FOR KEY SHARE")
        writer.commit()
        assert "Restored" in restoring.result().stdout


def test_a_backup_in_the_checkout_reaches_neither_git_nor_an_image():
    for ignore_file, pattern in (
        (".gitignore", "*.jsonl.gz*"),
        (".dockerignore", "**/*.jsonl.gz*"),
    ):
        assert pattern in (ROOT / ignore_file).read_text().splitlines()


def test_a_container_works_in_the_folder_that_it_may_write_a_backup_to():
    assert {"WORKDIR /data", "VOLUME /data"} <= {*(ROOT / "Dockerfile").read_text().splitlines()}
