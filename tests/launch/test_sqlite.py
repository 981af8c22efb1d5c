"""What follows from SQLite's one writer and its write-ahead log."""

import json
import sqlite3
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, closing
from http.client import HTTPConnection
from urllib.parse import urlsplit

import pytest

from tests.examples import EVENT, begin_event
from tests.remote import Remote, first_page_assets, post_json

pytestmark = pytest.mark.once

ADDRESS = "kim.minji@example.org"


@pytest.fixture(scope="module")
def site(new_site):
    with new_site(DATABASE_URL="").serving(workers=1) as running:
        yield running


@pytest.fixture
def database(site):
    with closing(sqlite3.connect(site.folder / "data/actcalc.sqlite3")) as connection:
        yield connection


def files_with_the_address(site):
    files = site.folder.glob("data/actcalc.sqlite3*")
    return [file.name for file in files if ADDRESS.encode() in file.read_bytes()]


def upload_a_list(site):
    organiser = begin_event(Remote(site), "journeys").press("Upload a list", host="Seoul, KR")
    return organiser.press("Read the list", pasted=f"A,B\nHanoi,{ADDRESS}\n")


@pytest.mark.parametrize("is_answered", [True, False], ids=["answered", "abandoned"])
def test_a_deleted_list_is_in_no_file_after_a_sweep(site, is_answered):
    organiser = upload_a_list(site)
    assert files_with_the_address(site)
    if is_answered:
        organiser.press("Read the list")
    else:
        site.python(
            "from actcalc.models import HeldUpload; HeldUpload.objects.update(created='2020-01-01')"
        )
    site.run("purge")
    assert files_with_the_address(site) == []


def test_a_sweep_outlasts_a_backup_and_lets_visitors_save_meanwhile(site, database):
    database.execute("BEGIN")
    database.execute("SELECT * FROM emissions_result").fetchall()
    upload_a_list(site).press("Read the list")
    with ThreadPoolExecutor() as pool:
        sweep = pool.submit(site.run, "purge")
        site.run("check")  # Takes as long to start, so that the sweep is under way.
        for _ in range(10):
            post_json(site, "event", EVENT | {"save": True})
        assert not sweep.done()
        database.rollback()
        sweep.result()
    assert files_with_the_address(site) == []


def send(stack, site, *request, **headers):
    connection = stack.enter_context(closing(HTTPConnection(urlsplit(site.url).netloc, timeout=20)))
    connection.request(*request, headers=headers)
    return connection


def test_saves_that_wait_for_the_lock_hold_up_no_reader(site, database):
    saved = post_json(site, "event", EVENT | {"save": True})["url"]
    body = json.dumps(EVENT | {"save": True})
    with ExitStack() as stack:
        database.execute("BEGIN IMMEDIATE")
        saves = [send(stack, site, "POST", "/api/v1/event", body) for _ in range(12)]
        for path in ["/healthz", "/readyz", saved] * 10:
            assert send(stack, site, "GET", path).getresponse().status == 200
        database.rollback()
        assert {save.getresponse().status for save in saves} == {200}


def test_health_and_static_files_answer_while_every_working_thread_waits(site, database):
    link = post_json(site, "event", EVENT | {"save": True})["private_url"]
    assets = first_page_assets(Remote(site))
    with ExitStack() as stack:
        database.execute("BEGIN IMMEDIATE")
        owners = [send(stack, site, "GET", link, Cookie=f"device={n}") for n in range(12)]
        for path in ["/healthz", *assets] * 10:
            assert send(stack, site, "GET", path).getresponse().status == 200
        database.rollback()
        assert {owner.getresponse().status for owner in owners} == {302}
