from emissions.models import Edition, Factor, Result
from tests.examples import PERSON, begin_year, go_to
from tests.staff import confirm, edit, factor, page_of, start_edition
from tests.visitor import Visitor
from trees.models import Species


def test_a_new_edition_starts_equal_and_unseen_but_staff_can_try_it(editor, api):
    copy = start_edition(editor, "regional-2026")
    assert "No row differs" in editor.follow("Compare").text
    edit(editor, factor("electricity.co2_per_kwh", "next", "KR"), value="0.8")
    assert "0.41706 kg CO₂e/kWh" in editor.open(page_of(copy, "compare")).text
    assert len(editor.page.select(".factors tr")) == 2
    # 2,659.06 + 1,012.5 × (0.8 − 0.41706) = 3,046.8
    assert "3.0 t" in editor.open(page_of(copy)).follow("Try a person").within(".running-total")
    api("individual", {"edition": "next"}, 422)
    assert "Next" not in Visitor().open("/individual/?edition=next").text
    Visitor().open("/methodology/?edition=next", 404)


def test_publishing_as_the_default_is_one_step_and_can_be_reverted(publisher, api):
    copy = start_edition(publisher)
    edit(publisher, factor("food.omnivorous", "next"), value="2000")
    publisher.open(page_of(copy)).follow("Publish and make it the default")
    assert "26,131.6 kg CO₂e 26,136.6" in publisher.within(".dry-run")
    confirm(publisher)
    answer = api("individual", PERSON)
    assert (answer["edition"], answer["comparison"]["edition"]) == ("next", "national-2026")
    publisher.open("/admin/actcalc/edit/").follow("Revert all")
    assert "26,136.6 kg CO₂e 26,131.6" in publisher.within(".dry-run")
    confirm(publisher)
    assert Edition.objects.get(slug="next").status == "retired"
    assert api("individual", PERSON)["edition"] == "act-2023"


def test_the_default_cannot_be_retired_nor_a_public_edition_removed(publisher):
    default = Edition.objects.get(is_default=True)
    assert "needs a default" in publisher.open(page_of(default, "stage/retire")).errors
    publisher.open(page_of(default, "delete"), 403)


def test_a_removed_edition_can_be_brought_back(editor):
    copy = start_edition(editor, "regional-2026")
    by_country = Factor.objects.filter(edition=copy, country__isnull=False)
    by_country.exclude(country="MY").delete()  # Hundreds of rows would only make the test slow.
    confirm(editor.open(page_of(copy, "delete")))
    confirm(editor.open("/admin/actcalc/edit/").follow("Revert all"))
    assert factor("diesel.carbon_factor", "next", "MY").samples.count() == 6


def test_retiring_breaks_no_wizard_under_way_and_no_result(publisher, visitor):
    saved = begin_year(visitor, edition="regional-2026").press("See the trees").url
    visitor.press("Revise")
    confirm(publisher.open(page_of(Edition.objects.get(slug="regional-2026"), "stage/retire")))
    edit(publisher, Species.objects.get(slug="pinus-densiflora"), is_fallback=None, is_retired="on")
    assert go_to(visitor, "country").values()["edition"] == "regional-2026"
    go_to(visitor, "review").press("See the trees")
    assert "2.7 t CO₂e To plant 17 trees Korean pine" in visitor.within(".headline")
    assert "20 trees Red pine" in visitor.open(saved).within(".headline")
    assert "regional-2026" not in Visitor().open("/individual/").response.text


def test_a_result_says_when_newer_factors_bear_on_it(publisher, visitor):
    saved = begin_year(visitor).press("See the trees").url
    edit(publisher, factor("ferry.kg_per_km"), value="0.12")
    assert "Newer factors" not in visitor.open(saved).text
    edit(publisher, factor("food.omnivorous"), value="2995")
    reader = Visitor().open(saved).follow("See the difference")
    assert (
        "Total 23,998.7 kg 24,998.7 kg Trees 172 over about 60 years Red pine 179 over"
        in reader.text
    )
    assert not reader.page.select("main button")
    visitor.open(reader.url).press("Save it as a new result")
    assert "25.0 t" in visitor.within(".headline")
    assert "Newer factors" not in visitor.text
    assert "24.0 t" in visitor.open(saved).within(".headline")
    assert Result.objects.count() == 2


def test_a_new_edition_edited_during_the_preview_is_shown_again(editor, publisher):
    publisher.open(page_of(start_edition(editor))).follow("Publish and make")
    edit(editor, factor("ferry.kg_per_km", "next"), value="0.12")
    assert "Somebody changed" in confirm(publisher).text
    assert Edition.objects.get(slug="next").status == "draft"
