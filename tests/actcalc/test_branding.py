import io

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from PIL import Image

from actcalc.reference.logo_tone import tone_of
from tests.visitor import Visitor

PAGE = "/admin/actcalc/branding/"


def logo(colour, background=(0, 0, 0, 0)):
    picture, file = Image.new("RGBA", (40, 40), background), io.BytesIO()
    picture.paste(colour, (10, 10, 30, 30))
    picture.save(file, "PNG")
    return file.getvalue()


def test_staff_set_the_name_and_logo(staff):
    picture = logo("orange")
    staff.open(PAGE).press("Save", name="Tree Count", new_logo=SimpleUploadedFile("a.png", picture))
    home = Visitor().open("/")
    assert "Tree Count" in home.within(".brand")
    assert home.open(home.page.select_one(".brand img")["src"]).response.content == picture
    staff.press("Save", remove_logo="on").open("/logo", 404)


def test_a_logo_that_could_carry_a_script_is_refused(staff):
    staff.open(PAGE).press("Save", new_logo=SimpleUploadedFile("logo.png", b"<svg onload='x'/>"))
    assert "not a PNG or JPEG" in staff.errors


def test_a_dark_logo_is_previewed_on_a_tile_and_then_saved_with_no_second_upload(publisher):
    publisher.open(PAGE).press("Preview", new_logo=SimpleUploadedFile("a.png", logo("navy")))
    assert publisher.page.select_one(".on-screen img.dark")["src"].startswith("data:image/png")
    Visitor().open("/logo", 404)
    publisher.press("Save")
    assert Visitor().open("/logo").response.content == logo("navy")
    assert Visitor().open("/").page.select(".brand img.dark")


@pytest.mark.parametrize(
    ("picture", "tone"),
    [
        (logo("darkgreen"), "dark"),
        (logo("white"), "light"),
        (logo("orange"), ""),
        (logo("black", "white"), ""),
        (logo("black")[:60], ""),
    ],
    ids=["dark green", "white", "orange", "with its own ground", "cut short"],
)
def test_which_logos_need_a_tile(picture, tone):
    assert tone_of(picture) == tone


def test_the_introduction_and_contact_line_follow_the_language(publisher):
    def front_page(language):
        home = Visitor().open(f"/?lang={language}")
        line = home.page.select_one("footer small[lang]:has(a[href^=mailto])")
        return home.within(".lede"), line and (line["lang"], line.text)

    usual_thai, no_line = front_page("th")
    assert no_line is None
    publisher.open(PAGE).press(
        "Save",
        introduction="Plant <b>with</b> us",
        local_introductions_ko="함께 심어요",
        contact="Write to <b>us</b>: trees@example.org",
        local_contacts_ko="문의: namu@example.org",
    )
    english_line = ("en", "Write to <b>us</b>: trees@example.org")
    assert front_page("en") == ("Plant <b>with</b> us", english_line)
    assert front_page("ko") == ("함께 심어요", ("ko", "문의: namu@example.org"))
    assert front_page("th") == (usual_thai, english_line)
