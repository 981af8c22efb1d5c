import io
import random

import pytest
from axe_playwright_python.sync_playwright import Axe
from PIL import Image

from tests.browser.actions import as_file, fill, pages_of, press, scanned
from tests.examples import EVENT
from tests.pledges import PLOTS, upload
from tests.site import PASSWORD

pytestmark = pytest.mark.once

AT_THE_SITE = {
    "geolocation": {"latitude": 20.81, "longitude": 105.34},
    "permissions": ["geolocation"],
}
CROWDING = """
from datetime import date
from trees.models import Pledge
pledge = Pledge.objects.latest("pk")
pledge.name = "아시아산림협력기구 국제 산림 주간 " * 6
pledge.trees = 2_000_000
pledge.save()
first = pledge.plantings.get()
first.photos.create(pledge=pledge, jpeg=first.photos.get().jpeg)
for number in range(8):
    entry = pledge.plantings.create(
        date=date(2024, 6, 1), site="Unbroken" * 15, trees=99_999, is_replacement=number == 7,
        species="tectona-grandis" * (number % 2), species_name="Another long name " * 6,
    )
    if 0 < number < 7:
        entry.counts.create(date=date(2025, 1, 1), sample_plots=[[9, 1], [9, 2], [9, 3]])
        entry.copy_latest_count()
"""


def camera_photo():
    file, noise = io.BytesIO(), random.Random(1).randbytes(3 * 200 * 150)
    Image.frombytes("RGB", (200, 150), noise).resize((4000, 3000)).save(file, "JPEG", quality=95)
    return upload(file.getvalue())


def follow(page, name):
    with page.expect_navigation():
        page.get_by_role("link", name=name).click()


def test_a_sponsors_old_qr_code_shows_the_trees_that_live(new_page, site, tmp_path):
    organiser, worker, sponsor = new_page(), new_page(**AT_THE_SITE), new_page()
    saved = organiser.request.post("/api/v1/event", data=EVENT | {"save": True}).json()
    organiser.goto(f"{saved['url']}summary/")
    printed_long_ago = scanned(organiser.pdf(), tmp_path)

    organiser.goto(saved["private_url"])
    follow(organiser, "Pledge these trees")
    fill(organiser, {"How many trees": "500", "By when": "2025-06-01"})
    organiser.get_by_label("In which country?").select_option("VN")
    organiser.get_by_label("Show it on the public map").check()
    press(organiser, "Save the pledge")

    worker.goto(organiser.get_by_label("Link for the field team").input_value())
    follow(worker, "Add a planting")
    fill(worker, {"Date of planting": "2024-05-03", "Name of the site": "Ba Vì", "How many": "500"})
    worker.get_by_role("button", name="Use this phone’s position").click()
    worker.get_by_text("km from Hòa Bình").wait_for()
    photo, chooser = camera_photo(), worker.get_by_label("Photo 1")
    chooser.set_input_files(as_file(photo))
    while chooser.evaluate("chooser => chooser.files[0].size") > len(photo.getvalue()) / 2:
        worker.wait_for_timeout(50)
    press(worker, "Save the planting")
    assert worker.locator(".photos img").count() == 1
    follow(worker, "Count these trees")
    for number, (checked, alive) in enumerate(PLOTS, 1):
        plot = worker.get_by_role("group", name=f"Plot {number}")
        plot.get_by_label("Checked").fill(str(checked))
        plot.get_by_label("Alive", exact=True).fill(str(alive))
    assert not worker.get_by_label("How many are alive?").is_visible()
    worker.context.set_offline(True)
    worker.keyboard.press("Enter")
    worker.get_by_text("Keep this page open").wait_for()
    with worker.expect_navigation():
        worker.context.set_offline(False)

    sponsor.goto(printed_long_ago)
    assert "Pledged 500 · planted 500 · about 355 alive" in sponsor.inner_text(".record-panel")
    follow(sponsor, "See the planting record")
    assert "about 355 of 500" in sponsor.inner_text(".timeline")
    record = sponsor.url

    site.add_superuser("forester")
    forester = new_page()
    forester.goto("/admin/trees/plantingentry/")
    fill(forester, {"Username": "forester", "Password": PASSWORD})
    press(forester, "Log in")
    forester.get_by_role("link", name="500 at Ba Vì").first.click()
    press(forester, "Mark as checked")
    sponsor.goto("/plantings/")
    assert "355" in sponsor.inner_text(".scroll")
    assert not Axe().run(sponsor).response["violations"]

    site.python(CROWDING)
    sponsor.goto(f"{record}report/")
    assert scanned(sponsor.pdf(), tmp_path) == record
    printouts = [sponsor.pdf(format=paper) for paper in ("A4", "Letter")]
    printouts.append(sponsor.request.get(f"{record}report.pdf").body())
    sponsor.set_viewport_size({"width": 320, "height": 640})
    assert sponsor.evaluate("document.documentElement.scrollWidth") == 320
    worker.get_by_role("link", name="Tally sheet").click()
    worker.wait_for_url("**/tally/")
    printouts.append(worker.pdf(format="Letter"))
    assert [len(pages_of(each)) for each in printouts] == [1] * 4
