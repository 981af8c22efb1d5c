"""`make bench`: the real server on loopback, with one worker, measured in one run."""

import sys
import tempfile
import time
from pathlib import Path

from tests.bench import pages, paint, sizes
from tests.remote import MAX_FIRST_PAGE_BYTES, first_page_bytes
from tests.site import Site


def report(name, figure, target=None):
    verdict = f"{target[0]} | {'holds' if target[1] else 'DOES NOT HOLD'}" if target else " | "
    print(f"| {name} | {figure} | {verdict} |", flush=True)


with tempfile.TemporaryDirectory() as folder:
    site = Site(Path(folder), ACTCALC_RATE_LIMITS="off")
    with site.serving(workers=1):
        print("| Measure | Figure | Target | |\n|---|---|---|---|")
        began = time.perf_counter()
        weight = first_page_bytes(site)
        report(
            "The first wizard page with its assets, gzipped",
            f"{weight / 1000:.1f} KB",
            (f"{MAX_FIRST_PAGE_BYTES // 1000} KB", weight <= MAX_FIRST_PAGE_BYTES),
        )
        site.get("/api/v1/species").close()
        while not any((site.folder / "data").glob("places-*.sqlite3")):
            assert time.perf_counter() - began < 600, "the place index was not built"
            time.sleep(0.5)
        report("Building the place index, once", f"{time.perf_counter() - began:.0f} s")
        paint.run(site, report)
        loads = pages.run(site, report)
        if "pages" not in sys.argv:
            upload = sizes.lists(site, report)
            sizes.neighbours(site, report, loads[1][2], upload)
            sizes.larger_event(site, report)
            sizes.million_results(site, report, loads[5][2])
