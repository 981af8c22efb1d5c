import pytest
from playwright.sync_api import expect

from tests.browser.actions import fill, press
from tests.examples import EVENT
from tests.files import as_xlsx
from tests.site import PASSWORD

pytestmark = pytest.mark.once

STAFF = f"""
from django.contrib.auth.models import Group, User
for name in ("editor", "publisher"):
    user = User.objects.create_user(name, password="{PASSWORD}", is_staff=True)
    user.groups.add(Group.objects.get(name=name))
"""


def signed_in(page, name):
    page.goto("/admin/emissions/edition/")
    fill(page, {"Username": name, "Password": PASSWORD})
    press(page, "Log in")
    return page


def test_a_spreadsheet_becomes_the_default_on_every_worker(chromium, new_site):
    with new_site().serving(workers=3) as site, chromium.new_context(base_url=site.url) as public:
        site.python(STAFF)
        visitor = public.new_page()
        saved = visitor.request.post("/api/v1/event", data=EVENT | {"save": True}).json()["url"]
        visitor.goto(f"{saved}summary/")
        printed = visitor.locator("main").inner_text()
        assert all(b"24.0" in site.get("/individual/").read() for _ in range(30))

        editor = signed_in(public.new_page(), "editor")
        editor.get_by_role("link", name="act-2023").first.click()
        editor.get_by_role("link", name="Start a new edition").click()
        fill(editor, {"Short name": "next", "Why": "The yearly update"})
        editor.get_by_label("Name:", exact=True).fill("Next")
        press(editor, "Save")
        editor.get_by_role("link", name="Import").click()
        sheet = as_xlsx([["key", "value"], ["food.omnivorous", 2995]])
        editor.get_by_label("Choose a file").set_input_files(
            {"name": "new.xlsx", "mimeType": "", "buffer": sheet}
        )
        press(editor, "Show the differences")
        fill(editor, {"Why": "New study"})
        press(editor, "Confirm")
        press(editor, "Log out")

        publisher = signed_in(editor, "publisher")
        publisher.get_by_role("link", name="next", exact=True).click()
        publisher.get_by_role("link", name="Publish and make it the default").click()
        fill(publisher, {"Why": "Approved"})
        press(publisher, "Confirm")

        assert all(b"<strong>25.0" in site.get("/individual/").read() for _ in range(30))
        visitor.reload()
        assert visitor.locator("main").inner_text() == printed
        visitor.goto(saved)
        expect(visitor.get_by_text("Newer factors exist")).to_be_visible()


def test_an_editor_changes_viet_nams_grid_factor_in_four_clicks(chromium, new_site):
    """The pointer does all but the typing, and nothing is scrolled to."""
    asked = {"edition": "regional-2026", "country": "VN"}
    with new_site().serving(workers=1) as site, chromium.new_context(base_url=site.url) as browser:
        site.python(STAFF)
        page = signed_in(browser.new_page(), "editor")

        def grid_factor():
            rows = page.request.get("/api/v1/factors", params=asked).json()
            return next(row for row in rows if row["key"] == "electricity.co2_per_kwh")["value"]

        def click(target):
            expect(target).to_be_in_viewport()
            target.click()

        page.goto("/admin/")
        expect(page.get_by_role("searchbox")).to_be_focused()
        page.keyboard.type("Vietnam grid")
        click(page.get_by_role("button", name="Find"))  # 1
        expect(page.get_by_label("Value:")).to_be_focused()
        page.wait_for_load_state()
        page.keyboard.type("0.66")
        click(page.get_by_label("Why?"))  # 2
        page.keyboard.type("The ministry’s figure")
        click(page.get_by_role("button", name="Preview"))  # 3
        expect(page.locator(".dry-run")).to_contain_text("A typical person in Vietnam")
        expect(page.locator(".dry-run")).to_contain_text("Value: 0.46073 → 0.66")
        click(page.get_by_role("button", name="Confirm and send"))  # 4
        expect(page.get_by_text("It waits for a publisher")).to_be_visible()
        assert grid_factor() == 0.46073

        press(page, "Log out")
        signed_in(page, "publisher").goto("/admin/")
        page.get_by_role("link", name="Proposed by editors: 1").click()
        page.get_by_role("link", name="Preview and accept").click()
        press(page, "Confirm")
        assert grid_factor() == 0.66
