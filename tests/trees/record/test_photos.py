import io
import random
from datetime import timedelta
from pathlib import Path

import pytest
from django.db.models import F
from PIL import Image

from actcalc.method.problems import InputError
from actcalc.operations import housekeeping
from tests.pledges import picture, plant, upload
from trees.models import Photo, PlantingEntry
from trees.record.photos import small_jpeg

ORIENTATION, MAKE, GPS = 0x0112, 0x010F, 0x8825


def opened(content):
    return Image.open(io.BytesIO(small_jpeg(content)))


def is_red(pixel):
    return pixel[0] > 200 > 60 > pixel[2]


def test_a_photo_is_turned_upright_and_keeps_no_metadata():
    exif = Image.Exif()
    exif[ORIENTATION], exif[MAKE] = 6, "SecretPhone"
    exif.get_ifd(GPS)[2] = (20.0, 48.0, 44.0)
    hidden = {"exif": exif, "comment": "SecretNote", "xmp": b"SecretXmp", "icc_profile": b"Secret"}
    jpeg = small_jpeg(picture((3000, 2000), **hidden).read())
    stored = Image.open(io.BytesIO(jpeg))
    assert stored.size == (683, 1024)
    assert is_red(stored.getpixel((340, 100)))
    assert b"Secret" not in jpeg
    assert not stored.getexif()


def test_an_iphones_heic_is_read_and_turned_once():
    """The file is `picture((60, 40))` with the orientation 6."""
    stored = opened(Path(__file__).with_name("turned.heic").read_bytes())
    assert (stored.format, stored.size) == ("JPEG", (40, 60))
    assert is_red(stored.getpixel((20, 5)))


def test_a_faulty_tag_does_not_refuse_a_good_photo():
    """The orientation is 6, and the resolution is the text "ab"."""
    tags = "49492a0008000000 0200 1201030001000000 06000000 1a01020003000000 61620000 00000000"
    assert opened(picture(exif=b"Exif\0\0" + bytes.fromhex(tags)).read()).size == (40, 60)


@pytest.mark.parametrize(
    ("mode", "colour", "kind", "stored"),
    [
        ("I;16", 128 * 257, "PNG", (128, 128, 128)),
        ("RGBA", (0, 0, 0, 0), "PNG", (255, 255, 255)),
        ("CMYK", (0, 255, 255, 0), "JPEG", (255, 0, 0)),
    ],
)
def test_an_unusual_kind_of_pixel_keeps_its_colour(mode, colour, kind, stored):
    file = io.BytesIO()
    Image.new(mode, (4200, 40), colour).save(file, kind)
    assert opened(file.getvalue()).getpixel((5, 5)) == pytest.approx(stored, abs=3)


def test_the_busiest_picture_is_stored_small():
    noise, file = random.Random(1).randbytes(3 * 1024**2), io.BytesIO()
    Image.frombytes("RGB", (1024, 1024), noise).save(file, "PNG", compress_level=0)
    assert len(small_jpeg(file.getvalue())) <= 120_000


def test_too_many_pixels_are_refused_before_they_are_decoded():
    file = io.BytesIO()
    Image.new("1", (9000, 8000)).save(file, "PNG")
    with pytest.raises(InputError, match="over 70 megapixels"):
        small_jpeg(file.getvalue()[:200])


@pytest.mark.parametrize(
    ("bad", "message"),
    [
        (lambda: b"<svg onload='alert(1)'/>", "not a photo that we can read"),
        (lambda: picture((800, 600)).read()[:2000], "or it is damaged"),
        (lambda: bytes(25 * 1024**2), "over 20 MB"),
    ],
    ids=["no photo", "cut short", "too big"],
)
def test_a_bad_photo_loses_neither_the_text_nor_the_good_photo(team, bad, message):
    plant(team, photo_1=picture(), photo_2=upload(bad()))
    assert "Photo 2: " in team.errors
    assert message in team.errors
    assert "The planting is saved" in team.press("Save the planting").text
    assert PlantingEntry.objects.get(site="Ba Vi").photos.count() == 1


def test_a_planting_has_three_at_most_and_one_can_be_dropped(owner):
    plant(owner, **{f"photo_{n}": picture() for n in (1, 2, 3)}).follow("Correct this planting")
    tokens = list(Photo.objects.values_list("token", flat=True))
    assert "can have three" in owner.press("Save the", keep=tokens, photo_1=picture()).errors
    kept = list(Photo.objects.values_list("token", flat=True))[1:]
    owner.press("Save the planting", keep=kept)
    assert list(PlantingEntry.objects.get().photos.values_list("token", flat=True)) == kept
    assert Photo.objects.count() == 3


def test_the_photo_of_an_abandoned_form_goes_within_the_hour(team):
    plant(team, photo_1=picture())
    plant(team, site="", photo_1=picture())
    Photo.objects.update(created=F("created") - timedelta(minutes=51))
    housekeeping.sweep()
    assert Photo.objects.get().planting
    assert "Send it again" in team.press("Save the planting", site="Soc Son").errors
