"""Makes a phone's photo small and upright, with no metadata. Pillow runs as an isolated process."""

import io
import sys
from typing import TYPE_CHECKING

from actcalc.method.problems import InputError, Problem
from actcalc.method.words import N_
from actcalc.system import isolation

if TYPE_CHECKING:
    from PIL.Image import Image

MAX_PHOTOS = 3
MAX_BYTES = 20 * 1024**2
MAX_PIXELS = 70_000_000
STORED_SIDE = 1024
STORED_BYTES = 120_000
FORMATS = ["JPEG", "PNG", "WEBP", "HEIF", "AVIF"]

LIMITS = N_("JPEG, PNG, WebP or HEIC, up to 20 MB and 70 megapixels each.")
TOO_BIG = N_("This photo is over 20 MB. Send a smaller copy.")
TOO_MANY_PIXELS = N_("This photo has over 70 megapixels. Send a smaller copy.")
UNREADABLE = N_("This file is not a photo that we can read, or it is damaged. Choose another.")
_SAYS_TOO_MANY_PIXELS = b"pixels"


def small_jpeg(photo: bytes) -> bytes:
    if len(photo) > MAX_BYTES:
        raise InputError(Problem((), TOO_BIG))
    try:
        made = isolation.run_isolated(__name__, photo)
    except isolation.IsolatedError:
        raise InputError(Problem((), UNREADABLE)) from None
    if made == _SAYS_TOO_MANY_PIXELS:
        raise InputError(Problem((), TOO_MANY_PIXELS))
    return made


def _convert(photo: bytes) -> bytes:
    from pi_heif import register_heif_opener
    from PIL import ExifTags, Image, ImageOps

    register_heif_opener()
    Image.MAX_IMAGE_PIXELS = None  # Ours is checked next, before any is decoded.
    image: Image.Image = Image.open(io.BytesIO(photo), formats=FORMATS)
    if image.width * image.height > MAX_PIXELS:
        return _SAYS_TOO_MANY_PIXELS
    orientation = image.getexif().get(ExifTags.Base.Orientation)
    if image.mode == "I;16":  # Converting it as it is would turn nearly every grey white.
        image = image.point(lambda grey: grey / 257).convert("L")
    image.thumbnail((STORED_SIDE, STORED_SIDE))
    image = image.convert("RGBA")
    # Only pixels are copied to the new picture, so nothing else can come along.
    clean = Image.new("RGB", image.size, "white")
    clean.paste(image, mask=image)
    # Turning the original would rewrite all its tags, and one faulty tag would refuse the photo.
    clean.getexif()[ExifTags.Base.Orientation] = orientation
    clean = ImageOps.exif_transpose(clean)
    while len(jpeg := _encoded(clean)) > STORED_BYTES:
        clean.thumbnail((max(clean.size) * 0.85,) * 2)
    return jpeg


def _encoded(image: "Image") -> bytes:
    file = io.BytesIO()
    image.save(file, "JPEG", quality=70, optimize=True, progressive=True)
    return file.getvalue()


if __name__ == "__main__":
    isolation.limit_self()
    sys.stdout.buffer.write(_convert(sys.stdin.buffer.read()))
