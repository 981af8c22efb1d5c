"""A field team's phones, against a real server on each kind of database."""

import json
from concurrent.futures import ThreadPoolExecutor

import pytest

from tests.pledges import count, link, pledge
from tests.remote import Remote

PHONES = 8
STORED = """
import json
from trees.models import PlantingEntry
[planting] = PlantingEntry.objects.all()
print(json.dumps([planting.alive, [each.alive_of_all for each in planting.counts.all()]]))
"""


@pytest.fixture(scope="module")
def site(new_site):
    with new_site().serving() as running:
        yield running


def test_phones_that_send_at_once_lose_nothing_and_double_nothing(site):
    field = link(pledge(Remote(site)), "field-link")
    phones = [Remote(site).open(field).follow("Add a planting") for _ in range(PHONES)]
    same_form = {"date": "2024-05-03", "site": "Ba Vi", "trees": "500", "form_token": "same"}
    with ThreadPoolExecutor(PHONES) as pool:
        list(pool.map(lambda phone: phone.press("Save the planting", same_form), phones))
        list(pool.map(lambda n: count(phones[n], [], way="all", alive=300 + n), range(PHONES)))
    alive, counts = json.loads(site.python(STORED))
    assert sorted(counts) == list(range(300, 300 + PHONES))
    assert alive == counts[-1]

    form = phones[0].follow("Add a planting")
    too_big = {"photo_1": bytes(25 * 1024**2)}
    data = form.values() | {"site": "Soc Son"}
    answer = form.client._send("POST", form.url, data=data, files=too_big)
    assert "over 20 MB" in answer.text
    assert "Soc Son" in answer.text
