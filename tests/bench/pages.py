"""Requests a second, against an empty page through the same server and middleware."""

import json
import random
import time
from itertools import cycle
from statistics import median, quantiles
from urllib.parse import urlencode, urljoin

from tests.bench import bare
from tests.bench.load import drive, request
from tests.examples import PERSON, begin_event, begin_year
from tests.remote import Remote, post_json

ROUNDS = 5
TOPICS = ("trash", "electricity", "fuel", "water")
STEPS = ("country", "food", "transport", *TOPICS)


def cookies_of(visitor):
    return "; ".join(f"{cookie.name}={cookie.value}" for cookie in visitor.client.cookies)


def some_person(dice):
    levels = {f"{topic}_level": dice.randint(1, 7) for topic in TOPICS}
    return (
        PERSON
        | levels
        | {"travel": [row | {"amount": dice.uniform(1, 9)} for row in PERSON["travel"]]}
    )


def workloads(site):
    """(name, least share of the empty page's rate, requests). No two visitors answer alike."""
    dice = random.Random(1)
    live, steps = [], []
    for _ in range(30):
        visitor = begin_year(Remote(site), "transport").press("Petrol car")
        visitor.press("Continue", {"travel-0-amount": dice.randint(1, 2000)})
        steps += [
            request(urljoin(visitor.url, f"../{slug}/"), cookie=cookies_of(visitor))
            for slug in STEPS
        ]
        for level in range(1, 8):
            typed = urlencode(visitor.values() | {"electricity_level": level})
            live.append(
                request("/individual/total/electricity/", typed, cookie=cookies_of(visitor))
            )
    people = [json.dumps(some_person(dice)) for _ in range(200)]
    saved = [
        post_json(site, "individual", some_person(dice) | {"save": True})["url"] for _ in range(400)
    ]
    # Each round goes on from the last, and a link comes round only after the cache has let it go.
    first_views = cycle([request(url) for url in saved[20:]])
    organiser = Remote(site)
    for _ in range(5):
        begin_event(organiser).press("See the trees")
    returning = cookies_of(organiser)
    return [
        ("An empty page", None, [request("/healthz")]),
        ("The live total", 1 / 3, live),
        (
            "POST /api/v1/individual",
            None,
            [request("/api/v1/individual", p, "application/json") for p in people],
        ),
        ("A wizard step (all seven in turn)", 1 / 8, steps),
        ("A saved result, shared (20 links)", None, [request(url) for url in saved[:20]]),
        ("A saved result, first view", 1 / 20, first_views),
        ("The front page, first visit", None, [request("/")]),
        ("The front page, five events and results", None, [request("/", cookie=returning)]),
    ]


def rate(site, messages):
    began = time.perf_counter()
    return len(drive(site, messages, connections=4)) / (time.perf_counter() - began)


def run(site, report):
    loads = workloads(site)
    # Rounds take turns, so that a busy moment of the machine falls on all alike.
    rounds = [[rate(site, messages) for *_, messages in loads] for _ in range(ROUNDS + 1)][1:]
    for index, (name, least, _) in enumerate(loads):
        share = median(each[index] / each[0] for each in rounds)
        figure = f"{median(each[index] for each in rounds):,.0f}/s, {share:.2f} of the empty page"
        report(name, figure, least and (f"{least:.2f}", share >= least))
    with bare.serving() as plain:
        pairs = [[rate(each, loads[0][2]) for each in (site, plain)] for _ in range(ROUNDS)]
    share, bare_rate = median(a / b for a, b in pairs), median(b for _, b in pairs)
    report("The empty page against a bare Django page", f"{share:.2f} of its {bare_rate:,.0f}/s")
    slowest_ms = 1000 * quantiles(drive(site, loads[1][2], 2), n=20)[-1]
    report(
        "The live total, idle server, 95th percentile",
        f"{slowest_ms:.1f} ms",
        ("10 ms", slowest_ms < 10),
    )
    return loads
