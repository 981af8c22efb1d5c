from django.core.files.uploadedfile import SimpleUploadedFile

from tests.visitor import Visitor


def test_the_empty_page_asks_nothing_of_the_database(client, db, django_assert_num_queries):
    with django_assert_num_queries(0):
        assert client.get("/healthz").status_code == 200
    with django_assert_num_queries(1):
        assert client.get("/readyz").status_code == 200


def test_a_wrong_address_gets_our_own_page(visitor):
    assert "There is nothing here" in visitor.open("/no-such-page/", 404).text


def test_staff_set_the_name_and_logo(staff):
    picture = b"\x89PNG\r\n\x1a\n0000"
    staff.open("/admin/actcalc/branding/")
    staff.press("Save", name="Tree Count", new_logo=SimpleUploadedFile("logo.png", picture))
    home = Visitor().open("/")
    assert "Tree Count" in home.within(".brand")
    assert home.open(home.page.select_one(".brand img")["src"]).response.content == picture


def test_a_logo_that_could_carry_a_script_is_refused(staff):
    staff.open("/admin/actcalc/branding/")
    staff.press("Save", new_logo=SimpleUploadedFile("logo.png", b"<svg onload='x'/>"))
    assert "not a PNG or JPEG" in staff.errors
