"""A walk through every public page and its error states, in any language."""

from django.utils.translation import gettext as _

from tests.browser.actions import as_file, press, unfold
from tests.examples import EVENT
from tests.pledges import NEAR_HOA_BINH, picture

TOOLS = {
    "planner": "tonnes",
    "tiny-forest": "age_years",
    "greening": "years",
    "forest-inventory": "start_year",
}
LIST = "City,Country,Count\nHanoi,Vietnam,40\nCambridge,,2\nXyzzy,,1\nJakarta,ID,30"
SHEET = "Species,DBH (cm),Height (m)\nTectona grandis,25,18\nPinus densiflora,20,\n,12,9"


def send(page, button, **typed):
    for name, value in typed.items():
        page.locator(f"[name$='{name}']").last.fill(value)
    press(page, _(button))


def follow(page, words):
    with page.expect_navigation():
        page.get_by_role("link", name=_(words)).first.click()


def reference(page):
    assert page.goto("/nowhere/").status == 404
    yield "not-found"
    for path in ("/", "/privacy/", "/methodology/", "/trees/", "/trees/species/"):
        assert page.goto(path).ok
        yield path.strip("/").replace("/", "-") or "home"
    for slug in ("pinus-densiflora", "tectona-grandis"):
        page.goto(f"/trees/species/{slug}/")
        yield slug
    page.goto("/api/v1/docs")
    page.locator(".opblock").first.wait_for()
    yield "api"


def tree_tools(page):
    for tool, field in TOOLS.items():
        page.goto(f"/trees/{tool}/")
        yield tool
        page.locator(f"[name={field}]").fill("-1")
        send(page, "Work it out")
        yield f"{tool}-error"
    page.goto("/trees/measured-trees/")
    send(page, "Work it out", pasted="1,2\n3,4\n5,6")
    yield "measured-columns"
    page.goto("/trees/measured-trees/")
    send(page, "Work it out", pasted=SHEET)
    yield "measured-reading"
    send(page, "Work it out")
    yield "measured"


def a_year(page):
    page.goto("/individual/")
    for step in ("country", "food", "trash"):
        yield step
        send(page, "Continue")
    yield "transport-empty"
    send(page, "Petrol car")
    send(page, "Continue", amount="-5")
    yield "transport-error"
    send(page, "Continue", amount="1500")
    page.goto(page.url.replace("electricity", "transport"))
    send(page, "From one place to another")
    send(page, "Continue", origin="Cambridge", destination="Seoul")
    yield "flight-question"
    send(page, "Continue", origin="Vientiane")
    yield "electricity"
    send(page, "Continue")
    yield "fuel"
    send(page, "Coal")
    yield "fuel-row"
    send(page, "Continue")
    yield "water"
    send(page, "Continue")
    yield "review"
    send(page, "See the trees")
    yield "result"
    unfold(page)
    yield "result-unfolded"
    result = page.url
    for part in ("?survival_pct=0", "by/national-2026/", "summary/", "recalculate/", "delete/"):
        page.goto(result + part)
        yield "result-" + part.strip("/?=0").replace("/", "-")
    page.context.clear_cookies(name="device")
    assert page.goto(result + "delete/").status == 403
    yield "forbidden"


def an_event(page):
    page.goto("/event/")
    send(page, "Continue")
    yield "about-error"
    send(page, "Continue", participants="100", start_date="2027-05-03", end_date="2027-05-05")
    root = page.url.removesuffix("travellers/")
    yield "travellers"
    page.goto(f"{root}food/")
    send(page, "Continue", vegetarian="15")
    yield "diets-question"
    for step in ("food", "trash", "transport", "lodging", "items", "venue", "plastics", "online"):
        page.goto(f"{root}{step}/")
        yield f"event-{step}"
    page.goto(f"{root}freight/")
    send(page, "Add a load")
    yield "freight"
    page.goto(f"{root}journeys/")
    send(page, "Type a journey", host="Cambridge")
    yield "journeys-question"
    send(page, "Upload a list", host="Seoul")
    yield "upload"
    send(page, "Read the list", pasted=LIST)
    yield "list-reading"
    send(page, "Read the list this way")
    yield "places"
    page.goto(f"{root}lodging/")
    yield "lodging-offer"
    yield from _survey(page, root)
    page.goto(f"{root}review/")
    yield "event-review"
    send(page, "Start again")
    yield "start-again"
    page.goto(f"{root}review/")
    send(page, "See the trees")
    yield "event-result"
    follow(page, "Print the summary")
    yield "event-summary"
    page.goto("/")
    yield "home-coming-back"


def _survey(page, root):
    page.goto(f"{root}replies/")
    send(page, "Open the survey")
    yield "replies-empty"
    page.goto(page.get_by_label(_("Link for attendees")).input_value())
    send(page, "Send")
    yield "survey-error"
    page.get_by_label(_("Airplane, economy")).check()
    send(page, "Send", origin="Manila", nights="2")
    yield "survey-thanks"
    for part in ("replies", "survey", "poster"):
        page.goto(f"{root}{part}/")
        yield part


def a_pledge(page):
    page.goto("/plantings/")
    yield "plantings"
    saved = page.request.post("/api/v1/event", data=EVENT | {"save": True}).json()
    page.goto(saved["private_url"])
    follow(page, "Pledge these trees")
    send(page, "Save the pledge")
    yield "pledge-error"
    page.locator("[name=country]").select_option("VN")
    page.locator("[name=is_public]").check()
    send(page, "Save the pledge", trees="600", due="2025-06-01")
    record = page.url
    yield "record-empty"
    page.goto(page.locator("#field-link").input_value())
    follow(page, "Add a planting")
    page.locator("[name=photo_1]").set_input_files(as_file(picture()))
    typed = {"date": "2024-05-03", "site": "Ba Vì", "trees": "500"}
    send(page, "Save the planting", position="13.75, 100.5", **typed)
    yield "planting-question"
    page.locator("[name=position]").fill(NEAR_HOA_BINH)
    page.locator("#whereabouts", has_text="Hòa Bình").wait_for()
    send(page, "Save the planting")
    follow(page, "Tally sheet")
    yield "tally"
    page.goto(page.locator(".address").inner_text())
    send(page, "Save the count", **{"0-checked": "5", "0-alive": "6"})
    yield "count-error"
    page.locator("[name=way][value=table]").check()
    send(page, "Save the count", pasted="Checked,Alive\n25,18\n25,20\n20,9\n30,24")
    yield "count-reading"
    send(page, "Save the count")
    yield "field"
    follow(page, "Attach a field sheet")
    send(page, "Attach it", pasted=SHEET)
    yield "sheet-reading"
    for part in ("", "report/", "delete/"):
        page.goto(record + part)
        yield f"record-{part[:-1]}"
    page.goto(saved["url"])
    yield "result-pledged"


WALKS = [reference, tree_tools, a_year, an_event, a_pledge]
