import io
import unicodedata

import pytest
from django.core.management import CommandError, call_command

from actcalc.models import Edit
from emissions.models import Edition, Factor
from tests.files import as_xlsx, upload
from tests.staff import confirm, factor, page_of, start_edition
from trees import catalogue
from trees.models import Species

pytestmark = pytest.mark.django_db


def run(*arguments):
    printed = io.StringIO()
    call_command(*arguments, stdout=printed, stderr=printed)
    return printed.getvalue()


@pytest.fixture
def load(tmp_path):
    def from_text(edition, text, *flags):
        (tmp_path / "in.csv").write_text(text, encoding="utf-8")
        return run("import_factors", edition, tmp_path / "in.csv", *flags)

    return from_text


@pytest.mark.parametrize("edition", ["act-2023", "regional-2026"])
@pytest.mark.parametrize("kind", ["Excel", "CSV"])
def test_an_export_imports_back_unchanged(publisher, edition, kind):
    page = page_of(Edition.objects.get(slug=edition))
    exported = publisher.open(page).follow(f"Export to {kind}").response.content
    publisher.open(page).follow("Import").press("Show", file=upload(exported))
    assert "There is no difference" in publisher.text


def test_an_edited_export_changes_that_row_alone(load):
    exported = run("export_factors", "regional-2026")
    assert "electricity.co2_per_kwh,NA," in exported
    assert "Rows changed: 1" in load("regional-2026", exported.replace(",1478,", ",1400,"))
    own = factor("food.vegetarian", "regional-2026")
    assert (own.value, own.basis, own.source) == (1400, "edited", "")
    assert factor("food.vegetarian").value == 1478


def test_key_and_value_are_enough_and_a_dry_run_changes_nothing(load):
    table = "Key;Value\ntrash.density;0,3\n"
    assert "0.25 -> 0.3" in load("act-2023", table, "--dry-run")
    assert factor("trash.density").value == 0.25
    load("act-2023", table)
    assert (factor("trash.density").value, Edit.objects.get().why) == (0.3, "Imported in.csv")


@pytest.mark.parametrize(
    ("row", "message"),
    [
        ("trash.densty,,1,", "Row 3, key: .* Did you mean trash.density"),
        ("bus.capacity,,0,", "Row 3, value: This cannot be zero"),
        ("bus.capacity,,,", "Row 3, value: There is no value"),
        ("bus.capacity,,lots,", "Row 3, value: .* not a number"),
        ("bus.capacity,Narnia,4,", "Row 3, country"),
        ("bus.speed,,4,mph", "Row 3, unit"),
        ("ferry.kg_per_km,,0.3,", "Row 3: Row 2 names the same"),
        ("water.high,TH,5,", "for TH, the water levels must rise"),
    ],
)
def test_one_bad_row_stops_them_all(load, row, message):
    with pytest.raises(CommandError, match=message):
        load("act-2023", f"key,country,value,unit\nferry.kg_per_km,,0.2,\n{row}\n")
    assert factor("ferry.kg_per_km").value == 0.1127


def test_levels_may_move_together_past_each_other(load):
    load("act-2023", "key,value\ntrash.low,5\ntrash.average,6\ntrash.high,7\n")
    assert factor("trash.low").value == 5


def test_a_preview_that_has_gone_stale_is_shown_again(editor):
    start_edition(editor)
    editor.follow("Import").press(
        "Show", file=upload(as_xlsx([["key", "value"], ["bus.speed", 20]]))
    )
    Factor.objects.filter(key="bus.speed").update(value=19)
    assert "Somebody changed these rows" in confirm(editor).text
    confirm(editor)
    assert factor("bus.speed", "next").value == 20


@pytest.mark.parametrize("kind", ["Excel", "CSV"])
def test_species_import_back_unchanged(editor, kind):
    exported = editor.open("/admin/trees/species/").follow(f"Export to {kind}").response.content
    editor.open("/admin/trees/species/import/").press("Show", file=upload(exported))
    assert "There is no difference" in editor.text


