import pytest
from pytest import approx

from emissions.method.fuels import COMPONENTS
from emissions.models import Fuel, FuelSample, FuelStudy
from tests.staff import confirm, edit, factor, page_of, start_edition

PETROL = {"carbon_pct": 84, "ncv_mj_per_kg": 44}


def study(name):
    return FuelStudy.objects.get(name=f"Malaysian {name}")


@pytest.mark.parametrize(
    ("name", "paper"), [("petrol", 70_408.84), ("diesel", 73_715.19), ("CNG", 55_835.41)]
)
def test_the_papers_factors_follow_from_its_samples(db, name, paper):
    assert FuelSample.objects.count() == 19
    assert study(name).factor().kg_co2_per_tj == approx(paper, rel=1e-4)


def test_the_api_gives_each_sample_the_mean_and_the_spread(api):
    answer = api(
        "fuel-factor",
        {"samples": [PETROL | {"density_kg_per_m3": 750}, PETROL | {"carbon_pct": 86}]},
    )
    per_pct = 44.01 / 12 / 44 * 1e4
    assert (answer["kg_co2_per_tj"], answer["standard_deviation"]) == approx(
        (85 * per_pct, 2**0.5 * per_pct)
    )
    assert answer["samples"][0]["mj_per_litre"] == approx(33)
    methane = api("fuel-factor", {"samples": [{"mol_pct": {"c1": 100}, "ncv_mj_per_kg": 50}]})
    assert methane["kg_co2_per_tj"] == approx(44.01 / 16.043 / 50 * 1e6)


@pytest.mark.parametrize(
    ("sample", "field", "message"),
    [
        (PETROL | {"density_kg_per_m3": 0.75}, "density_kg_per_m3", "multiply by 1,000"),
        (PETROL | {"carbon_pct": 0.84}, "carbon_pct", "84, not 0.84"),
        (PETROL | {"ncv_mj_per_kg": 44_000}, "ncv_mj_per_kg", "divide by 1,000"),
        ({"mol_pct": {"c1": 80, "c2": 5}, "ncv_mj_per_kg": 46}, "mol_pct", "add up to 85%"),
        ({"ncv_mj_per_kg": 46}, "carbon_pct", "liquid or"),
    ],
)
def test_a_slip_in_a_sample_is_named(api, sample, field, message):
    [fault] = api("fuel-factor", {"samples": [sample]}, 422)["detail"]
    assert (fault["field"], message in fault["msg"]) == (f"samples.0.{field}", True)


def test_staff_upload_samples_and_adopt_the_mean(editor):
    start_edition(editor)
    petrol = Fuel.objects.get(slug="motor_gasoline").pk
    editor.open("/admin/emissions/fuelstudy/add/")
    editor.press("Save", name="Thai petrol", country="TH", fuel=petrol, source="Our lab", why="New")
    page, header = editor.url, "Sample\tCarbon Content (wt%)\tDensity [kg/m³]\tNHV [MJ/kg]\n"
    editor.follow("Upload samples").press("Show", pasted=f"{header}A\t84\t0.75\t44\n")
    assert "Row 2: 0.75 is not a density" in editor.errors
    editor.follow("Send a corrected").press(
        "Show", pasted=f"{header}A\t84\t750\t44\nB\t86\t755\t44\n"
    )
    confirm(editor).open(page)
    assert "70,849.4 kg CO₂/TJ" in editor.text
    assert "within its range" in editor.text
    confirm(editor.press("Adopt"))
    adopted = factor("gasoline.carbon_factor", "next", "TH")
    assert (adopted.value, adopted.samples.count()) == (approx(70.8494 * 12 / 44, rel=1e-6), 2)
    edit(editor, adopted, value="19")
    assert not adopted.samples.exists()


