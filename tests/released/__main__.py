"""`python -m tests.released`: keeps a site made by this version, for every later one to open."""

import json
import sys
import tempfile
from importlib.metadata import version
from pathlib import Path

from tests.examples import EVENT, PERSON, begin_event, go_to
from tests.pledges import NEAR_HOA_BINH, count, link, picture, plant
from tests.released.names import public_names
from tests.remote import Remote, post_json
from tests.site import PASSWORD, ROOT, Site

LIST = "City,Country,People\nHanoi,Vietnam,4\nXyzzy,,1"
SHEET = "Species,DBH (cm),Height (m)\nTectona grandis,25,18"


def fill(site):
    """Stores one of each kind of thing, and says what its page must go on showing."""
    person, event = (
        post_json(site, route, body | {"save": True})["url"]
        for route, body in (("individual", PERSON), ("event", EVENT))
    )
    organiser = begin_event(Remote(site), "journeys", name="산림 주간")
    organiser.press("Upload a list", host="Seoul, KR").send_table("Read the list", pasted=LIST)
    survey = link(go_to(organiser, "survey").press("Continue").press("Open the survey"), "link")
    Remote(site).open(survey).press("Send", origin="Manila", way="flight", nights="2")
    draft = link(go_to(organiser, "review"), "private-link")
    issued = organiser.press("See the trees").url
    organiser.follow("Pledge these trees")
    organiser.press("Save the pledge", trees="600", due="2025-06-01", country="VN", is_public="on")
    record, field = organiser.url, link(organiser, "field-link")
    team = Remote(site).open(field)
    count(plant(team, position=NEAR_HOA_BINH, photo_1=picture(), planted_by="Lớp 5"))
    team.follow("Attach a field sheet").send_table("Attach it", pasted=SHEET)
    plant(team, date="2025-06-01", trees="145", is_replacement="on")
    sheet = Remote(site).open("/trees/measured-trees/").send_table("Work it out", pasted=SHEET).url

    site.add_superuser()
    staff = Remote(site).open("/admin/emissions/factor/")
    staff.press("Log in", username="staff", password=PASSWORD)
    staff.follow("Mixed diet").press("Save", value="2001.5", why="A new survey").press("Confirm")
    staff.open("/admin/trees/plantingentry/").follow("500 at Ba Vi").press("Mark as checked")
    photo = staff.page.select_one(".evidence img")["src"]
    site.python("from django.contrib.auth.models import User; User.objects.all().delete()")
    return {
        person: ["26,131.57", "188 trees", "Eat vegetarian", "The world (2024) 4.7 t"],
        f"{event}summary/": ["Forest Week", "2,250.27", "17 trees"],
        issued: [
            "산림 주간",
            "Flights, economy",
            "Seoul (your host)",
            "Survey answers: 1",
            "about 355 alive",
        ],
        draft: ["산림 주간", "From your list: 5 people", "Answers so far: 1"],
        survey: ["산림 주간"],
        record: ["about 355 of 500", "282 to 428", "Replacements: 145", "20.8, 105.3", "Measured"],
        field: [NEAR_HOA_BINH, "Lớp 5", "Checked by staff"],
        photo: [],
        "/plantings/": ["Ba Vi", "600 500 355"],
        sheet: ["Tectona grandis"],
        "/methodology/": ["2,001.5", "edited by staff"],
    }


backup = Path(__file__).with_name(f"{version('actcalc')}.jsonl.gz")
if backup.exists():
    sys.exit(f"{backup.name} exists, and must never change. Raise the version first.")
names = backup.with_name(backup.name.replace(".jsonl.gz", ".names.txt"))
names.write_text("\n".join(public_names(ROOT)) + "\n", "utf-8")
with tempfile.TemporaryDirectory() as folder, Site(Path(folder)).serving() as site:
    site.python("from emissions.places import storage; storage.wait()")
    pages = json.dumps(fill(site), ensure_ascii=False, indent=2)
    site.run("backup", backup)
    backup.with_name(backup.name.replace(".jsonl.gz", ".json")).write_text(pages + "\n", "utf-8")
