import json
import os
import resource
import signal
import sys
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress

import pytest
import requests

from tests.examples import EVENT, begin_event, begin_year
from tests.remote import Hops, Remote, post_json

pytestmark = [
    pytest.mark.once,  # Its site is on SQLite in any run.
    pytest.mark.skipif(sys.platform != "linux", reason="it finds the workers in /proc"),
]

WRITERS, EACH = 50, 4
STORED = """
import json
from emissions.models import Reply, Result, Usage
print(json.dumps([
    list(Result.objects.values_list("slug", flat=True)),
    list(Reply.objects.values_list("token", flat=True)),
    sum(Usage.objects.values_list("results", flat=True)),
]))
"""


@pytest.fixture(scope="module")
def site(new_site):
    with new_site(DATABASE_URL="").serving() as running:
        yield running


@pytest.mark.parametrize("kill", [False, True], ids=["undisturbed", "a worker killed"])
def test_all_that_fifty_writers_were_told_is_saved_is_there_once(site, kill):
    organiser = begin_event(Remote(site), "survey").press("Continue", host="Seoul, KR")
    survey = organiser.press("Open the survey").page.select_one("#link")["value"]
    results, replies, killed = [], [], []

    def write(writer):
        for turn in range(EACH):
            if kill and (writer, turn) == (0, 1):
                killed.append(site.workers()[0])
                os.kill(killed[0], signal.SIGKILL)
            with suppress(requests.ConnectionError, requests.exceptions.ChunkedEncodingError):
                results.append(
                    post_json(site, "event", EVENT | {"save": True})["url"].split("/")[2]
                )
                phone = Remote(site).open(survey)
                reply = phone.values() | {"origin": "Hanoi", "way": "flight", "nights": 1}
                for _click in range(2):
                    assert phone.client.post(survey, reply).status_code == 302
                replies.append(reply["token"])

    with ThreadPoolExecutor(WRITERS) as pool:
        list(pool.map(write, range(WRITERS)))
    stored_results, stored_replies, counted = json.loads(site.python(STORED))
    assert len(replies) > WRITERS if kill else len(replies) == WRITERS * EACH
    assert all(stored_results.count(slug) == 1 for slug in results)
    assert all(stored_replies.count(token) == 1 for token in replies)
    assert counted == len(stored_results)
    assert not set(killed) & set(site.workers())


def test_clicks_that_arrive_together_save_once(site):
    visitor = begin_year(Remote(site))

    def click(_):
        tab = Hops([site])
        tab.cookies.update(visitor.client.cookies)
        return tab.post(visitor.url, visitor.values()).headers["Location"]

    with ThreadPoolExecutor(8) as pool:
        assert len(set(pool.map(click, range(8)))) == 1


def test_a_full_disk_gives_a_decent_page_and_the_site_recovers(site):
    def limit_files(size):
        for worker in site.workers():
            resource.prlimit(worker, resource.RLIMIT_FSIZE, (size, resource.RLIM_INFINITY))

    visitor = begin_year(Remote(site), country="TH")
    review = visitor.url
    limit_files(1000)
    try:
        assert "What you saved before is safe" in visitor.press("See the trees", status=503).text
    finally:
        limit_files(resource.RLIM_INFINITY)
    assert "Thailand" in visitor.open(review).press("See the trees").text
