"""`python -m tests.released.upgrade OLD/bin/actcalc`: upgrades a data folder that was in use.

The argument is the command of an installed 1.0.0. Run it under `python -m tests.postgres` for
PostgreSQL. The same visitors go on where they were, with the cookies that they had.
"""

import os
import sys
import tempfile
from pathlib import Path

from tests.examples import begin_event, begin_year, go_to
from tests.pledges import count, plant
from tests.postgres import new_database
from tests.remote import Hops, Remote
from tests.site import PASSWORD, Site

LIST = "City,Country,People\nHanoi,Vietnam,4"


def move(visitor, site):
    cookies, visitor.client = visitor.client.cookies, Hops([site])
    visitor.client.cookies.update(cookies)


def upgrade(folder, old_command):
    server = os.environ.get("DATABASE_URL")
    settings = {"DATABASE_URL": new_database(server) if server else "", "PYTHONPATH": ""}
    with Site(folder, [old_command], **settings).serving() as old:
        old.python("from emissions.places import storage; storage.wait()")
        old.add_superuser()
        staff = Remote(old).open("/admin/emissions/factor/")
        staff.press("Log in", username="staff", password=PASSWORD)
        factor = staff.follow("Mixed diet").url
        staff.press("Save", value="2001.5", why="A new survey").press("Confirm")
        person = begin_year(Remote(old)).press("See the trees")
        total = person.within(".headline strong")
        organiser = begin_event(Remote(old), "journeys")
        organiser.press("Upload a list", host="Seoul, KR").press("Read the list", pasted=LIST)
        go_to(organiser, "lodging")

    with Site(folder, **settings).serving() as new:
        for visitor in (staff, person, organiser):
            move(visitor, new)
        assert person.open(person.url).within(".headline strong") == total
        organiser.press("Continue")  # On the page that the old version drew.
        assert "From your list: 4 people" in go_to(organiser, "review").text
        assert "2,001.5" in organiser.press("See the trees").text
        for owner in (person, organiser):
            result = owner.url
            owner.follow("Pledge these trees").press("Save", trees="500", due="2025-06-01")
            count(plant(owner))
            assert "about 355 alive" in Remote(new).open(result).text
        assert "Plantings to check: 2" in staff.open("/admin/").text
        print("Wants attention:", staff.within(".attention")[:400])
        assert staff.open(factor).values()["value"] == "2001.5"
        staff.press("Save", value="2002.5", why="A newer survey").press("Confirm")
        assert "2,002.5" in Remote(new).open("/methodology/").text
        assert "A new survey" in staff.open("/admin/actcalc/edit/").text
    assert "Traceback" not in new.log.read_text()


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        upgrade(Path(scratch), sys.argv[1])
    print("The upgraded site works.")
