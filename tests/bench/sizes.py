"""Long lists, large events, a million results, and what other visitors feel meanwhile."""

import os
import random
import re
import sqlite3
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from statistics import median, quantiles

from tests.bench.load import drive, request
from tests.bench.pages import cookies_of, rate
from tests.examples import EVENT
from tests.files import as_text
from tests.remote import Remote, post_file, post_json
from tests.site import PASSWORD

MORE_RESULTS = """
WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < 1000000)
INSERT INTO emissions_result
    (slug, key, fingerprint, created, kind, name, country, edition, total_kg, trees, stored, stage)
SELECT hex(randomblob(11)), hex(randomblob(11)), i, datetime('now'), 'event', 'Event ' || i, 'KR',
    'act-2023', 1000, 8, '{}', '' FROM n
"""


def timed(action, times=3):
    def once():
        began = time.perf_counter()
        action()
        return time.perf_counter() - began

    return median(once() for _ in range(times))


def towns(site, count, seed=1):
    """Real towns with their countries, one in twenty misspelt."""
    index = sqlite3.connect(next((site.folder / "data").glob("places-*.sqlite3")))
    known, dice = index.execute("SELECT name, country FROM towns").fetchall(), random.Random(seed)
    return [[name + "x" * (dice.random() < 0.05), code] for name, code in dice.sample(known, count)]


def attendees(places, rows):
    return as_text(
        [
            ["Name", "City", "Country"],
            *([f"Guest {n}", *places[n % len(places)]] for n in range(rows)),
        ]
    )


def worker_mb(site):
    statuses = (Path(f"/proc/{pid}/status").read_text() for pid in site.workers())
    return max(int(re.search(r"VmHWM:\s+(\d+)", status)[1]) for status in statuses) / 1024


def lists(site, report):
    def send(content):
        return post_file(site, "journeys", content, host="Seoul, KR")

    fresh = iter([attendees(towns(site, 2000, seed), 2000) for seed in range(3)])
    seconds = timed(lambda: send(next(fresh)))
    report("2,000 distinct places", f"{seconds:.2f} s", ("1 s", seconds < 1))
    half, whole = (attendees(towns(site, 2000), rows) for rows in (100_000, 200_000))
    seconds, doubled = timed(lambda: send(half)), timed(lambda: send(whole))
    report("100,000 attendees", f"{seconds:.2f} s", ("5 s", seconds < 5))
    report(
        "200,000 attendees",
        f"{doubled / seconds:.1f} times as long",
        ("2.2", doubled < 2.2 * seconds),
    )
    report(
        "A worker's peak memory after those",
        f"{worker_mb(site):.0f} MB",
        ("200 MB", worker_mb(site) < 200),
    )
    dice = random.Random(1)
    rows = (
        ["Tectona grandis", round(dice.uniform(4, 60), 1), round(dice.uniform(5, 30), 2)]
        for _ in range(100_000)
    )
    sheet = as_text([["Species", "DBH (cm)", "Height (m)"], *rows])
    seconds = timed(lambda: post_file(site, "measured-trees", sheet))
    report("100,000 measured trees", f"{seconds:.2f} s", ("3 s", seconds < 3))
    sender = Remote(site).open("/trees/measured-trees/")
    form = {"data": sender.values(), "files": {"file": sheet}}
    sender._arrive(sender.url, sender.client._send("POST", sender.url, **form), 200)
    link = sender.press("Work it out").url
    with ThreadPoolExecutor(6) as readers:
        list(readers.map(lambda _: Remote(site).open(link), range(6)))
    report(
        "A worker's peak memory, after six views at once of that sheet too",
        f"{worker_mb(site):.0f} MB",
        ("200 MB", worker_mb(site) < 200),
    )
    return lambda: send(whole)


def neighbours(site, report, live, upload):
    url = post_json(site, "event", EVENT | {"save": True})["url"]
    for name, work in (
        ("a 200,000-row upload", upload),
        ("a PDF", lambda: site.get(f"{url}summary.pdf").read()),
    ):
        busy = threading.Thread(target=work)
        busy.start()
        slowest_ms = 1000 * quantiles(drive(site, live, 1.5), n=20)[-1]
        busy.join()
        report(
            f"The live total during {name}, 95th percentile",
            f"{slowest_ms:.0f} ms",
            ("100 ms", slowest_ms < 100),
        )


def larger_event(site, report):
    def seconds(scale):
        journeys = [{"origin": ", ".join(place)} for place in towns(site, 20 * scale)]
        event = EVENT | {"participants": 100 * scale, "travel": EVENT["travel"] * scale}
        return timed(
            lambda: post_json(site, "event", event | {"host": "Seoul", "journeys": journeys}), 9
        )

    growth = seconds(10) / seconds(1)
    report("An event with ten times the rows", f"{growth:.1f} times as long", ("10", growth <= 10))


def million_results(site, report, first_views):
    site.add_superuser()
    staff = Remote(site).open("/admin/").press("Log in", username="staff", password=PASSWORD)
    pages = [
        "/admin/",
        "/admin/emissions/result/",
        "/admin/emissions/result/?q=Event",
        "/admin/emissions/usage/",
    ]

    def measure():
        admin = [
            median(drive(site, [request(page, cookie=cookies_of(staff))], 0.5)) for page in pages
        ]
        save = timed(lambda: post_json(site, "event", EVENT | {"save": True}), 21)
        return {
            "The slowest admin page": max(admin),
            "Saving a result": save,
            "Opening a result": median(1 / rate(site, first_views) for _ in range(3)),
        }

    before = measure()
    with sqlite3.connect(site.folder / "data" / "actcalc.sqlite3") as database:
        database.execute(MORE_RESULTS)
    os.sync()  # Or the disk would still be writing them during the timing.
    for name, seconds in measure().items():
        figure = f"{1000 * seconds:.1f} ms (before: {1000 * before[name]:.1f})"
        report(
            f"{name}, with a million results", figure, ("twice before", seconds < 2 * before[name])
        )