def test_a_sample_with_no_label_replaces_none_and_a_wrapped_label_is_one_line(editor):
    gas = study("CNG")
    before, header = gas.samples.count(), "Sample,CH4,C2H6,NCV\n"
    rows = f'{before + 1},96,4,47\n,95,5,47\n"New\nwell",94,6,47\n'
    confirm(editor.open(page_of(gas)).follow("Upload samples").press("Show", pasted=header + rows))
    added = gas.samples.order_by("-c1").filter(ncv_mj_per_kg=47)
    assert [each.label for each in added] == [str(before + 1), str(before + 2), "New well"]


def test_a_typed_sample_is_checked_too(editor):
    editor.open(page_of(study("CNG"))).press("Save", {"samples-0-c1": "39.69", "why": "A slip"})
    assert "They must add up to 100%" in editor.errors


def test_sales_give_road_emissions_at_both_tiers(editor):
    for slug in ("gas_diesel_oil", "liquefied_petroleum_gases"):
        typed = {"country": "MY", "year": "2024", "sold_tj": "1,000", "why": "New"}
        editor.open("/admin/emissions/fuelsale/add/").press(
            "Save", typed, fuel=Fuel.objects.get(slug=slug).pk
        )
    assert "Diesel 1,000 74,100 73,715" in editor.text
    assert "no national factor Total 137,200 136,815" in editor.text


@pytest.mark.parametrize(
    ("unit", "is_refused"), [("MJ/L", True), ("MJ per litre", True), ("GJ/t", False)]
)
def test_a_calorific_value_by_volume_is_refused(editor, unit, is_refused):
    editor.open(page_of(FuelStudy.objects.get(fuel__slug="motor_gasoline"))).follow(
        "Upload samples"
    )
    editor.press("Show", pasted=f"Sample,Carbon (%),NCV ({unit})\nN1,86,42\n")
    assert ("Give this column in MJ/kg" in editor.errors) == is_refused


def test_a_colleagues_changes_to_the_samples_are_named(editor, publisher):
    diesel = FuelStudy.objects.get(fuel__slug="gas_diesel_oil")
    editor.open(page_of(diesel))
    edit(publisher, diesel, **{"samples-0-carbon_pct": "80", "samples-2-DELETE": "on"})
    editor.press("Save", {"samples-1-carbon_pct": "85", "why": "Mine"})
    assert "publisher (“A test”) changed this" in editor.errors
    assert "Sample A now reads: Carbon (% by weight) “80.0”" in editor.errors
    assert "Sample C has been removed" in editor.errors
    editor.press("Save", {"samples-0-carbon_pct": "80"})
    assert [sample.carbon_pct for sample in diesel.samples.all()][:2] == [80, 85]
    assert diesel.samples.count() == 5


def test_a_study_that_a_public_edition_adopted_stays(editor):
    editor.open(page_of(FuelStudy.objects.get(fuel__slug="gas_diesel_oil"), "delete"))
    assert "A public edition has adopted" in editor.text


def test_a_sale_needs_a_real_year(editor):
    editor.open("/admin/emissions/fuelsale/add/")
    editor.press(
        "Save", country="TH", year="20", fuel=Fuel.objects.first().pk, sold_tj="5", why="x"
    )
    assert "Write the year in full" in editor.errors


def test_a_year_of_daily_gas_samples_is_edited_a_page_at_a_time(editor):
    gas = study("CNG")
    first = gas.samples.values(*COMPONENTS, "ncv_mj_per_kg")[0]
    gas.samples.all().delete()
    FuelSample.objects.bulk_create(FuelSample(study=gas, label=n, **first) for n in range(1, 366))
    edit(editor, gas, source="Our laboratory")
    assert "Samples 1 to 50 of 365" in editor.text
    editor.open("?samples=8").press("Save", {"samples-14-label": "3", "why": "A slip"})
    assert "Sample 3 is on another page" in editor.errors
    editor.press("Save", {"samples-14-label": "Last"})
    assert "Samples 351 to 365 of 365" in editor.text
    assert (gas.samples.count(), gas.samples.last().label) == (365, "Last")
    assert study("CNG").source == "Our laboratory"
