"""What is declared once reaches every list that is derived from it."""

import shutil
import sys

import pytest

from actcalc.output.icons import PATHS
from emissions.method.categories import TOPICS, Category
from emissions.method.event import METERS
from emissions.method.lines import Line
from emissions.method.nine_categories import nine_categories
from emissions.wizard.wizards import EVENT
from tests.examples import begin_event, begin_year, go_to
from tests.remote import Remote, post_file
from tests.site import ROOT

NEW_MODE = """
    TRAM = "tram", N_("Tram"), Vehicle(
        factors={"kg_per_km": N_("Tram, a kilometre")}, in_survey=True, words="streetcar"
    )
"""
NEW_CATEGORY = """
    FLOWERS = "flowers", N_("Flowers"), CategoryFacts(
        heading=NetZeroHeading.MATERIALS,
        error_group=ErrorGroup.ITEMS,
        icon="seedling",
        rules=[N_("Weight times the factor.")],
        factors={"flowers.co2_per_kg": rate(N_("Growing flowers"), "kg CO2e/kg")},
    )
"""
NEW_QUESTION = """
    flowers_kg: Annotated[Number | None, Meter("venue", Category.FLOWERS, "flowers.co2_per_kg")] = (
        _measured(N_("Cut flowers"), "kg")
    )
"""
NEW_ROW = """{"model": "emissions.factor", "fields": {"edition": ["act-2023"], "key": "%s",
    "country": null, "value": %s, "unit": "kg", "basis": "assumed"}}"""


def test_every_category_counts_under_a_heading():
    lines = [Line(category, "", "", None, None, 1) for category in Category]
    headings = nine_categories(lines)
    assert (len(headings), sum(heading.kg for heading in headings)) == (9, len(Category))


def test_every_topic_has_its_icon():
    assert {topic.icon for topic in TOPICS} <= PATHS.keys()


def test_every_metered_question_is_asked_on_its_step():
    for name, meter in METERS.items():
        assert name in EVENT.find(meter.step).form.questions()


@pytest.mark.once
def test_the_recipes_for_a_mode_and_a_category_are_all_that_it_takes(tmp_path, new_site):
    for folder in ("actcalc", "emissions", "trees", "templates", "static", "fixtures"):
        shutil.copytree(ROOT / folder, tmp_path / folder)
    for name, before, added in (
        ("modes", "    FERRY = ", NEW_MODE),
        ("categories", "    ONLINE = ", NEW_CATEGORY),
        ("event", "    online_people: ", NEW_QUESTION),
    ):
        source = tmp_path / f"emissions/method/{name}.py"
        source.write_text(source.read_text().replace(before, added + before))
    rows = [NEW_ROW % ("tram.kg_per_km", 0.03), NEW_ROW % ("flowers.co2_per_kg", 2)]
    (tmp_path / "fixtures/29-new.json").write_text(f"[{', '.join(rows)}]")
    command = [sys.executable, shutil.copy(ROOT / "manage.py", tmp_path)]

    with new_site(command, PYTHONPATH=str(tmp_path)).serving(workers=1) as site:
        rider = begin_year(Remote(site), "transport").press("Tram")
        go_to(rider.press("Continue", {"travel-0-amount": "100"}), "review").press("See")
        assert "= 36.00 kg" in rider.within("#working")  # 100 km × 12 × 0.03
        listed = post_file(site, "journeys", "Distance,Mode\n50,streetcar", host="Seoul")
        assert listed["total_kg"] == pytest.approx(3)
        organiser = begin_event(Remote(site), "venue").press("Save", flowers_kg="40").press("See")
        assert "Production and materials 80 kg" in organiser.within(".nine")
        assert "Growing flowers" in organiser.open("/methodology/").within("#flowers")