def test_a_new_species_is_imported_with_its_countries(editor):
    table = "Scientific name,Family,Order,Trees per kg,Countries\n"
    editor.open("/admin/trees/species/import/")
    editor.press("Show", pasted=f"{table}Pinus merkusii,Pinaceae,Pinales,0.007,ID LA\nAbies,,,,\n")
    assert "Row 3, family" in editor.errors
    editor.follow("Send a corrected").press(
        "Show", pasted=f"{table}Pinus\xa0merkusii,Pinaceae,Pinales,0.007,ID LA\n"
    )
    confirm(editor)
    assert catalogue.nursery("LA").find("pinus-merkusii").trees_per_kg == 0.007
    assert Species.objects.get(slug="pinus-merkusii").genus == "Pinus"


def test_a_column_that_was_not_read_is_named(load):
    assert "not read: Region" in load(
        "act-2023", "key,value,Region\nbus.speed,20,Asia\n", "--dry-run"
    )


@pytest.mark.parametrize("name", ["vn", "Vietnam", "베트남", "Вьетнам", "SR Vietnam"])
def test_a_country_may_be_named(load, name):
    load("regional-2026", f"key,country,value\nelectricity.co2_per_kwh,{name},0.5\n")
    assert factor("electricity.co2_per_kwh", "regional-2026", "VN").value == 0.5


def test_a_word_that_is_neither_yes_nor_no_is_refused(editor):
    table = "Scientific name,Trees per kg,Retired\nPinus koraiensis,0.00609,"
    editor.open("/admin/trees/species/import/").press("Show", pasted=f"{table}later")
    assert "Write yes or no" in editor.errors
    confirm(editor.follow("Send a corrected").press("Show", pasted=f"{table}예"))
    assert Species.objects.get(slug="pinus-koraiensis").is_retired


def test_what_a_spreadsheet_rewrites_by_itself_is_no_change(load):
    Factor.objects.filter(key="trash.density").update(
        value=0.25123456789123, review_by="2027-04-05", source="Bộ Tài nguyên"
    )
    source = unicodedata.normalize("NFD", "Bộ Tài nguyên")
    for day in ("4/5/2027", "05.04.2027"):
        table = f"KEY,VALUE,SOURCE,REVIEW_BY,HELD_BY\ntrash.density,0.251234568,{source},{day},x\n"
        assert load("act-2023", table, "--dry-run") == "Rows that would change: 0\n"


def test_a_new_date_is_read_only_if_it_can_mean_one_day(load):
    table = "key,value,review_by\ntrash.density,0.25,"
    for day in ("31/03/2027", "3/31/2027", "2027. 3. 31.", "2027-03-31 00:00:00"):
        assert "2027-03-31" in load("act-2023", table + day, "--dry-run")
    for day in ("4/5/2027", "31/03/27", "2570-03-31"):
        with pytest.raises(CommandError, match="as year-month-day"):
            load("act-2023", table + day)


def test_a_choice_is_read_in_any_case_and_a_wrong_one_lists_the_right_ones(editor):
    table = "Scientific name,May borrow from\nTectona grandis,"
    editor.open("/admin/trees/species/import/").press("Show", pasted=f"{table}tribe")
    assert "“tribe” is not one of: genus, family, order" in editor.errors
    confirm(editor.follow("Send a corrected").press("Show", pasted=f"{table}Genus"))
    assert Species.objects.get(slug="tectona-grandis").may_borrow_from == "genus"


def test_a_long_list_of_differences_is_folded_so_that_confirm_is_near(editor):
    names = Species.objects.values_list("slug", flat=True)[:23]
    table = "slug,note\n" + "".join(f"{slug},Checked\n" for slug in names)
    editor.open("/admin/trees/species/import/").press("Show", pasted=table)
    assert "3 more rows would change" in editor.within(".dry-run details")
