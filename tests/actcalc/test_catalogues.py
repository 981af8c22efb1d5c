import gettext
import io

import pytest
from babel.messages import pofile
from django.core.management import CommandError, call_command

from actcalc.i18n import catalogues, translating

pytestmark = pytest.mark.once
ERROR, DAYS = "Error %(status)s", ("%(count)s day", "%(count)s days")


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.setattr(catalogues, "FOLDER", tmp_path)
    return tmp_path


def write(path, translations):
    catalogue = translating.read(path)
    for text, translation in translations.items():
        catalogue.add(text, translation)
    with path.open("wb") as file:
        pofile.write_po(file, catalogue)


def test_each_kind_of_fault_in_a_catalogue_is_named():
    korean = translating.read(catalogues.by_language()["ko"])
    korean["Continue"].string = ""
    korean["Error %(status)s"].string = "오류 %(code)s"
    korean["Red pine"].flags.add("fuzzy")
    korean.add("Gone", "없음")
    assert set(translating.faults(korean)) == {
        "Not translated: Continue",
        "Not translated: Red pine",
        "Placeholders or tags differ: Error %(status)s",
        "No longer used: Gone",
    }


def test_the_visitors_texts_leave_out_only_the_expert_pages():
    left_out = translating.english_texts().keys() - translating.visitor_texts().keys()
    assert {"By forest type", "Number of tiny forests"} <= left_out
    assert left_out.isdisjoint({"Continue", "Seedlings that survive", "Mix of species", "CO₂ held"})


def test_a_new_language_begins_as_the_visitors_texts_and_passes_the_check(folder):
    with pytest.raises(CommandError, match="not a language code"):
        call_command("translations", add="../x")
    call_command("translations", add="my", stdout=(report := io.StringIO()))
    burmese = translating.read(catalogues.by_language()["my"])
    assert report.getvalue() == f"my: 0 of {len(translating.visitor_texts())} texts (0%)\n"
    assert burmese[DAYS].string == ("",)
    assert "Number of tiny forests" not in burmese
    assert catalogues.own_name("vi") == "Tiếng Việt"


def test_only_a_broken_placeholder_fails_a_partial_language(folder):
    write(folder / "vi.po", {"Continue": "Tiếp tục", "Gone": "Mất", "Back": ""})
    call_command("translations", check=True, stdout=(report := io.StringIO()))
    assert report.getvalue().startswith("vi: 1 of ")
    write(folder / "vi.po", {ERROR: "Lỗi %(code)s"})
    with pytest.raises(CommandError, match="vi: Placeholders or tags differ: Error"):
        call_command("translations", check=True, stdout=report)


@pytest.mark.parametrize("days", [("",), ("%(so)s ngày",), ("%(count)s ngày 5%",)])
def test_an_unfinished_or_broken_entry_shows_the_english(folder, days):
    write(folder / "vi.po", {"Continue": "Tiếp tục", ERROR: "Lỗi %(code)s", DAYS: days})
    catalogues.compile_missing(folder)
    compiled = gettext.translation("django", folder, ["vi"])
    assert compiled.gettext("Continue") == "Tiếp tục"
    assert compiled.gettext(ERROR) == ERROR
    assert compiled.ngettext(*DAYS, 3) == "%(count)s days"


def test_a_reworded_text_keeps_its_translation_as_fuzzy(folder):
    write(folder / "vi.po", {"Skip to all the content": "Đến nội dung"})
    translating.update(folder / "vi.po")
    vietnamese = translating.read(folder / "vi.po")
    reworded = vietnamese["Skip to the content"]
    assert (reworded.string, reworded.fuzzy) == ("Đến nội dung", True)
    assert "Skip to all the content" not in vietnamese
