"""The names that staff give a species or an edition in each language."""

import pytest

from emissions.models import Edition
from tests.examples import EVENT
from tests.pledges import plant, pledge
from tests.staff import confirm, edit, page_of, propose, start_edition
from tests.visitor import Visitor
from trees import catalogue
from trees.models import Species

PINE, METHOD, OTHER = "우리솔", "우리 방식", "나라별 방식"


def pine():
    return Species.objects.get(slug="pinus-densiflora")


def read(url, language="ko"):
    return Visitor(accept_language=language).open(url)


def test_names_show_wherever_the_public_reads_them_even_in_an_earlier_result(api, publisher):
    saved = api("event", EVENT | {"save": True})["url"]
    assert PINE not in read(saved).text
    edit(publisher, pine(), local_names_ko=PINE)
    editions = Edition.objects.in_bulk(field_name="slug")
    edit(publisher, editions["act-2023"], local_names_ko=METHOD, local_card_texts_ko="쉬운 설명")
    edit(publisher, editions["national-2026"], local_names_ko=OTHER)
    for url, names in {
        saved: [PINE, METHOD, OTHER],
        f"{saved}summary/": [PINE, METHOD, OTHER],
        f"{saved}working.csv": [PINE, METHOD, OTHER],
        "/individual/": [METHOD, OTHER, "쉬운 설명"],
        "/methodology/": [PINE, METHOD, OTHER],
        "/trees/species/?country=KR": [PINE],
        "/trees/species/?export=csv": [PINE],
        "/trees/species/pinus-densiflora/": [PINE],
        "/trees/planner/?species=pinus-densiflora&tonnes=10": [PINE],
    }.items():
        page = read(url).response.text
        assert [name for name in names if name not in page] == [], url
    for language in ("en", "th"):
        assert PINE not in read(saved, language).text


def test_a_name_has_a_history_and_an_emptied_box_gives_the_shipped_name_again(editor):
    shipped = read("/trees/species/pinus-densiflora/").within("h1")
    assert (
        editor.open(page_of(pine())).page.select_one("[name=local_names_ko]")["placeholder"]
        == shipped
    )
    edit(editor, pine(), local_names_ko=PINE)
    edit(editor, pine(), local_names_ko=" ")
    assert f"Name in Korean: {PINE} → empty" in editor.open("/admin/actcalc/edit/").text
    assert read("/trees/species/pinus-densiflora/").within("h1") == shipped


@pytest.mark.parametrize(
    ("typed", "message"),
    [("가" * 121, "Korean text has 121 characters"), ("a\x07b", "Korean: This holds a hidden")],
    ids=["long", "control character"],
)
def test_a_bad_name_is_refused_and_kept_in_its_box(editor, typed, message):
    assert message in propose(editor, pine(), local_names_ko=typed).errors
    assert editor.values()["local_names_ko"] == typed


def test_a_language_that_the_site_has_dropped_keeps_its_name(editor):
    Species.objects.filter(pk=pine().pk).update(local_names={"fr": "Pin rouge"})
    edit(editor, pine(), local_names_ko=PINE)
    assert pine().local_names == {"fr": "Pin rouge", "ko": PINE}


def test_names_go_out_and_in_with_the_spreadsheet(editor):
    table = f"slug,Korean name,name_th\npinus-densiflora,{PINE},สน"
    confirm(editor.open("/admin/trees/species/import/").press("Show", pasted=table))
    assert pine().local_names == {"ko": PINE, "th": "สน"}
    exported = editor.open("/admin/trees/species/export.csv").response.text.lstrip("\ufeff")
    assert PINE in exported
    assert "no difference" in editor.open("../species/import/").press("Show", pasted=exported).text


def test_no_name_hides_that_a_trial_is_unpublished(editor):
    edit(editor, start_edition(editor), local_names_ko=METHOD)
    editor.open("/individual/?edition=next").press("Continue").open("../review/")
    assert "Next (unpublished)" in read(editor.press("See the trees").url).text


def test_a_field_sheet_may_use_the_name(editor):
    edit(editor, pine(), local_names_ko=PINE)
    assert catalogue.densities().find(PINE, "", 0) == catalogue.densities().find(
        "Pinus densiflora", "", 0
    )


def test_a_planting_record_uses_the_name(editor, visitor, place_index):
    record = plant(pledge(visitor), species="pinus-densiflora").url
    form = visitor.follow("Add a planting").url
    edit(editor, pine(), local_names_ko=PINE)
    assert PINE in read(record).text
    assert f"{PINE} (Pinus densiflora)" in visitor.open(f"{form}?lang=ko").text
